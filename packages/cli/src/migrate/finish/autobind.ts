import ts from "typescript";
import { Destination } from "../edit/destination.js";
import { print, printParts, type Rule } from "../edit/printer.js";
import { Kept, keep, orKept } from "../kept.js";
import type { Project } from "../project/load.js";
import { type Binding, bindingsIn, boundClassOf } from "../read/bindings.js";
import { ClassReader } from "../read/classes.js";
import { identityOf, identityOfCode } from "../read/identity.js";
import { groupBy, memoize } from "../syntax.js";
import { indentationAt } from "../write/style.js";
import type { Obstacles } from "./obstacles.js";
import { Containers, type Creation } from "./read/containers.js";
import { nativeCallOf } from "./read/native.js";

/**
 * Writes out the bindings that autobind and `resolve` would make, right below the container that
 * makes them, so that they move like any other. Gives the new text of the files that change.
 */
export function withImplicitBindings(project: Project, obstacles: Obstacles): Map<string, string> {
  const { checker, sources } = project;
  if (!sources.some(({ text }) => /autobind|\.resolve\(/i.test(text))) return new Map();
  const containers = new Containers(project);
  const destinationOf = memoize(
    (file: ts.SourceFile) => new Destination(project, file.fileName, file),
  );
  const bindings = groupBy(
    sources.flatMap((file) => bindingsIn(checker, file)),
    ({ key }) => identityOfCode(checker, key),
  );
  const rules = new Map<ts.Node, (rule: Rule) => string>();

  for (const { call } of containers.calls.filter((it) => asksForAutobind(it.call))) {
    const types = call.typeArguments ? `<${call.typeArguments[0]?.getText()}>` : "";
    rules.set(
      call,
      (rule) => `${print(call.expression, rule)}${types}(${call.arguments[0]?.getText()})`,
    );
  }
  for (const creation of containers.all) {
    obstacles.attempt(creation, () => {
      const finder = new Finder(project, containers, bindings, creation);
      if (!finder.classes.size) return;
      const statement = ts.findAncestor(creation, ts.isStatement) as ts.Statement;
      const { parent } = creation;
      const holder = ts.isVariableDeclaration(parent)
        ? parent.name
        : ts.isBinaryExpression(parent)
          ? parent.left
          : undefined;
      if (!holder || !("statements" in statement.parent)) {
        keep(
          "It binds classes by itself, and there is no place to write those bindings. Make the container in a statement of its own.",
        );
      }
      const destination = destinationOf(creation.getSourceFile());
      const margin = indentationAt(statement.getSourceFile(), statement.getStart());
      const lines = [...finder.classes].map(([Class, scope]) => {
        const name = destination.nameFor(
          Class.name ?? keep("A class that it binds by itself has no name. Give it one."),
          statement,
        );
        return `\n${margin}${holder.getText()}.bind(${name}).toSelf()${scope}${destination.style.semicolon}`;
      });
      rules.set(statement, (rule) => printParts(statement, rule) + lines.join(""));
      for (const call of finder.resolved)
        rules.set((call.expression as ts.PropertyAccessExpression).name, () => "get");
    });
  }
  const rule: Rule = (node) => rules.get(node)?.(rule);
  const files = new Set([...rules.keys()].map((node) => node.getSourceFile()));
  return new Map([...files].map((it) => [it.fileName, destinationOf(it).finish(print(it, rule))]));
}

function asksForAutobind({ arguments: [, options] }: ts.CallExpression): boolean {
  return /^\{\s*autobind:\s*true,?\s*\}$/.test(options?.getText() ?? "");
}

/** Finds the classes that one container would bind by itself. */
class Finder {
  /** Each with the code for a scope of its own. */
  readonly classes = new Map<ts.ClassDeclaration, string>();
  readonly resolved: ts.CallExpression[] = [];

  constructor(
    project: Project,
    containers: Containers,
    bindings: ReadonlyMap<unknown, readonly Binding[]>,
    creation: Creation,
  ) {
    const { checker } = project;
    const options = containers.optionsOf(creation);
    const autobinds = ["autobind", "autoBindInjectable"].some(
      (it) => (options.get(it)?.getText() ?? "false") !== "false",
    );
    const family = containers.all.filter(
      (it) => it === creation || containers.above(it).includes(creation),
    );
    const isIn = (receiver: ts.Node | undefined, among: readonly Creation[]): boolean =>
      !!receiver && containers.of(receiver).some((it) => among.includes(it));
    const isOwn = ({ call }: Binding): boolean =>
      isIn(nativeCallOf(checker, call)?.receiver, [...family, ...containers.above(creation)]);
    const isRoot = !containers.parentOf(creation);
    const reader = new ClassReader(project);
    const all = [...bindings.values()].flat();
    const pending = new Set<ts.Expression>(
      autobinds ? all.filter(isOwn).flatMap((it) => boundClassOf(it) ?? []) : [],
    );

    const add = (key: unknown, scope: string, goesOn: boolean): boolean => {
      const isClass = typeof key === "object" && ts.isClassDeclaration(key as ts.Node);
      const Class = key as ts.ClassDeclaration;
      if (isClass && Class.name && goesOn) pending.add(Class.name);
      if (!isClass || bindings.get(key)?.some(isOwn)) return false;
      if (!this.classes.has(Class)) this.classes.set(Class, scope);
      return true;
    };
    for (const { call, method, receiver } of containers.calls) {
      const [key] = call.arguments;
      if (!key) continue;
      if (method === "resolve" && isIn(receiver, [creation])) {
        // It binds the class for the one lookup.
        const scope = options.has("defaultScope") ? ".inTransientScope()" : "";
        if (add(identityOfCode(checker, key), scope, autobinds)) this.resolved.push(call);
      } else if (
        /^get(Async)?$/.test(method) &&
        isIn(receiver, autobinds || isRoot ? family : [])
      ) {
        if (autobinds || asksForAutobind(call)) add(identityOfCode(checker, key), "", true);
      }
    }
    const major = all.find((it) => it.major)?.major ?? (options.has("autobind") ? 7 : 6);
    for (const Class of pending) {
      // One that cannot be read is reported when it is moved.
      const recipe = orKept(() => reader.recipeOf(Class, major));
      if (recipe instanceof Kept) continue;
      for (const { key, isMultiple } of [...recipe.parameters, ...recipe.properties.values()])
        if (!isMultiple) add(identityOf(checker, key), "", true);
    }
  }
}
