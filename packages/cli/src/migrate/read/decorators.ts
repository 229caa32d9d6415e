import ts from "typescript";
import { keep } from "../kept.js";
import type { Project } from "../project/load.js";
import { buildsOnInversify, isInversify, packageOf } from "../project/packages.js";
import {
  calleeNameOf,
  excerptOf,
  findAll,
  memoize,
  symbolOf,
  unwrap,
  variablesIn,
} from "../syntax.js";
import { compiledDecorationsOf } from "./compiled.js";
import { endOf, type NameResolver, type Term, termOf } from "./terms.js";

/** The class itself, a constructor parameter by its index, or a member by its name. */
export type Place = undefined | number | string;

/** The decorators written for one class, before they are understood. */
export interface Decorations {
  readonly uses: readonly { readonly place: Place; readonly expression: ts.Expression }[];
  /** The constructor's `design:paramtypes`, where the compiler emits them. */
  readonly parameterTypes: readonly Term[] | undefined;
  /** How to read names in `uses`, if they are not in the program. */
  readonly resolve?: NameResolver;
}

/** A use of one of Inversify's decorators, or of `injectWire`. */
export interface Decorator {
  readonly place: Place;
  readonly name: string;
  readonly arguments: readonly Term[];
}

/** What one class declares for Inversify, without what it inherits. */
export interface OwnMetadata {
  readonly decorators: readonly Decorator[];
  readonly parameterTypes: readonly Term[] | undefined;
}

/** Gives a reader of classes' own metadata, from their source or from a library's JavaScript. */
export function metadataReaderOf(project: Project): (type: ts.ClassLikeDeclaration) => OwnMetadata {
  const { checker } = project;
  const decorateCalls = project.sources
    .filter(({ text }) => text.includes("decorate"))
    .flatMap((file) => findAll(file, ts.isCallExpression))
    .filter((call) => calleeNameOf(call) === "decorate" && call.arguments.length > 1)
    .filter((call) => isInversify(checker.getResolvedSignature(call)?.declaration));

  return memoize((type) => {
    const written = type.getSourceFile().isDeclarationFile
      ? compiledDecorationsOf(project, type)
      : sourceDecorationsOf(project, type);
    const added = decorateCalls.flatMap((call) => decorationBy(checker, call, type));
    const decorators = [
      ...written.uses.flatMap((use) => understand(checker, type, use, written.resolve)),
      ...added.flatMap((use) => understand(checker, type, use)),
    ];
    return { decorators, parameterTypes: written.parameterTypes };
  });
}

export function classNameOf(type: ts.ClassLikeDeclaration): string {
  return type.name?.text ?? "The class";
}

type Use = Decorations["uses"][number];

function sourceDecorationsOf(project: Project, type: ts.ClassLikeDeclaration): Decorations {
  const { program, checker } = project;
  const usesOn = (node: ts.Node, place: () => Place): Use[] =>
    ((ts.canHaveDecorators(node) && ts.getDecorators(node)) || []).map(({ expression }) => ({
      place: place(),
      expression,
    }));
  const memberName = ({ name }: ts.ClassElement): string =>
    name && (ts.isIdentifier(name) || ts.isStringLiteral(name))
      ? name.text
      : keep(
          `${classNameOf(type)} decorates a member with a computed name. Give it a plain name, and run this again.`,
        );

  const parameters = type.members.filter(ts.isConstructorDeclaration).at(-1)?.parameters;
  const ofConstructor = [
    ...usesOn(type, () => undefined),
    ...(parameters ?? []).flatMap((parameter, index) => usesOn(parameter, () => index)),
  ];
  const ofMembers = type.members
    .filter((member) => !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static))
    .flatMap((member) => usesOn(member, () => memberName(member)));
  const emitsTypes = program.getCompilerOptions().emitDecoratorMetadata && ofConstructor.length;
  return {
    uses: [...ofConstructor, ...ofMembers],
    parameterTypes: emitsTypes ? parameters?.map((it) => emittedTypeOf(checker, it)) : undefined,
  };
}

