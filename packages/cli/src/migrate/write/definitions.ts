import ts from "typescript";
import { keep } from "../kept.js";
import type { Move } from "../move.js";
import { formOf } from "../read/bindings.js";
import type { Injection } from "../read/classes.js";
import type { RecipeOf } from "../read/recipes.js";
import { symbolOf } from "../syntax.js";
import { classDefinitionOf } from "./class-definition.js";
import { importOf } from "./injections.js";
import { arrayOf, bracesOf, type Code, objectOf } from "./layout.js";
import type { LiftedCallback } from "./lookups.js";
import { bindingLabelOf, freeName, variableNameOf } from "./names.js";
import { quoted } from "./style.js";
import type { Writer } from "./writer.js";

/** The expression that defines a binding's wire. */
export function definitionOf(writer: Writer, move: Move, lifted?: LiftedCallback): Code {
  const { draft, imports, style } = writer;
  const { binding, recipe } = move;
  const token = quoted(style, bindingLabelOf(writer.checker, binding));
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
      const wire = importOf(imports, { key: recipe.source, qualifiers: [] }, source);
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

/** The imports and the creator for a function that takes its values as arguments. */
function functionPartsOf(
  { checker, draft, imports }: Writer,
  recipe: RecipeOf<"function">,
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
    importOf(imports, it, (key) => draft.lift(key), typeAt(index, it)),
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
  if (formOf(binding) === "toFactory" && parameters) {
    return `((...values: ${parameters}) => ${result})`;
  }
  const ofKey = isType ? binding.key.getText() : undefined;
  // Inversify 6 lets a factory's `bind<T>` name what the factory makes, so the key says more.
  return recipe.kind === "callback" ? (ofKey ?? written) : (written ?? ofKey);
}
