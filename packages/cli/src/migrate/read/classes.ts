import ts from "typescript";
import { keep } from "../kept.js";
import type { Project } from "../project/load.js";
import { buildsOnInversify, packageOf } from "../project/packages.js";
import { excerptOf, initializerOf, symbolOf, unwrap } from "../syntax.js";
import { classNameOf, type Decorator, metadataReaderOf, type Place } from "./decorators.js";
import type { Term } from "./terms.js";

/** What is asked of the container for one parameter, property or lookup. */
export interface Injection<Key = Term> {
  readonly key: Key;
  /** Whether `key` is a wire, as `@injectWire` takes. */
  readonly isWire?: boolean;
  readonly isMultiple?: boolean;
  readonly isChained?: boolean;
  readonly isOptional?: boolean;
  /** Whether it is a list that may not be empty. */
  readonly isRequired?: boolean;
  /** Each is a name, or a tag and its value. */
  readonly qualifiers: readonly (readonly Key[])[];
}

/** An injection as a major reads it: only Inversify 6 refuses a list with no bindings. */
export function asReadBy<I extends Injection<unknown>>(major: 6 | 7, injection: I): I {
  const isRequired = major === 6 && injection.isMultiple && !injection.isOptional;
  return isRequired ? { ...injection, isRequired } : injection;
}

/** All that Inversify does to make and close an instance of a class. */
export interface ClassRecipe {
  readonly declaration: ts.ClassLikeDeclaration;
  readonly parameters: readonly Injection[];
  readonly properties: ReadonlyMap<string, Injection>;
  readonly postConstruct: readonly string[];
  readonly preDestroy: readonly string[];
  /** The argument of `@injectable(scope)`. */
  readonly scope: Term | undefined;
  /** Whether it or a base class has any of Inversify's decorators. */
  readonly isDecorated: boolean;
}

/** A class's metadata once inheritance is applied. A parameter that is only a type has no decorators. */
interface Metadata {
  readonly parameters: readonly (readonly Decorator[] | undefined)[];
  readonly parameterTypes: readonly Term[];
  readonly properties: ReadonlyMap<string, readonly Decorator[]>;
  readonly postConstruct: readonly string[];
  readonly preDestroy: readonly string[];
}

const HOOKS = ["postConstruct", "preDestroy"];

/** Reads classes as Inversify would at run time. */
export class ClassReader {
  readonly #checker: ts.TypeChecker;
  /** Whether Inversify goes by a constructor's `length`, as 6.0 does, and not by its emitted types. */
  readonly #countsParameters: boolean;
  readonly #ownMetadataOf: ReturnType<typeof metadataReaderOf>;

  constructor(project: Project) {
    this.#checker = project.checker;
    const inversify = project.program
      .getSourceFiles()
      .map(packageOf)
      .find((it) => it?.name === "inversify");
    this.#countsParameters = !inversify?.dependencies.includes("@inversifyjs/core");
    this.#ownMetadataOf = metadataReaderOf(project);
  }

  recipeOf(expression: ts.Expression, major: 6 | 7): ClassRecipe {
    const declaration =
      this.#classNamedBy(expression) ??
      keep(
        `The class ${excerptOf(expression)} is known only at run time, so its decorators cannot be read. Have the caller pass a wire, and bind that with toWire.`,
      );
    const inherited = major === 6 ? this.#inheritAll(declaration) : this.#inheritAsked(declaration);
    const metadata =
      major === 6 && this.#countsParameters ? withoutDefaults(inherited, declaration) : inherited;
    const owner = classNameOf(declaration);
    const properties = [...metadata.properties]
      .filter(([, decorators]) => !isUnmanaged(decorators))
      .map(
        ([name, decorators]) =>
          [name, asReadBy(major, injectionOf(`${owner}.${name}`, decorators))] as const,
      );
    const { decorators } = this.#ownMetadataOf(declaration);
    return {
      ...metadata,
      declaration,
      parameters: parametersOf(owner, metadata).map((it) => asReadBy(major, it)),
      properties: new Map(properties),
      scope: decorators.find(({ name }) => name === "injectable")?.arguments[0],
      isDecorated: decorators.length > 0 || metadata.parameters.length + properties.length > 0,
    };
  }

