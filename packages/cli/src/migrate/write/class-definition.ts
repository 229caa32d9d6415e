import ts from "typescript";
import { keep } from "../kept.js";
import type { Move } from "../move.js";
import type { Injection } from "../read/classes.js";
import { classNameOf } from "../read/decorators.js";
import type { RecipeOf } from "../read/recipes.js";
import { importOf } from "./injections.js";
import { arrayOf, type Code, objectOf } from "./layout.js";
import { camelCaseOf, freeName, isIdentifier } from "./names.js";
import { quoted } from "./style.js";
import type { Writer } from "./writer.js";

/** A call of `classWireOf`, given the code for its scope. */
export function classDefinitionOf(
  writer: Writer,
  move: Move,
  recipe: RecipeOf<"class">,
  scope: string | undefined,
): Code {
  const { draft, imports, style } = writer;
  const { declaration, postConstruct, preDestroy } = recipe;
  const wireOf = (injection: Injection): string =>
    importOf(imports, injection, (term) => imports.textOf(term, move.binding.call));
  const properties = [...recipe.properties].map(
    ([name, injection]) =>
      [isIdentifier(name) ? name : quoted(style, name), wireOf(injection)] as const,
  );
  const [init, another] = postConstruct;
  const options = {
    scope,
    properties: properties.length ? objectOf(properties) : undefined,
    init: init && !another ? quoted(style, init) : callerOf(writer, declaration, postConstruct),
    dispose: callerOf(writer, declaration, preDestroy),
  };
  // The compiler infers nothing for the imports from a generic class, until it is given arguments.
  const typeArguments = (move.isAnnotated ? declaration.typeParameters : undefined)?.map(
    ({ constraint }) => (constraint ? "never" : "unknown"),
  );
  return [
    `${imports.helper("classWireOf")}(${draft.lift(recipe.source)}`,
    typeArguments ? `<${typeArguments.join(", ")}>, ` : ", ",
    arrayOf(recipe.parameters.map(wireOf)),
    Object.values(options).some(Boolean) ? [", ", objectOf(Object.entries(options))] : "",
    ")",
  ];
}

/** A function that calls some methods of an instance in turn; undefined for no methods. */
function callerOf(
  { checker, style }: Writer,
  declaration: ts.ClassLikeDeclaration,
  methods: readonly string[],
): string | undefined {
  const owner = classNameOf(declaration);
  const instance = freeName([camelCaseOf(owner), "instance"], () => false);
  const type = checker.getTypeAtLocation(declaration);
  const calls = methods.map((name) => {
    const member = (type.getConstructSignatures()[0]?.getReturnType() ?? type).getProperty(name);
    const result =
      member && checker.getTypeOfSymbol(member).getCallSignatures()[0]?.getReturnType();
    if (
      methods.length > 1 &&
      (!result || result.isUnion() || result.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))
    ) {
      keep(
        `${owner} has several hooks of one kind, and it is unclear whether ${name} is asynchronous. Give it a return type, and run this again.`,
      );
    }
    // Brackets are TypeScript's own way to reach a member that is not public.
    const flags = member?.valueDeclaration
      ? ts.getCombinedModifierFlags(member.valueDeclaration)
      : 0;
    const isPlain =
      isIdentifier(name) && !(flags & ts.ModifierFlags.NonPublicAccessibilityModifier);
    const code = `${instance}${isPlain ? `.${name}` : `[${quoted(style, name)}]`}()`;
    return { code, isAsync: !!result && checker.getAwaitedType(result) !== result };
  });
  if (calls.length < 2) return calls[0] && `(${instance}) => ${calls[0].code}`;
  const lines = calls.map(
    ({ code, isAsync }) => `\n${style.indent}${isAsync ? "await " : ""}${code}${style.semicolon}`,
  );
  return `${calls.some((it) => it.isAsync) ? "async " : ""}(${instance}) => {${lines.join("")}\n}`;
}
