import ts from "typescript";
import { Kept, keep, orKept } from "../kept.js";
import { isInversify } from "../project/packages.js";
import {
  calleeNameOf,
  contains,
  excerptOf,
  findAll,
  functionAround,
  hasEffect,
  isConstant,
  localSymbolOf,
  methodCallOn,
  unwrap,
  variablesIn,
} from "../syntax.js";
import { asReadBy, type Injection } from "./classes.js";
import { isFixed } from "./identity.js";
import { termOf } from "./terms.js";

export type Callback = ts.ArrowFunction | ts.FunctionExpression;

/** A call such as `context.container.get(Key)` in a callback, which becomes an import. */
export interface Lookup extends Injection<ts.Expression> {
  readonly call: ts.CallExpression;
  readonly isAsync: boolean;
  /** Whether it always runs, and before anything else, so that its value can be handed in. */
  readonly isEager: boolean;
  /** What the import's name replaces: the call, with its `await` if the lookup is eager. */
  readonly expression: ts.Expression;
}

/** How a `toDynamicValue`, `toFactory` or `toProvider` callback uses its context. */
export interface CallbackUse {
  readonly lookups: readonly Lookup[];
  /** Whether it still needs the context once the lookups are imports. */
  readonly needsContext: boolean;
  /** Statements such as `const { container } = context` that nothing uses then. */
  readonly unused: readonly ts.Statement[];
}

const LOOKUP = /^get(All)?(Named|Tagged)?(Async)?$/;

/** What may become of a callback's lookups. */
export interface Lifting {
  readonly major: 6 | 7;
  /** Without it, every lookup stays where and when it was. */
  readonly mayBeEager: boolean;
  /** Whether one that cannot be an import stays a lookup in the context, for `--finish` to rewrite. */
  readonly isFinishing: boolean;
}

/** Studies a callback. */
export function useOf(
  checker: ts.TypeChecker,
  callback: Callback,
  { major, mayBeEager, isFinishing }: Lifting,
): CallbackUse {
  const calls: ts.CallExpression[] = [];
  const unused: ts.Statement[] = [];
  const names = variablesIn(callback.body);

  // Each of these follows a value to its uses, and says whether any is left that needs it.
  const followName = (name: ts.BindingName, isContainer: boolean): boolean => {
    if (ts.isIdentifier(name)) {
      const symbol = checker.getSymbolAtLocation(name);
      const uses = names.filter((it) => it !== name && localSymbolOf(checker, it) === symbol);
      return uses.map((use) => followValue(use, isContainer)).includes(true);
    }
    if (isContainer) {
      keep("The callback takes its container apart. Call its methods on it, and run this again.");
    }
    return findAll(name, (it) => it.parent === name)
      .filter(ts.isBindingElement)
      .map(
        (it) => (it.propertyName ?? it.name).getText() !== "container" || followName(it.name, true),
      )
      .includes(true);
  };
  const followValue = (value: ts.Expression, isContainer: boolean): boolean => {
    const { parent } = value;
    if (!isContainer && ts.isPropertyAccessExpression(parent) && parent.name.text === "container") {
      return followValue(parent, true);
    }
    if (isConstant(parent)) {
      const statement = soleStatementOf(parent);
      const isNeeded = followName(parent.name, isContainer) || !statement;
      if (!isNeeded) unused.push(statement);
      return isNeeded;
    }
    const call = isContainer ? methodCallOn(value) : undefined;
    if (call) calls.push(call);
    return !call || !LOOKUP.test(calleeNameOf(call));
  };
  const [parameter] = callback.parameters;
  const needsContext = !!parameter && followName(parameter.name, major !== 6);

  const tried = calls.find((call) => calleeNameOf(call).startsWith("tryGet"));
  if (tried) keep(`${excerptOf(tried)} may find nothing. Import its key with optional, by hand.`);
  const lookups: Lookup[] = [];
  const wanted = calls.filter((call) => LOOKUP.test(calleeNameOf(call)));
  for (const call of wanted.sort((a, b) => a.pos - b.pos)) {
    const request = asReadBy(major, requestOf(call));
    const isAsync = calleeNameOf(call).endsWith("Async");
    const awaited = isAsync && ts.isAwaitExpression(call.parent) ? call.parent : undefined;
    const isDropped = ts.isExpressionStatement((awaited ?? call).parent);
    const isEager =
      mayBeEager && !isDropped && (!isAsync || !!awaited) && runsFirst(call, callback, lookups);
    const lookup = { ...request, call, isAsync, isEager, expression: (isEager && awaited) || call };
    const isChosen = (operand: ts.Expression): boolean => isComputed(checker, operand, callback);
    if (!isChosen(lookup.key) && lookup.qualifiers.flat().some(isChosen)) continue;
    const refusal = orKept(() => refuseUnlessFixed(lookup, isChosen(lookup.key), callback, calls));
    if (!(refusal instanceof Kept)) lookups.push(lookup);
    else if (!isFinishing) throw refusal;
  }
  if (lookups.length < wanted.length) return { lookups, needsContext: true, unused: [] };
  return { lookups, needsContext, unused };
}

