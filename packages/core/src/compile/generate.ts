import { finish, newInstance } from "../engine/instance.js";
import { InstanceCache } from "../engine/instance-cache.js";
import type { Binding, Compiled, Finding } from "../engine/model.js";
import { Context } from "../engine/resolve.js";
import { decidingKey, find } from "../engine/scope.js";
import { idOf, type Need, type Recipe } from "../wire/recipe.js";
import { builtFrameOf } from "./run.js";

// Nothing of the user's is written into the source. Labels are not needed, and import names, classes
// and creators are passed to it as constants.

/** Far below the engine's depth limit, so that generated code need not check that. */
const MAX_HEIGHT: number = 64;
const MAX_IMPORTS: number = 64;

// These marks have the build shorten the names here as it does in the engine.
const PARENT = /* @__KEY__ */ "parent";
const READY = /* @__KEY__ */ "ready";
const IS_UNCONTESTED = /* @__KEY__ */ "isUncontested";

let generated = 0;

/** The source of one function, and the values that its constants stand for. */
class Source {
  readonly values: unknown[] = [];

  /** The name by which the source can refer to a value. */
  constant(value: unknown): string {
    return `c${this.values.push(value) - 1}`;
  }

  evaluate(body: string): Compiled["create"] {
    const names = this.values.map((_, at) => `c${at}`);
    // Functions with the same text would share what V8 learns of their calls, and stay slow.
    const code = `"use strict"; // ${++generated}
      const [${names}] = values;
      return function create(run, depth, uses) { ${body} };`;
    return new Function("values", code)(this.values);
  }
}

/**
 * Generates the function that creates a binding's value, and those of its imports. It gives `false`
 * for a binding that is left to the engine. `above` holds the bindings that are being generated.
 */
export function compiledOf(binding: Binding, above: Binding[] = []): Compiled | false {
  if (binding.compiled !== undefined) return binding.compiled;
  // The engine reports a cycle or too long a chain, so it gets the import that would make one.
  if (above.includes(binding) || above.length >= MAX_HEIGHT) return false;
  return (binding.compiled = isCompilable(binding) && generate(binding, [...above, binding]));
}

function isCompilable(binding: Binding): boolean {
  const { lifetime, owner, recipe } = binding;
  const isPlain = lifetime === "scoped" || (lifetime === "transient" && !binding.needsClosing);
  return isPlain && !!owner.isCompiled && !recipe.asIs && recipe.needs.length <= MAX_IMPORTS;
}

function generate(binding: Binding, above: Binding[]): Compiled {
  const source = new Source();
  const { takesImports, needs } = binding.recipe;
  const imports = takesImports ? needs.map((_, at) => importCode(source, binding, at, above)) : [];
  const values = imports.map((_, at) => `v${at}`);
  const isScoped = binding.lifetime === "scoped";

  const create = source.evaluate(`
    const call = run.call;
    ${isScoped ? scopedStart(source, binding) : transientStart(source, binding)}
    let frame, isOver = false, shared, named;
    try {
      ${imports.map(({ code }, at) => `const v${at} = ${code};`).join("\n")}
      if (run.frames.length > depth) {
        return run.createFrom(depth, ${takesImports ? `[${values}]` : "undefined"});
      }
      run.creatorDepth = depth;
      const value = ${creatorCode(source, binding, values)};
      if (run.frames.length > depth || typeof value?.then === "function") {
        frame = run.frameAt(depth);
        return run.take(depth, value);
      }
      isOver = true;
      ${isScoped ? `${source.constant(finish)}(instance, value); run.notes[depth] = undefined;` : ""}
      return value;
    } catch (error) {
      frame = run.frameAt(depth);
      run.fail(depth, error);
      throw error;
    }`);
  return { create, height: 1 + Math.max(0, ...imports.map(({ height }) => height)) };
}

