import ts from "typescript";
import type { Project } from "../../project/load.js";
import { isInversify } from "../../project/packages.js";
import {
  calleeNameOf,
  findAll,
  functionAround,
  lastNameOf,
  memoize,
  symbolOf,
  unwrap,
} from "../../syntax.js";
import { creationKindOf, isContextsContainer, isNativeMember } from "./native.js";

const ITERATORS = /^(forEach|map|flatMap)$/;

/** Follows values backwards through variables, fields, parameters and results. A list stands for its items. */
export class Flow {
  readonly #checker: ts.TypeChecker;
  readonly #names = new Map<string, ts.Identifier[]>();

  constructor({ checker, sources }: Project) {
    this.#checker = checker;
    for (const name of sources.flatMap((file) => findAll(file, ts.isIdentifier))) {
      if (!this.#names.get(name.text)?.push(name)) this.#names.set(name.text, [name]);
    }
  }

  /**
   * Where the values that may arrive at `start` come from: the nodes that `isSource` picks, and those
   * behind which nothing can be seen. All that is passed on the way is added to `trail`.
   */
  sourcesOf(
    start: ts.Node,
    isSource: (node: ts.Node) => boolean = () => false,
    trail: Set<ts.Node> = new Set(),
  ): ts.Node[] {
    const sources: ts.Node[] = [];
    for (const node of trail.add(start)) {
      const earlier = isSource(node) ? undefined : this.#stepBack(node);
      if (!earlier) sources.push(node);
      for (const each of earlier ?? []) trail.add(each);
    }
    return sources;
  }

  /** The expressions that name a declaration. */
  readonly referencesTo: (declaration: ts.Node) => ts.Expression[] = memoize((declaration) => {
    const own = ts.getNameOfDeclaration(declaration as ts.Declaration);
    const symbol = own && symbolOf(this.#checker, own);
    return (this.#names.get(own?.getText() ?? "") ?? [])
      .filter((name) => name !== own && !ts.isImportOrExportSpecifier(name.parent))
      .filter((name) =>
        symbolOf(this.#checker, name)?.declarations?.some((it) =>
          symbol?.declarations?.includes(it),
        ),
      )
      .map((name) =>
        ts.isPropertyAccessExpression(name.parent) && name.parent.name === name
          ? name.parent
          : name,
      );
  });

  /** A function, and the members of interfaces and base classes through which it may be called. */
  signaturesOf(code: ts.SignatureDeclaration): ts.Node[] {
    if (ts.isConstructorDeclaration(code)) return [code.parent];
    const named = ts.isArrowFunction(code) || ts.isFunctionExpression(code) ? code.parent : code;
    const clauses = ts.isClassLike(named.parent) ? named.parent.heritageClauses : undefined;
    const name = ts.getNameOfDeclaration(named as ts.Declaration)?.getText() ?? "";
    const inherited = (clauses ?? [])
      .flatMap(({ types }) => types)
      .flatMap(
        (type) => this.#checker.getTypeAtLocation(type).getProperty(name)?.declarations ?? [],
      );
    return [named, ...inherited];
  }

  readonly #stepBack = memoize((node: ts.Node): readonly ts.Node[] | undefined => {
    if (ts.isParameter(node)) return this.#argumentsFor(node);
    if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) {
      const loop = node.parent.parent;
      if (ts.isForOfStatement(loop)) return [loop.expression];
      const values = [...(node.initializer ? [node.initializer] : []), ...this.#assignedTo(node)];
      return values.length ? values : undefined;
    }
    if (ts.isBindingElement(node)) return this.#behindPattern(node);
    if (ts.isPropertyAssignment(node)) return [node.initializer, ...this.#assignedTo(node)];
    if (ts.isShorthandPropertyAssignment(node)) return [node.name];
    if (ts.isExportAssignment(node)) return [node.expression];
    if (ts.isGetAccessor(node)) return resultsOf(node);
    return ts.isExpression(node) ? this.#behindExpression(node) : undefined;
  });

  #behindExpression(node: ts.Expression): readonly ts.Node[] | undefined {
    const checker = this.#checker;
    if (unwrap(node) !== node) return [unwrap(node)];
    if (node.kind === ts.SyntaxKind.NullKeyword || node.getText() === "undefined") return [];
    if (ts.isAwaitExpression(node) || ts.isSpreadElement(node)) return [node.expression];
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
    if (ts.isBinaryExpression(node)) {
      const operator = node.operatorToken.getText();
      if (["=", "&&"].includes(operator)) return [node.right];
      return /^(\|\||\?\?)=?$/.test(operator) ? [node.left, node.right] : undefined;
    }
    if (ts.isArrayLiteralExpression(node)) return node.elements;
    if (ts.isCallExpression(node)) {
      const declaration = checker.getResolvedSignature(node)?.declaration;
      return declaration && "body" in declaration ? resultsOf(declaration) : undefined;
    }
    if (ts.isPropertyAccessExpression(node)) {
      if (isContextsContainer(checker, node) || isNativeMember(checker, node)) {
        return node.name.text === "parent" ? undefined : [node.expression];
      }
    } else if (!ts.isIdentifier(node)) return undefined;
    const declaration = symbolOf(checker, node)?.valueDeclaration;
    return declaration && !declaration.getSourceFile().isDeclarationFile
      ? [declaration]
      : undefined;
  }

  #behindPattern(element: ts.BindingElement): readonly ts.Node[] | undefined {
    const type = this.#checker.getTypeAtLocation(element.parent);
    const member = type.getProperty((element.propertyName ?? element.name).getText());
    const declaration = member?.valueDeclaration;
    if (isInversify(declaration)) return [element.parent.parent];
    return declaration && !declaration.getSourceFile().isDeclarationFile
      ? [declaration]
      : undefined;
  }

