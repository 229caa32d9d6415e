import ts from "typescript";
import { Kept, orKept } from "./kept.js";
import { placeOf } from "./migrate.js";
import { configurationsOf, loadProject, type Project } from "./project/load.js";
import { type Binding, bindingsIn } from "./read/bindings.js";
import { ClassReader, type ClassRecipe, type Injection } from "./read/classes.js";
import { classNameOf } from "./read/decorators.js";
import { type Identity, identityOf, identityOfCode } from "./read/identity.js";
import { scopeNamedBy } from "./read/scopes.js";
import { labelOf, type Term, termOf } from "./read/terms.js";
import { anywireCallOf, definitionOf, injectionAt, optionsOf } from "./read/wires.js";
import { excerptOf, findAll, unwrap } from "./syntax.js";

// Once a class has a wire, nothing reads its decorators. This tells when the two have come apart.

/** One way in which a class's decorators and its wire disagree. */
export interface Disagreement {
  readonly class: { readonly name: string; readonly file: string; readonly line: number };
  readonly wire: { readonly name: string; readonly file: string; readonly line: number };
  readonly message: string;
}

export interface Drift {
  /** The number of wires whose classes have decorators. */
  readonly compared: number;
  readonly disagreements: readonly Disagreement[];
}

/** Compares each class that has Inversify's decorators with its wires. */
export function driftIn(target: string): Drift {
  const found = new Map<string, Disagreement[]>();
  for (const configuration of configurationsOf(target)) {
    const project = loadProject(configuration);
    if (project.fault?.includes("is not built")) throw new Error(project.fault);
    const comparer = new Comparer(project);
    for (const call of project.targets.flatMap((file) => findAll(file, ts.isCallExpression))) {
      if (anywireCallOf(project.checker, call) !== "classWireOf") continue;
      const disagreements = comparer.compare(call);
      if (disagreements) found.set(`${call.getSourceFile().fileName}:${call.pos}`, disagreements);
    }
  }
  return { compared: found.size, disagreements: [...found.values()].flat() };
}

class Comparer {
  readonly #checker: ts.TypeChecker;
  readonly #classes: ClassReader;
  readonly #bindings: readonly Binding[];

  constructor(project: Project) {
    this.#checker = project.checker;
    this.#classes = new ClassReader(project);
    this.#bindings = project.sources.flatMap((file) => bindingsIn(project.checker, file));
  }