/** Keeps a callback that looks things up in a container from outside it, which may not be the one that asks. */
export function refuseCapturedLookups(checker: ts.TypeChecker, callback: ts.Node): void {
  const isOwn = (name: ts.Identifier): boolean => {
    const declaration = localSymbolOf(checker, name)?.valueDeclaration;
    return !!declaration && contains(callback, declaration);
  };
  const captured = findAll(callback, ts.isCallExpression).find(
    (call) =>
      LOOKUP.test(calleeNameOf(call)) &&
      !variablesIn(call.expression).some(isOwn) &&
      isInversify(checker.getResolvedSignature(call)?.declaration),
  );
  if (captured) {
    keep(
      `${excerptOf(captured)} asks a captured container, which no import stands for. Look it up through the callback's context, and run this again.`,
    );
  }
}

/** The statement of a variable that is declared by itself. */
export function soleStatementOf({ parent }: ts.VariableDeclaration): ts.Statement | undefined {
  const isSole = ts.isVariableDeclarationList(parent) && parent.declarations.length === 1;
  return isSole && ts.isVariableStatement(parent.parent) ? parent.parent : undefined;
}

/** The parts of a lookup that are evaluated: its key, names and tags. */
export function operandsOf<Key>({ key, qualifiers }: Injection<Key>): Key[] {
  return [key, ...qualifiers.flat()];
}

export function requestOf(call: ts.CallExpression): Injection<ts.Expression> {
  const [, all, qualified] = /(All)?(Named|Tagged)?(Async)?$/.exec(calleeNameOf(call)) ?? [];
  const [key, ...rest] = call.arguments;
  if (!key) keep(`${excerptOf(call)} has no key. Give it one, and run this again.`);
  const plain = { key, isMultiple: !!all, qualifiers: qualified ? [rest] : [] };
  return qualified || !rest[0] ? plain : { ...plain, ...optionsIn(rest[0]) };
}

/** One entry in the second argument of `toResolvedValue`. */
export function resolvedArgumentOf(entry: ts.Expression): Injection<ts.Expression> {
  const key = ts.isObjectLiteralExpression(entry) && membersOf(entry).get("serviceIdentifier");
  return key ? { key, ...optionsIn(entry) } : { key: entry, qualifiers: [] };
}

/** The options that Inversify 7 and 8 take with a key. */
function optionsIn(options: ts.Expression): Omit<Injection<ts.Expression>, "key"> {
  const members = membersOf(options);
  const flag = (name: string): boolean => {
    const text = members.get(name)?.getText() ?? "false";
    return text === "true" || (text !== "false" && refuseOptions(options));
  };
  const known = ["serviceIdentifier", "name", "tag", "tags", "optional", "chained", "isMultiple"];
  if ([...members.keys()].some((name) => !known.includes(name))) refuseOptions(options);
  const [name, tag, list] = ["name", "tag", "tags"].map((it) => members.get(it));
  const listed = list && (ts.isArrayLiteralExpression(list) ? list.elements : refuseOptions(list));
  const tags = (listed ?? (tag ? [tag] : [])).map((each) =>
    ["key", "value"].map((part) => membersOf(each).get(part) ?? refuseOptions(each)),
  );
  return {
    ...(flag("isMultiple") && { isMultiple: true }),
    isOptional: flag("optional"),
    isChained: flag("chained"),
    qualifiers: [...(name ? [[name]] : []), ...tags],
  };
}