/** The class that the compiler records as a parameter's type, if it records one. */
function emittedTypeOf(checker: ts.TypeChecker, parameter: ts.ParameterDeclaration): Term {
  const { type } = parameter;
  const name = type && ts.isTypeReferenceNode(type) ? type.typeName : undefined;
  const symbol = name && symbolOf(checker, name);
  return symbol && symbol.flags & ts.SymbolFlags.Class
    ? { kind: "reference", symbol, path: [] }
    : { kind: "other", text: excerptOf(parameter) };
}

/** What `decorate(decorator, Class, place)` adds to a class. */
function decorationBy(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
  type: ts.ClassLikeDeclaration,
): Use[] {
  const [decorator, owner, ...where] = call.arguments as unknown as [ts.Expression, ts.Expression];
  if (!checker.getTypeAtLocation(owner).getSymbol()?.declarations?.includes(type)) return [];
  const term = where.map((it) => termOf(checker, it)).at(-1);
  if (term && term.kind !== "literal") {
    keep(`${excerptOf(call)} decorates a computed member. Write the class's wire by hand.`);
  }
  const given = unwrap(decorator);
  const expressions = ts.isArrayLiteralExpression(given) ? given.elements : [given];
  return expressions.map((it) => ({ place: term?.value as Place, expression: unwrap(it) }));
}

function understand(
  checker: ts.TypeChecker,
  type: ts.ClassLikeDeclaration,
  { place, expression }: Use,
  resolve?: NameResolver,
): Decorator[] {
  const call = ts.isCallExpression(expression) ? expression : undefined;
  const callee = termOf(checker, call?.expression ?? expression, resolve);
  const symbol = callee.kind === "reference" ? endOf(checker, callee) : undefined;
  const declaration = symbol?.valueDeclaration;
  if (symbol && call && (isInversify(declaration) || isInjectWire(symbol))) {
    const terms = call.arguments.map((argument) => termOf(checker, argument, resolve));
    return [{ place, name: symbol.name, arguments: terms }];
  }
  // A library's class decorator, such as `@controller`, marks the class and injects nothing.
  const marksOnly = place === undefined && declaration?.getSourceFile().isDeclarationFile;
  if (declaration && (marksOnly || !mayInject(checker, declaration))) return [];
  if (!declaration) {
    keep(
      `The decorator @${excerptOf(expression)} of ${classNameOf(type)} cannot be found. Make its import resolve, and run this again.`,
    );
  }
  return keep(
    `${classNameOf(type)} has the decorator @${excerptOf(expression)}, which may inject something. Use Inversify's own decorators there, or write the wire by hand.`,
  );
}

function isInjectWire({ name, valueDeclaration }: ts.Symbol): boolean {
  const owner = valueDeclaration && packageOf(valueDeclaration)?.name;
  return name === "injectWire" && (owner === "anywire" || owner === "@anywire/inversify");
}

/** Whether someone else's decorator uses one of Inversify's, other than `injectable`. */
function mayInject(checker: ts.TypeChecker, decorator: ts.Declaration): boolean {
  return declarationsUsedBy(checker, decorator).some((declaration) => {
    if (!declaration.getSourceFile().isDeclarationFile) return false;
    if (!isInversify(declaration)) return buildsOnInversify(declaration);
    const name = ts.getNameOfDeclaration(declaration as ts.Declaration)?.getText() ?? "";
    return /^(inject(From\w+)?|multiInject|named|tagged|optional|unmanaged|postConstruct|preDestroy|createTaggedDecorator)$/.test(
      name,
    );
  });
}

/** `root`, the functions and variables that it names, and those that they name in turn. */
function declarationsUsedBy(checker: ts.TypeChecker, root: ts.Node): ts.Node[] {
  const found = new Set([root]);
  for (const node of found) {
    if (node.getSourceFile().isDeclarationFile) continue;
    const members = findAll(node, ts.isPropertyAccessExpression);
    for (const name of [...variablesIn(node), ...members]) {
      const declaration = symbolOf(checker, name)?.valueDeclaration;
      const isCode =
        declaration && (ts.isFunctionLike(declaration) || ts.isVariableDeclaration(declaration));
      if (isCode) found.add(declaration);
    }
  }
  return [...found];
}
