import { setImmediate } from "node:timers/promises";
import {
  asIs,
  classWireOf,
  commit,
  failurePathOf,
  keepOpen,
  lazy,
  optional,
  reset,
  signalOf,
  typeWireGroupOf,
  typeWireOf,
} from "@anywire/core";

const oneOf = (list, at) => list[at % list.length];

/** Runs a program on a container, and gives a line for all that its code could observe. */
export async function traceOf(root, { specs, overrides, commands }) {
  const lines = [];
  const names = new WeakMap();
  const scopes = [];
  const kept = [];
  const wires = [];
  let current = root;
  let deedsLeft = 0;

  const describe = (value) =>
    Array.isArray(value) ? `[${value.map(describe)}]` : (names.get(value) ?? typeof value);
  const failure = (error) => `${error} via ${failurePathOf(error)}`;

  function attempt(label, action) {
    try {
      const result = action();
      if (names.has(result) || !(result instanceof Promise))
        lines.push(`${label}: ${describe(result)}`);
      else {
        result.then(
          (value) => lines.push(`${label} gave ${describe(value)}`),
          (error) => lines.push(`${label} rejected: ${failure(error)}`),
        );
      }
    } catch (error) {
      lines.push(`${label} threw: ${failure(error)}`);
    }
  }

  /** A value that tells of each look at its `then`, if it is one that must be taken as it is. */
  function newValue(label, { isAsIs }, value = {}) {
    const name = `${label}#${lines.length}`;
    names.set(value, name);
    if (!isAsIs) return value;
    // biome-ignore lint/suspicious/noThenProperty: a look at it is what is being compared
    return Object.defineProperty(value, "then", { get: () => void lines.push(`then of ${name}`) });
  }

  function deedsOf(other, context, handle) {
    const from = context ?? current;
    return {
      asksForSignal: () => signalOf(context).addEventListener("abort", () => lines.push("abort")),
      keepsContext: () => void kept.push(from),
      usesLazy: () => handle.getSync(),
      startsLazy: () => handle.get(),
      asksContext: () => other.getInstanceSync(from),
      asksScope: () => other.getInstanceSync(current),
      asksRoot: () => other.getInstance(root),
      opensScope: () => other.getInstanceSync(current.createScope()),
      disposesScope: () => current.dispose(),
      disposesRoot: () => root.dispose(),
      applies: () => other.withValue(newValue("applied", {})).apply(current),
      resets: () => reset(current, other),
      unbinds: () => root.unbind(other.type),
      keepsOpen: () => keepOpen(from, Promise.resolve()),
      commits: () => commit(from),
    };
  }

  function create(label, spec, values, context, instance) {
    const value = newValue(label, spec, instance);
    lines.push(`make ${describe(value)} of ${describe(values)}`);
    const deed = deedsOf(wires[spec.other], context, values.at(-1))[spec.deed];
    if (deed && deedsLeft-- > 0) attempt(`${label} ${spec.deed}`, deed);
    if (spec.deed === "throws") throw new Error(`boom in ${label}`);
    // biome-ignore lint/suspicious/noThenProperty: a thenable that is no promise
    if (spec.deed === "thenable" && !spec.isAsIs) return { then: (resolve) => resolve(value) };
    return spec.deed === "waits" ? Promise.resolve(value) : value;
  }

  function define(token, spec) {
    const imports = spec.imports.map((at) => wires[at]);
    if (spec.importsOptional && imports[0]) imports[0] = optional(imports[0]);
    if (spec.deed.endsWith("Lazy")) imports.push(lazy(() => wires[spec.other]));
    const dispose = spec.disposes && ((it) => void lines.push(`dispose ${describe(it)}`));
    const options = { token, scope: spec.lifetime, dispose };
    const make = (values, context, instance) => create(token, spec, values, context, instance);
    class Service {
      constructor(...values) {
        // biome-ignore lint/correctness/noConstructorReturn: it may give a promise
        return make(values, undefined, this);
      }
    }
    const wire = {
      class: () => classWireOf(Service, imports, options),
      tuple: () => typeWireOf({ ...options, imports, createWith: (values) => make(values) }),
      named: () =>
        typeWireOf({
          ...options,
          imports: { ...imports },
          createWith: (values, context) => make(Object.values(values), context),
        }),
      creator: () => typeWireOf({ ...options, imports, creator: (context) => make([], context) }),
    }[spec.form]();
    const marked = spec.isAsIs ? asIs(wire) : wire;
    return spec.isExposed ? marked.exposedAs(token) : marked;
  }

  const variantOf = ({ wire: at, kind, lifetime }) =>
    ({
      base: () => wires[at],
      value: () => wires[at].withValue(newValue("given", specs[at])),
      promise: () => wires[at].withValue(Promise.resolve(newValue("promised", {}))),
      wrapped: () => wires[at].withCreator((_, original) => original()),
      rescoped: () => wires[at].withScope(lifetime),
    })[kind]();

  const actions = {
    getSync: ({ wire }) => wires[wire].getInstanceSync(current),
    get: ({ wire }) => wires[wire].getInstance(current),
    createScope: ({ overrides }) => void scopes.push(current.createScope(overrides.map(variantOf))),
    useKept: ({ kept: at, wire }) => kept.length && wires[wire].getInstanceSync(oneOf(kept, at)),
    apply: ({ variant }) => variantOf(variant).apply(current),
    reset: ({ wire }) => reset(current, wires[wire]),
    unbind: ({ wire }) => current.unbind(wires[wire].type),
    dispose: () => current.dispose(),
  };

  for (const [at, spec] of specs.entries()) wires.push(define(`w${at}`, spec));
  await typeWireGroupOf(wires).apply(root);
  scopes.push(root.createScope(overrides.map(variantOf)), root);
  for (const command of [...commands, { name: "dispose", scope: 1 }]) {
    current = oneOf(scopes, command.scope ?? 0);
    // A creator that asks for itself has to stop somewhere.
    deedsLeft = 4;
    attempt(command.name, () => actions[command.name](command));
    await setImmediate();
  }
  return lines;
}