function transientStart(source: Source, binding: Binding): string {
  const finding: Finding = { id: binding.id, binding };
  return `
    if (uses !== undefined) uses.push(${source.constant(finding)});
    run.notes[depth] = ${source.constant(binding)};`;
}

function scopedStart(source: Source, binding: Binding): string {
  const self = source.constant(binding);
  return `
    const scope = call.scope;
    const cached = scope.scoped?.get(${self});
    if (cached !== undefined && cached.state === "built") {
      uses?.push(cached);
      return cached.value;
    }
    if (cached || !scope.${PARENT}) return run.resolve(${self}, depth);
    const instance = ${source.constant(newInstance)}(${self}, scope, call);
    (scope.scoped ??= new ${source.constant(InstanceCache)}()).set(${self}, instance);
    uses?.push(instance);
    uses = instance.uses;
    run.notes[depth] = instance;`;
}

/** An expression for one import's value, and how many generated functions deep it may go. */
function importCode(
  source: Source,
  importer: Binding,
  at: number,
  above: Binding[],
): { code: string; height: number } {
  const need = importer.recipe.needs[at] as Need;
  if (need.read) return { code: `run.importOf(depth, ${at})`, height: 0 };

  const id = idOf(need.type);
  const otherwise = `run.overridableImportOf(depth, ${at}, ${source.constant(id)}, uses)`;
  const binding = find(importer.owner, id);
  if (!binding?.isUncontested) return { code: otherwise, height: 0 };

  const known = source.constant(binding);
  const finding: Finding = { id: decidingKey(id, binding), binding };
  const noteKey = binding.keys.length ? `uses?.push(${source.constant(finding)}), ` : "";
  if (binding.lifetime === "singleton") {
    const isBuilt = `(shared = ${known}.${READY}) !== undefined`;
    const code = `${isBuilt} ? (${noteKey}uses !== undefined && uses.push(shared), shared.value) : ${otherwise}`;
    return { code, height: 0 };
  }
  const compiled = compiledOf(binding, above);
  if (!compiled || compiled.height >= MAX_HEIGHT) return { code: otherwise, height: 0 };
  const create = `${source.constant(compiled.create)}(run, depth + 1, uses)`;
  const code = `${known}.${IS_UNCONTESTED} === true ? (${noteKey}${create}) : ${otherwise}`;
  return { code, height: compiled.height };
}

/** An expression that calls the creator. */
function creatorCode(source: Source, binding: Binding, values: readonly string[]): string {
  const { recipe, lifetime } = binding;
  if (recipe.isPlain) return `new ${source.constant(recipe.Class)}(${values})`;

  // V8 optimises these stores, and not a literal with computed names.
  const stores = recipe.names?.map((name, at) => `named[${source.constant(name)}] = ${values[at]}`);
  const imports = stores ? `(${["named = {}", ...stores, "named"]})` : `[${values}]`;
  const args = recipe.takesImports ? [imports] : [];
  if (mayUseContext(recipe)) {
    const built =
      lifetime === "scoped"
        ? "instance"
        : `${source.constant(builtFrameOf)}(${source.constant(binding)}, call)`;
    const frame = `frame ??= isOver ? ${built} : run.frameAt(depth)`;
    args.push(`new ${source.constant(Context)}(() => ${frame})`);
  }
  return `${source.constant(recipe.create)}(${args})`;
}

// Arrow functions have no `arguments`, so these can reach no parameter that they do not list.
const TAKES_NOTHING: RegExp = /^(async\s*)?\(\s*\)\s*=>/;
const TAKES_ONE: RegExp = /^(async\s*)?(\w+|\(\s*(\w*|\{[\w\s,:]*\}|\[[\w\s,]*\])\s*\))\s*=>/;

/** False only where that is certain. A context costs more than the rest of a compiled creation. */
function mayUseContext({ create, takesImports, ignoresContext }: Recipe): boolean {
  const text = Function.prototype.toString.call(create);
  return !ignoresContext && !(takesImports ? TAKES_ONE : TAKES_NOTHING).test(text);
}