  /** Undefined if the class has no decorators to compare. */
  compare(call: ts.CallExpression): Disagreement[] | undefined {
    const [Class] = call.arguments;
    const declaration = Class && identityOfCode(this.#checker, Class);
    const major = this.#bindings.find((it) => it.major)?.major ?? 7;
    if (!Class || typeof declaration !== "object") return undefined;
    const recipe = orKept(() => this.#classes.recipeOf(Class, major));
    const isDecorated = recipe instanceof Kept || recipe.isDecorated;
    const isWritten = findAll(declaration, ts.isDecorator).length > 0;
    // A wire that was written for a class which the command keeps has nothing to be compared with.
    if (
      !isDecorated ||
      (recipe instanceof Kept && !(isWritten && recipe.message.includes("no @inject")))
    )
      return undefined;

    const variable = ts.findAncestor(
      call,
      (it) => ts.isVariableDeclaration(it) || (ts.isStatement(it) && "quit"),
    );
    const name = (variable as ts.VariableDeclaration | undefined)?.name.getText() ?? "its wire";
    const owner = recipe instanceof Kept ? Class.getText() : classNameOf(recipe.declaration);
    const messages = recipe instanceof Kept ? [recipe.message] : this.#differences(recipe, call);
    return messages.map((message) => ({
      class: { name: owner, ...placeOf(declaration) },
      wire: { name, ...placeOf(call) },
      message,
    }));
  }

  #differences(recipe: ClassRecipe, call: ts.CallExpression): string[] {
    const list = call.arguments[1] && unwrap(call.arguments[1]);
    const given = list && ts.isArrayLiteralExpression(list) ? list.elements : [];
    const options = optionsOf(call.arguments[2]);
    const properties = optionsOf(options.get("properties"));
    const count = Math.max(given.length, recipe.parameters.length);
    const pairs = [
      ...Array.from(
        { length: count },
        (_, at) => [`Parameter ${at + 1}`, recipe.parameters[at], given[at]] as const,
      ),
      ...[...new Set([...recipe.properties.keys(), ...properties.keys()])].map(
        (name) => [`Property ${name}`, recipe.properties.get(name), properties.get(name)] as const,
      ),
    ];
    const differences = pairs
      .filter(([, injection, code]) => !injection || !code || !this.#agree(injection, code))
      .map(
        ([where, injection, code]) =>
          `${where} has ${injection ? decoratorsFor(injection) : "no injection"}, but the wire gives it ${code ? excerptOf(code) : "nothing"}.`,
      );

    const written = options.get("scope");
    const wireScope = written ? scopeNamedBy(termOf(this.#checker, written)) : "singleton";
    const hooks = [
      ["postConstruct", "init", recipe.postConstruct],
      [
        "preDestroy",
        "dispose",
        wireScope === "singleton" || options.has("dispose") ? recipe.preDestroy : [],
      ],
    ] as const;
    for (const [decorator, option, methods] of hooks) {
      const code = options.get(option);
      const called = code ? methodsNamedIn(code) : [];
      for (const method of methods.filter((it) => !called.includes(it)))
        differences.push(`${method} has @${decorator}, but the wire's ${option} does not call it.`);
      // A hook that is more than one call was written by a person, and may do more than a decorator could.
      const [, sole] =
        /^(?:\(?\w+\)? => \w+[.[])?["']?([\w$]+)["']?\]?(?:\(\))?$/.exec(
          code && !ts.isIdentifier(code) ? code.getText() : "",
        ) ?? [];
      if (sole && !methods.length)
        differences.push(`The wire's ${option} calls ${sole}, which has no @${decorator}.`);
    }
    return differences;
  }

  #agree(injection: Injection, code: ts.Expression): boolean {
    const checker = this.#checker;
    const asked = injectionAt(checker, code);
    if (!asked.isOptional !== !injection.isOptional && !injection.isMultiple) return false;
    const key = identityOf(checker, injection.key);
    if (asked.isWire) {
      const isSameWire = key === identityOfCode(checker, asked.key);
      return isSameWire || (!injection.isMultiple && this.#keysOf(asked.key).includes(key));
    }
    const sameAs = (term: Term, operand: ts.Expression | undefined): boolean =>
      !!operand && identityOf(checker, term) === identityOfCode(checker, operand);
    return (
      sameAs(injection.key, asked.key) &&
      !asked.isMultiple === !injection.isMultiple &&
      !asked.isChained === !injection.isChained &&
      asked.qualifiers.length === injection.qualifiers.length &&
      injection.qualifiers.every((terms) =>
        asked.qualifiers.some(
          (parts) =>
            parts.length === terms.length && terms.every((it, at) => sameAs(it, parts[at])),
        ),
      )
    );
  }

  /** The keys that a wire is exposed as, or bound to. */
  #keysOf(wire: ts.Expression): (Identity | undefined)[] {
    const checker = this.#checker;
    const definition = definitionOf(checker, wire);
    const bound = this.#bindings.filter(
      (it) => it.wire && definition && definitionOf(checker, it.wire)?.call === definition.call,
    );
    const token = definition?.options.get("token") ?? [];
    return [...bound.map(({ key }) => key), ...(definition?.keys ?? []), token]
      .flat()
      .map((it) => identityOfCode(checker, it));
  }
}

function methodsNamedIn(code: ts.Node): string[] {
  return findAll(code, (it) => ts.isIdentifier(it) || ts.isStringLiteralLike(it)).map(
    (it) => (it as ts.Identifier).text,
  );
}

function decoratorsFor({ key, isMultiple, isOptional, qualifiers }: Injection): string {
  const spell = (term: Term): string =>
    term.kind === "literal"
      ? JSON.stringify(term.value)
      : term.kind === "reference"
        ? [labelOf({ ...term, path: [] }), ...term.path].join(".")
        : (labelOf(term) ?? "...");
  return [
    `@${isMultiple ? "multiInject" : "inject"}(${spell(key)})`,
    ...qualifiers.map(
      (it) => `@${it.length > 1 ? "tagged" : "named"}(${it.map(spell).join(", ")})`,
    ),
    ...(isOptional ? ["@optional()"] : []),
  ].join(" ");
}
