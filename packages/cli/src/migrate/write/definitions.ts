import ts from "typescript";
import { keep } from "../kept.js";
import type { Move } from "../move.js";
import { formOf } from "../read/bindings.js";
import type { Injection } from "../read/classes.js";
import { classNameOf } from "../read/decorators.js";
import type { Recipe } from "../read/recipes.js";
import { labelOf, type Term, termOf } from "../read/terms.js";
import { excerptOf, symbolOf } from "../syntax.js";
import type { Draft } from "./draft.js";
import type { Imports } from "./imports.js";
import { arrayOf, bracesOf, type Code, objectOf } from "./layout.js";
import type { LiftedCallback } from "./lookups.js";
import { camelCaseOf, capitalized, freeName, isIdentifier } from "./names.js";
import { quoted, type Style } from "./style.js";

/** What writing code for a file takes. */
export interface Writer {
  readonly checker: ts.TypeChecker;
  readonly draft: Draft<Move>;
  readonly imports: Imports;
  readonly style: Style;
}

type Kind<K> = Extract<Recipe, { kind: K }>;

/** The expression that defines a binding's wire. */
export function definitionOf(writer: Writer, move: Move, lifted?: LiftedCallback): Code {
  const { draft, imports, style } = writer;
  const { binding, recipe } = move;
  const token = quoted(style, keyLabelOf(writer.checker, binding.key));
  const scope = recipe.scope === "singleton" ? undefined : quoted(style, recipe.scope);
  const type = annotationOf(writer, move);
  const typeArgument = type ? `<${type}>` : "";
  const source = (): string => draft.lift(recipe.source);
  const typeWire = (wires: Code | undefined, create: Code): Code => {
    const members = { token, scope, imports: wires, [wires ? "createWith" : "creator"]: create };
    return [`${imports.helper("typeWireOf")}(`, objectOf(Object.entries(members)), ")"];
  };

  switch (recipe.kind) {
    case "class":
      return classDefinitionOf(writer, move, recipe, scope);
    case "value":
      return [
        `${imports.helper("valueWireOf")}${typeArgument}(${source()}, `,
        objectOf([["token", token]]),
        ")",
      ];
    case "alias":
      return `${imports.helper("aliasOf")}${typeArgument}(${source()})`;
    case "autoFactory": {
      const name = variableNameOf(writer.checker, recipe.source, new Set());
      const wire = importOf(imports, { key: source(), qualifiers: [] });
      const wires = objectOf([[name, `${imports.helper("lazy")}(() => ${wire})`]]);
      return typeWire(wires, ["(", bracesOf([name]), `) => () => ${name}.getSync()`]);
    }
    case "function":
      return typeWire(...functionPartsOf(writer, recipe));
    case "callback": {
      const { imports: wires, parameters } = lifted as LiftedCallback;
      const { source: callback } = recipe;
      const isAsync = ts.getCombinedModifierFlags(callback) & ts.ModifierFlags.Async;
      const result = callback.type?.getText() ?? (type && (isAsync ? `Promise<${type}>` : type));
      const body = ts.isArrowFunction(callback)
        ? draft.lift(callback, callback.equalsGreaterThanToken.getStart())
        : `=> ${draft.lift(callback, callback.body.getStart())}`;
      const head = [isAsync ? "async (" : "(", wires.length ? bracesOf(parameters) : "", ")"];
      return typeWire(wires.length ? objectOf(wires) : undefined, [
        head,
        result ? `: ${result} ` : " ",
        body,
      ]);
    }
  }
}

/** The import that stands for an injection, given the code for its key, names and tags. */
export function importOf(imports: Imports, injection: Injection<string>, type?: string): string {
  const { isWire, isMultiple, isChained, isOptional, qualifiers } = injection;
  if (isWire && qualifiers.length) {
    keep("It has @injectWire with a name or tag. Write the wire by hand.");
  }
  const key = qualifiers.reduce(
    (inner, parts) =>
      `${imports.helper(parts.length > 1 ? "tagged" : "named")}(${inner}, ${parts.join(", ")})`,
    injection.key,
  );
  const typeArgument = type ? `<${type}>` : "";
  if (isMultiple) {
    return `${imports.helper("allOf")}${typeArgument}(${key}${isChained ? ", { chained: true }" : ""})`;
  }
  const wire = isWire ? key : `${imports.helper("externalWireOf")}${typeArgument}(${key})`;
  return isOptional ? `${imports.helper("optional")}(${wire})` : wire;
}

/** An injection with code in place of its operands. */
export function spelt<Key>(
  injection: Injection<Key>,
  spell: (key: Key) => string,
): Injection<string> {
  const qualifiers = injection.qualifiers.map((parts) => parts.map(spell));
  return { ...injection, key: spell(injection.key), qualifiers };
}

/** The words that a key is known by, for a wire's label and name. */
export function keyLabelOf(checker: ts.TypeChecker, key: ts.Expression): string {
  const term = termOf(checker, key);
  const isMember =
    term.kind === "reference" && /^(Factory|Identifier)$/.test(term.path.at(-1) ?? "");
  // `ViewContainer.Factory` says little without its owner.
  return isMember ? excerptOf(key) : labelOf(term) || excerptOf(key);
}

export function variableNameOf(
  checker: ts.TypeChecker,
  key: ts.Expression,
  taken: ReadonlySet<string>,
  isLazy = false,
): string {
  const name = camelCaseOf(keyLabelOf(checker, key));
  return freeName([name, isLazy ? `lazy${capitalized(name)}` : `${name}Value`], (it) =>
    taken.has(it),
  );
}