  #classNamedBy(expression: ts.Expression, depth = 0): ts.ClassLikeDeclaration | undefined {
    const node = unwrap(expression);
    if (ts.isClassExpression(node)) return node;
    const declaration = symbolOf(this.#checker, node)?.declarations?.find(ts.isClassDeclaration);
    if (declaration || depth > 8) return declaration;
    const value = initializerOf(this.#checker, expression);
    return value && this.#classNamedBy(value, depth + 1);
  }

  /** The class and its bases, nearest first. */
  #lineageOf(type: ts.ClassLikeDeclaration): ts.ClassLikeDeclaration[] {
    const lineage = new Set([type]);
    for (const { heritageClauses } of lineage) {
      const clause = heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
      const expression = clause?.types[0]?.expression;
      if (!expression) continue;
      const base = this.#classNamedBy(expression);
      // `Error` and `Map` are declared as variables.
      const variable = symbolOf(this.#checker, expression)?.valueDeclaration;
      if (base) lineage.add(base);
      else if (!variable?.getSourceFile().isDeclarationFile || buildsOnInversify(variable)) {
        keep(
          `${classNameOf(type)} inherits from ${excerptOf(expression)}, whose decorators cannot be read. Write its wire by hand.`,
        );
      }
    }
    return [...lineage];
  }

  #own(type: ts.ClassLikeDeclaration): Metadata {
    const { decorators, parameterTypes = [] } = this.#ownMetadataOf(type);
    const parameters: Decorator[][] = [];
    const properties = new Map<string, Decorator[]>();
    for (const decorator of decorators.filter(({ name }) => !HOOKS.includes(name))) {
      const { place } = decorator;
      if (typeof place === "number") parameters[place] = [...(parameters[place] ?? []), decorator];
      else if (place) properties.set(place, [...(properties.get(place) ?? []), decorator]);
    }
    const placesOf = (hook: string): Place[] =>
      decorators.filter(({ name }) => name === hook).map(({ place }) => place);
    const [postConstruct = [], preDestroy = []] = HOOKS.map((hook) => placesOf(hook).map(String));
    return { parameters, parameterTypes, properties, postConstruct, preDestroy };
  }