  #assignedTo(declaration: ts.Node): ts.Expression[] {
    return this.referencesTo(declaration).flatMap(({ parent, pos }) =>
      ts.isBinaryExpression(parent) &&
      parent.left.pos === pos &&
      /^(\|\||\?\?)?=$/.test(parent.operatorToken.getText())
        ? [parent.right]
        : [],
    );
  }

  /** Undefined if the function is handed to code that cannot be seen, or is never called. */
  #argumentsFor(parameter: ts.ParameterDeclaration): readonly ts.Node[] | undefined {
    const code = parameter.parent;
    const at = code.parameters.indexOf(parameter);
    const isInline = ts.isCallOrNewExpression(code.parent);
    const uses = isInline ? [code] : this.signaturesOf(code).flatMap((it) => this.referencesTo(it));
    const values: ts.Node[] = [];
    for (const use of uses.filter((it) => !ts.findAncestor(it, ts.isPartOfTypeNode))) {
      const call = use.parent;
      if (!ts.isCallOrNewExpression(call)) return undefined;
      if (call.expression === use) {
        values.push(
          ...(call.arguments ?? []).slice(at, parameter.dotDotDotToken ? undefined : at + 1),
        );
      } else if (creationKindOf(this.#checker, call) === "module") {
        values.push(call);
      } else if (
        !at &&
        ts.isCallExpression(call) &&
        ITERATORS.test(calleeNameOf(call)) &&
        lastNameOf(call.expression)
      ) {
        values.push(
          (unwrap(call.expression) as ts.PropertyAccessExpression).expression ?? parameter,
        );
      } else return undefined;
    }
    if (!uses.length) return undefined;
    return [
      ...values,
      ...(parameter.initializer ? [parameter.initializer] : []),
      ...this.#assignedTo(parameter),
    ];
  }
}

function resultsOf(code: ts.Node & { readonly body?: ts.Node }): ts.Node[] | undefined {
  const { body } = code;
  if (!body || !ts.isBlock(body)) return body && [body];
  const own = findAll(body, ts.isReturnStatement).filter((it) => functionAround(it) === code);
  return own.flatMap(({ expression }) => expression ?? []);
}