function classDefinitionOf(
  writer: Writer,
  move: Move,
  recipe: Kind<"class">,
  scope: string | undefined,
): Code {
  const { checker, draft, imports, style } = writer;
  const wireOf = (injection: Injection): string =>
    importOf(
      imports,
      spelt(injection, (term: Term) => imports.textOf(term, move.binding.call)),
    );
  const properties = [...recipe.properties].map(
    ([name, injection]) =>
      [isIdentifier(name) ? name : quoted(style, name), wireOf(injection)] as const,
  );

  const type = checker.getTypeAtLocation(recipe.declaration);
  const instance = freeName(
    [camelCaseOf(classNameOf(recipe.declaration)), "instance"],
    () => false,
  );
  const caller = (methods: readonly string[]): string | undefined => {
    const calls = methods.map((name) => {
      const member = (type.getConstructSignatures()[0]?.getReturnType() ?? type).getProperty(name);
      const flags =
        member?.valueDeclaration && ts.getCombinedModifierFlags(member.valueDeclaration);
      // Brackets are TypeScript's own way to reach a member that is not public.
      const isPublic = !((flags ?? 0) & ts.ModifierFlags.NonPublicAccessibilityModifier);
      const result =
        member && checker.getTypeOfSymbol(member).getCallSignatures()[0]?.getReturnType();
      const isSync =
        result && checker.getAwaitedType(result) === result && !(result.flags & ts.TypeFlags.Any);
      if (!isSync && name !== methods.at(-1)) {
        keep(
          `${classNameOf(recipe.declaration)} has several hooks of one kind, and ${name} may be asynchronous. Call them from one method, and run this again.`,
        );
      }
      return `${instance}${isPublic && isIdentifier(name) ? `.${name}` : `[${quoted(style, name)}]`}()`;
    });
    if (calls.length < 2) return calls[0] && `(${instance}) => ${calls[0]}`;
    const lines = [...calls.slice(0, -1), `return ${calls.at(-1)}`];
    return `(${instance}) => {${lines.map((it) => `\n${style.indent}${it}${style.semicolon}`).join("")}\n}`;
  };

  // The compiler infers nothing for the imports from a generic class, until it is given arguments.
  const parameters = move.isAnnotated ? (recipe.declaration.typeParameters ?? []) : [];
  const list = parameters.map(({ constraint }) => (constraint ? "never" : "unknown")).join(", ");
  const typeArguments = list && `<${list}>`;
  const [init, another] = recipe.postConstruct;
  const options = {
    scope,
    properties: properties.length ? objectOf(properties) : undefined,
    init: init && !another ? quoted(style, init) : caller(recipe.postConstruct),
    dispose: caller(recipe.preDestroy),
  };
  return [
    `${imports.helper("classWireOf")}(${draft.lift(recipe.source)}${typeArguments}, `,
    arrayOf(recipe.parameters.map(wireOf)),
    Object.values(options).some(Boolean) ? [", ", objectOf(Object.entries(options))] : "",
    ")",
  ];
}

/** The imports and the creator for a function that takes its values as arguments. */
function functionPartsOf(
  { checker, draft, imports }: Writer,
  recipe: Kind<"function">,
): [Code | undefined, Code] {
  const { source, parameters } = recipe;
  const [signature] = checker.getTypeAtLocation(source).getCallSignatures();
  const typeAt = (index: number, { isMultiple }: Injection<unknown>): string | undefined => {
    const declaration = signature?.parameters[index]?.valueDeclaration;
    const node = declaration && ts.isParameter(declaration) ? declaration.type : undefined;
    if (node?.getSourceFile() !== source.getSourceFile()) return undefined;
    return (isMultiple && ts.isArrayTypeNode(node) ? node.elementType : node).getText();
  };
  const wires = parameters.map((it, index) =>
    importOf(
      imports,
      spelt(it, (key) => draft.lift(key)),
      typeAt(index, it),
    ),
  );
  const list = wires.length ? arrayOf(wires) : undefined;
  if (!ts.isArrowFunction(source)) {
    const callee = ts.isIdentifier(source) ? source.text : `(${draft.lift(source)})`;
    const values = freeName(["values"], (name) => imports.names.has(name));
    return [list, list ? `(${values}) => ${callee}(...${values})` : `() => ${callee}()`];
  }
  if (source.parameters.some((it) => it.initializer || it.dotDotDotToken)) {
    keep("Its function has a default or rest parameter. Write the wire by hand.");
  }
  const names = source.parameters.map(({ name }) => draft.lift(name));
  const isAsync = ts.getCombinedModifierFlags(source) & ts.ModifierFlags.Async;
  const head = [isAsync ? "async (" : "(", names.length ? arrayOf(names) : "", ")"];
  const body = draft.lift(source, source.equalsGreaterThanToken.getStart());
  return [list, [head, source.type ? `: ${source.type.getText()} ` : " ", body]];
}

/** The type that `bind` gave the old code: its type argument, or the type that shares the key's name. */
function annotationOf(
  { checker }: Writer,
  { binding, recipe, isAnnotated }: Move,
): string | undefined {
  const written = binding.call.typeArguments?.[0]?.getText();
  if (!isAnnotated) return recipe.kind === "value" ? written : undefined;
  const [result, parameters] = binding.target?.typeArguments?.map((it) => it.getText()) ?? [];
  const isType = (symbolOf(checker, binding.key)?.flags ?? 0) & ts.SymbolFlags.Type;
  if (formOf(binding) === "toFactory" && parameters)
    return `((...values: ${parameters}) => ${result})`;
  return (
    (isType && recipe.kind === "callback" ? binding.key.getText() : written) ??
    (isType ? binding.key.getText() : undefined)
  );
}