  /** Inversify 6 merges properties, and takes each other part from the nearest class that has it. */
  #inheritAll(type: ts.ClassLikeDeclaration): Metadata {
    const lineage = this.#lineageOf(type);
    const all = lineage.map((each) => this.#own(each));
    const properties = new Map<string, readonly Decorator[]>();
    for (const [name, decorators] of all.flatMap((each) => [...each.properties])) {
      if (!properties.has(name)) properties.set(name, decorators);
    }
    const nearest = <T>(lists: (readonly T[])[]): readonly T[] =>
      lists.find((list) => list.length) ?? [];
    return {
      parameters: nearest(all.map((each) => each.parameters)),
      parameterTypes:
        lineage.map((it) => this.#ownMetadataOf(it).parameterTypes).find(Boolean) ?? [],
      properties,
      postConstruct: nearest(all.map((each) => each.postConstruct)),
      preDestroy: nearest(all.map((each) => each.preDestroy)),
    };
  }

  /** Inversify 7 and 8 inherit only what `@injectFromBase` or `@injectFromHierarchy` asks for. */
  #inheritAsked(type: ts.ClassLikeDeclaration): Metadata {
    const { decorators } = this.#ownMetadataOf(type);
    let metadata = this.#own(type);
    if (!decorators.some(({ name }) => name === "injectable")) {
      metadata = { ...metadata, parameterTypes: [] };
    }
    for (const { name, arguments: terms } of decorators.toReversed()) {
      if (name !== "injectFromBase" && name !== "injectFromHierarchy") continue;
      const bases = this.#lineageOf(type).slice(1, name === "injectFromBase" ? 2 : undefined);
      for (const base of bases.toReversed()) {
        metadata = extend(metadata, this.#inheritAsked(base), terms[0]);
      }
    }
    return metadata;
  }
}

/** Leaves out the parameters from the first with a default on, unless they have decorators. */
function withoutDefaults(metadata: Metadata, type: ts.ClassLikeDeclaration): Metadata {
  const own = type.members.filter(ts.isConstructorDeclaration).at(-1)?.parameters ?? [];
  const length = own.findIndex(({ initializer, dotDotDotToken }) => initializer ?? dotDotDotToken);
  if (length < 0) return metadata;
  const count = Math.max(length, metadata.parameters.length);
  return { ...metadata, parameterTypes: metadata.parameterTypes.slice(0, count) };
}

function extend(own: Metadata, base: Metadata, options: Term | undefined): Metadata {
  const wants = (...path: string[]): boolean => flagOf(options, path) ?? true;
  const hooks = (hook: "postConstruct" | "preDestroy", option: string): readonly string[] =>
    wants("lifecycle", option) ? [...new Set([...base[hook], ...own[hook]])] : own[hook];
  const inherited = wants("extendConstructorArguments") ? base : own;
  const sources = Array.from({ length: Math.max(arityOf(own), arityOf(inherited)) }, (_, index) =>
    own.parameters[index] || own.parameterTypes[index]?.kind === "reference" ? own : inherited,
  );
  return {
    parameters: sources.map((source, index) => source.parameters[index]),
    parameterTypes: sources.map((source, index) => source.parameterTypes[index] as Term),
    properties: new Map([...(wants("extendProperties") ? base.properties : []), ...own.properties]),
    postConstruct: hooks("postConstruct", "extendPostConstructMethods"),
    preDestroy: hooks("preDestroy", "extendPreDestroyMethods"),
  };
}

/** A boolean in a decorator's options. */
function flagOf(options: Term | undefined, [name, ...rest]: string[]): boolean | undefined {
  if (!options) return undefined;
  if (name && options.kind === "object") return flagOf(options.members.get(name), rest);
  if (!name && options.kind === "literal") return !!options.value;
  return keep("A decorator's options are computed. Write them as literals, and run this again.");
}

function arityOf({ parameters, parameterTypes }: Metadata): number {
  return Math.max(parameters.length, parameterTypes.length);
}

function isUnmanaged(decorators: readonly Decorator[] | undefined): boolean {
  return !!decorators?.some(({ name }) => name === "unmanaged");
}

function parametersOf(owner: string, metadata: Metadata): Injection[] {
  const { parameters, parameterTypes } = metadata;
  let length = arityOf(metadata);
  while (isUnmanaged(parameters[length - 1])) length--;
  return Array.from({ length }, (_, index) => {
    const where = `Parameter ${index + 1} of ${owner}`;
    if (isUnmanaged(parameters[index])) {
      keep(`${where} is @unmanaged and not among the last. Write the wire with typeWireOf.`);
    }
    return injectionOf(where, parameters[index] ?? [], parameterTypes[index]);
  });
}

function injectionOf(where: string, decorators: readonly Decorator[], type?: Term): Injection {
  const named = (name: string): Decorator[] => decorators.filter((it) => it.name === name);
  const [source] = ["inject", "multiInject", "injectWire"].flatMap(named);
  const key = source?.arguments[0] ?? (type?.kind === "reference" ? type : undefined);
  if (!key)
    keep(`${where} has no @inject, and its type is not a key. Add one, and run this again.`);
  const known = ["inject", "multiInject", "injectWire", "named", "tagged", "optional"];
  const unknown = decorators.find(({ name }) => !known.includes(name));
  if (unknown) keep(`${where} has @${unknown.name}, which no import stands for. Leave it native.`);
  return {
    key,
    isWire: source?.name === "injectWire",
    isMultiple: source?.name === "multiInject",
    isChained: flagOf(source?.arguments[1], ["chained"]),
    isOptional: named("optional").length > 0,
    qualifiers: ["named", "tagged"].flatMap(named).map((it) => it.arguments),
  };
}