function membersOf(expression: ts.Expression): Map<string, ts.Expression> {
  const object = unwrap(expression);
  if (!ts.isObjectLiteralExpression(object)) refuseOptions(object);
  return new Map(
    object.properties.map((member) => {
      if (ts.isShorthandPropertyAssignment(member)) return [member.name.text, member.name];
      if (ts.isPropertyAssignment(member)) return [member.name.getText(), member.initializer];
      return refuseOptions(object);
    }),
  );
}

function refuseOptions(options: ts.Node): never {
  keep(`No import stands for a lookup with ${excerptOf(options)}. Write the wire by hand.`);
}

/** Whether a call is reached whenever the callback runs, with only eager lookups before it. */
function runsFirst(call: ts.Node, callback: Callback, earlier: readonly Lookup[]): boolean {
  const isConditional = ts.findAncestor(call.parent, (node) => {
    if (node === callback) return "quit";
    if (ts.isBinaryExpression(node)) return !contains(node.left, call);
    if (ts.isVariableStatement(node) || ts.isExpressionStatement(node)) return false;
    if (ts.isReturnStatement(node) || node === callback.body) return false;
    return (
      ts.isStatement(node) ||
      ts.isConditionalExpression(node) ||
      ts.isBindingElement(node) ||
      ts.isOptionalChain(node)
    );
  });
  const interrupts = (node: ts.Node): boolean =>
    node.end <= call.getStart() &&
    functionAround(node) === callback &&
    (hasEffect(node) || ts.isReturnStatement(node) || ts.isThrowStatement(node)) &&
    // Imports start together, so nothing after an `await` can be one.
    !earlier.some(
      ({ isEager, isAsync, expression }) => isEager && !isAsync && contains(expression, node),
    );
  return (
    functionAround(call) === callback &&
    !isConditional &&
    !findAll(callback.body, interrupts).length
  );
}

/** Whether a key, name or tag may differ from one run of a callback to the next. */
function isComputed(checker: ts.TypeChecker, operand: ts.Expression, callback: Callback): boolean {
  const isKnown = (name: ts.Identifier): boolean => {
    const declaration = localSymbolOf(checker, name)?.valueDeclaration;
    if (!declaration || declaration.getSourceFile().isDeclarationFile) return true;
    const isLet = ts.isVariableDeclaration(declaration) && !isConstant(declaration);
    return (!isLet || isFixed(checker, declaration)) && !contains(callback, declaration);
  };
  return termOf(checker, operand).kind === "other" || !variablesIn(operand).every(isKnown);
}

/** An import is fixed when the wire is defined, and is needed for certain. */
function refuseUnlessFixed(
  lookup: Lookup,
  isChosen: boolean,
  callback: Callback,
  calls: readonly ts.CallExpression[],
): void {
  const text = excerptOf(lookup.call);
  if (isChosen) {
    keep(
      `${text} chooses what to look up at run time, so it cannot be an import. Import each choice with lazy, or leave this native.`,
    );
  }
  const isGuarded =
    calls.some(
      (call) =>
        /^is\w*Bound/.test(calleeNameOf(call)) &&
        call.arguments[0]?.getText() === lookup.key.getText(),
    ) || ts.findAncestor(lookup.call, (it) => (it === callback ? "quit" : ts.isTryStatement(it)));
  if (isGuarded || (lookup.isOptional && !lookup.isEager && !lookup.isMultiple)) {
    keep(
      `${text} allows for a key that is bound late or never. Import it with optional if it is bound before this is first used, or leave this native.`,
    );
  }
}
