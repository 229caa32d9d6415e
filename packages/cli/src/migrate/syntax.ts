import ts from "typescript";

/** The nodes in `root`, itself included, that pass a test, in the order of the text. */
export function findAll<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[];
export function findAll(root: ts.Node, test: (node: ts.Node) => boolean): ts.Node[];
export function findAll(root: ts.Node, test: (node: ts.Node) => boolean): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return !!ts.findAncestor(inner, (node) => node === outer);
}

type Wrapper =
  | ts.ParenthesizedExpression
  | ts.AssertionExpression
  | ts.SatisfiesExpression
  | ts.NonNullExpression;

function isWrapper(node: ts.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

/** An expression without its parentheses and type assertions. */
export function unwrap(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The call `receiver.name(...)`, if `receiver` stands in one. */
export function methodCallOn(receiver: ts.Node): ts.CallExpression | undefined {
  const access = receiver.parent;
  if (!ts.isPropertyAccessExpression(access) || access.expression !== receiver) return undefined;
  const call = access.parent;
  return ts.isCallExpression(call) && call.expression === access ? call : undefined;
}

/** The `b` of `b` or `a.b`; empty for any other expression. */
export function lastNameOf(expression: ts.Expression): string {
  const node = unwrap(expression);
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isIdentifier(node) ? node.text : "";
}

export function calleeNameOf(call: ts.CallExpression): string {
  return lastNameOf(call.expression);
}

/** The identifiers that declare or refer to something in scope, as opposed to naming a member. */
export function variablesIn(root: ts.Node): ts.Identifier[] {
  return findAll(root, ts.isIdentifier).filter((node) => {
    const { parent } = node;
    if (ts.isQualifiedName(parent)) return parent.left === node;
    if (ts.isBindingElement(parent) || ts.isImportSpecifier(parent)) {
      return parent.propertyName !== node;
    }
    const hasMemberName =
      ts.isPropertyAccessExpression(parent) ||
      ts.isPropertyAssignment(parent) ||
      ts.isClassElement(parent) ||
      ts.isTypeElement(parent) ||
      ts.isEnumMember(parent);
    return !hasMemberName || parent.name !== node;
  });
}

/** The symbol that a name refers to in its own file: for an imported name, the import. */
export function localSymbolOf(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  return ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
}

/** The symbol behind any imports and re-exports. */
export function originOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  const exported = checker.getExportSymbolOfSymbol(symbol);
  // A constant may share its name with an imported type.
  const isAlias =
    exported.flags & ts.SymbolFlags.Alias && !(exported.flags & ts.SymbolFlags.Variable);
  return isAlias ? checker.getAliasedSymbol(exported) : exported;
}

export function symbolOf(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const symbol = localSymbolOf(checker, node);
  return symbol && originOf(checker, symbol);
}

export function isConstant(declaration: ts.Node): declaration is ts.VariableDeclaration {
  return (
    ts.isVariableDeclaration(declaration) &&
    (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0
  );
}

/** The expression that a `const` was given, if `node` names one. */
export function initializerOf(
  checker: ts.TypeChecker,
  node: ts.Expression,
): ts.Expression | undefined {
  const declaration = symbolOf(checker, unwrap(node))?.valueDeclaration;
  const initializer = declaration && isConstant(declaration) && declaration.initializer;
  return initializer ? unwrap(initializer) : undefined;
}

/** Whether evaluating this node itself can run other code or change something. */
export function hasEffect(node: ts.Node): boolean {
  return (
    ts.isCallExpression(node) ||
    ts.isNewExpression(node) ||
    ts.isTaggedTemplateExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isDeleteExpression(node) ||
    isAssignment(node)
  );
}

export function isAssignment(node: ts.Node): boolean {
  return (
    ts.isPostfixUnaryExpression(node) ||
    (ts.isPrefixUnaryExpression(node) && /^(\+\+|--)/.test(node.getText())) ||
    (ts.isBinaryExpression(node) &&
      node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
      node.operatorToken.kind <= ts.SyntaxKind.LastAssignment)
  );
}

/** The function or class whose body holds a node; none for code that runs as its module loads. */
export function functionAround(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node.parent, (it) => ts.isFunctionLike(it) || ts.isClassLike(it));
}

/** The statement of the module that holds a node. */
export function topStatementOf(node: ts.Node): ts.Statement {
  return ts.findAncestor(node, (it) => ts.isSourceFile(it.parent)) as ts.Statement;
}

/** A node's text on one short line, for a message. */
export function excerptOf(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, " ");
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

export function lineOf(file: ts.SourceFile, position: number): number {
  return file.getLineAndCharacterOfPosition(position).line + 1;
}

export function isTestFile({ fileName }: ts.SourceFile): boolean {
  return /\.(spec|test)\.[cm]?tsx?$/.test(fileName);
}

/** Remembers a function's result for each argument. */
export function memoize<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}

/** The items under each key, in their order. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
