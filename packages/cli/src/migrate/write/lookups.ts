import ts from "typescript";
import { type Lookup, soleStatementOf } from "../read/callbacks.js";
import type { RecipeOf } from "../read/recipes.js";
import type { Reference } from "../read/terms.js";
import { contains, isConstant, symbolOf, variablesIn } from "../syntax.js";
import { importOf } from "./injections.js";
import { freeName, variableNameOf } from "./names.js";
import type { Writer } from "./writer.js";

/** The imports that took the place of a callback's lookups, and how the callback receives each. */
export interface LiftedCallback {
  readonly imports: readonly (readonly [name: string, wire: string])[];
  readonly parameters: readonly string[];
}

/** Rewrites a callback's lookups, in place, to use imports. */
export function liftLookups(writer: Writer, recipe: RecipeOf<"callback">): LiftedCallback {
  const { checker, draft, imports } = writer;
  const { source: callback, lookups, needsContext, unused } = recipe;
  const taken = new Set(
    variablesIn(callback)
      .filter(
        (name) => !lookups.some(({ call }) => call.arguments.some((it) => contains(it, name))),
      )
      .map(({ text }) => text),
  );
  const wires = new Map<string, string>();

  for (const lookup of lookups) {
    const variable = variableFor(lookup, callback);
    const wire = importOf(
      imports,
      lookup,
      (key) => key.getText(),
      typeOf(writer, lookup, variable),
    );
    const code = lookup.isEager ? wire : `${imports.helper("lazy")}(() => ${wire})`;
    // Two eager lookups of a transient are two instances, but one lazy import serves many.
    const shared = lookup.isEager ? undefined : [...wires].find(([, it]) => it === code)?.[0];
    const name =
      shared ??
      variable?.name.getText() ??
      variableNameOf(checker, lookup.key, taken, !lookup.isEager);
    taken.add(name);
    wires.set(name, code);
    const use = lookup.isEager ? name : `${name}.${lookup.isAsync ? "get" : "getSync"}()`;
    if (variable) draft.remove(soleStatementOf(variable) as ts.Statement);
    else draft.replace(lookup.expression.getStart(), lookup.expression.end, use);
  }
  for (const statement of unused) draft.remove(statement);

  const parameters = [...wires.keys()];
  const [context] = callback.parameters;
  if (needsContext && context) {
    const pattern = context.name.getText();
    const name = ts.isIdentifier(context.name)
      ? pattern
      : freeName(["context"], (it) => wires.has(it));
    const type =
      context.type?.getText() ?? typeTextOf(writer, checker.getTypeAtLocation(context), callback);
    wires.set(name, `${imports.helper("nativeContext")}<${type}>()`);
    parameters.push(name === pattern ? name : `${name}: ${pattern}`);
  }
  return { imports: [...wires], parameters };
}

/** The `const name = lookup` whose name an eager import can take over. */
function variableFor(
  { isEager, expression }: Lookup,
  callback: ts.FunctionLikeDeclaration,
): ts.VariableDeclaration | undefined {
  const { parent } = expression;
  const isOwn = isEager && isConstant(parent) && ts.isIdentifier(parent.name);
  return isOwn && soleStatementOf(parent)?.parent === callback.body ? parent : undefined;
}

/** The type argument that gives an import the type that the lookup had, if the key does not. */
function typeOf(
  writer: Writer,
  lookup: Lookup,
  variable: ts.VariableDeclaration | undefined,
): string | undefined {
  const { checker } = writer;
  const { call, key, isMultiple } = lookup;
  const written = (isMultiple ? undefined : variable?.type) ?? call.typeArguments?.[0];
  const isClass = (symbolOf(checker, key)?.flags ?? 0) & ts.SymbolFlags.Class;
  if (isClass && (!written || written.getText() === key.getText())) return undefined;
  if (written) return written.getText();
  if (
    !(checker.getTypeAtLocation(key).flags & (ts.TypeFlags.ESSymbolLike | ts.TypeFlags.StringLike))
  )
    return undefined;
  const result = checker.getAwaitedType(checker.getTypeAtLocation(call));
  const type = isMultiple ? result?.getNumberIndexType() : result;
  const isKnown = type && !(type.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Any));
  return isKnown ? typeTextOf(writer, type, call) : undefined;
}

/** Code for a type, which is imported if it has a name and the file lacks it. */
function typeTextOf({ checker, imports }: Writer, type: ts.Type, site: ts.Node): string {
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const text = checker.typeToString(type, site, ts.TypeFormatFlags.NoTruncation);
  const declaration = symbol?.declarations?.[0];
  if (!symbol || !declaration || symbol.name.startsWith("__") || /[<|[]/.test(text)) return text;
  let reference: Reference = { kind: "reference", symbol, path: [] };
  for (let { parent } = declaration; ts.isModuleBlock(parent); { parent } = parent.parent) {
    const namespace = ts.isIdentifier(parent.parent.name) && symbolOf(checker, parent.parent.name);
    if (!namespace) break;
    reference = {
      ...reference,
      symbol: namespace,
      path: [reference.symbol.name, ...reference.path],
    };
  }
  // Inversify 7 and 8 declare their types in packages that an application does not depend on.
  return imports.textOf({ ...reference, specifier: "inversify" }, site, true);
}
