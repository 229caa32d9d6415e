import { type AnyContainer, type Major, SELF, unbindNow } from "./majors.js";

/** One object per native lookup, holding the context of the container that was asked. */
const LOOKUP: symbol = Symbol.for("anywire.lookup");

interface Outcome {
  /** Whether the key was started without throwing. */
  started?: boolean;
  value?: [unknown];
}

/** Of the probe being resolved. */
let outcome: Outcome = {};
const STARTED: symbol = Symbol("anywire.started");
const probes = new Map<unknown, symbol>();

/** The container, if it is a real one, and its ancestors that have an adapter, nearest first. */
function lineageOf(container: AnyContainer): AnyContainer[] {
  const all = (from: AnyContainer): AnyContainer[] => from.getAll(SELF, { chained: true });
  // A cached plan lists an ancestor that was bound later last, whatever its place.
  return all(container).sort((a, b) => all(b).length - all(a).length);
}

/** Inversify 7 and 8, which differ only in the name of the synchronous `unbind`. */
export const inversify7: Major = {
  add(container, key, provide, constrain) {
    const binding = container
      .bind(key)
      .toResolvedValue((lookup: AnyContainer) => provide(lookup.context, lookup), [LOOKUP])
      .inTransientScope();
    constrain?.(binding);
    return () => unbindNow(container, binding.getIdentifier());
  },

  // `get` abandons a pending factory, and `getAsync` hides a value that is ready. So `getAsync` is
  // called on a probe that depends on the key, and runs at once unless the key is pending.
  get(container, id, query, lookup) {
    const probe = probes.get(id) ?? Symbol("anywire.probe");
    probes.set(id, probe);
    if (!isBound(container, probe)) {
      const root = lineageOf(container).at(-1);
      if (!root.isBound(STARTED)) {
        root
          .bind(STARTED)
          .toDynamicValue(() => Object.assign(outcome, { started: true }))
          .inTransientScope();
      }
      root
        .bind(probe)
        .toResolvedValue(
          (value: unknown, own: Outcome) => (own.value = [value])[0],
          [query, STARTED],
        )
        .inTransientScope();
    }
    const outer = outcome;
    const own: Outcome = {};
    outcome = own;
    const promise = container.getAsync(probe);
    outcome = outer;
    if (own.value) return own.value[0];
    if (own.started) return promise;
    // It failed at once. Only a second try, without `await`, gives the error at once too; that is
    // spared a native factory if the caller can wait.
    if (lookup.awaited && !lookup.failure && isBound(container, query.serviceIdentifier))
      return promise;
    promise.catch(() => {});
    if (lookup.failure) throw lookup.failure.error;
    return container.get(probe);
  },

  has(container, key, implicit) {
    if (typeof key !== "function" || !container.bind) return isBound(container, key);
    // With autobind, `isBound` binds the class it is asked about. Take that back.
    const holder = (): AnyContainer =>
      lineageOf(container).find((each) => each.isCurrentBound(key));
    if (holder()) return true;
    const bound = container.isBound(key);
    const autobinder = holder();
    if (autobinder) unbindNow(autobinder, key);
    return autobinder ? !!implicit : bound;
  },

  createChild(parent) {
    // The parent's own copy of Container, and no subclass, whose constructor may take anything.
    let Container = parent.constructor;
    while (Object.getPrototypeOf(Container).prototype) Container = Object.getPrototypeOf(Container);
    return new Container({ parent });
  },
  parentOf: (container) => lineageOf(container).find((each) => each !== container),

  aliasOf(container) {
    if (container.bind && !container.isCurrentBound(LOOKUP)) {
      container
        .bind(LOOKUP)
        .toDynamicValue((context: AnyContainer) => ({ context }))
        .inRequestScope();
    }
    return container.get(LOOKUP).context;
  },
};

/** A context has no `isBound`, so the nearest adapted container answers for it. */
export function isBound(container: AnyContainer, key: unknown, options?: object): boolean {
  return (container.bind ? container : lineageOf(container)[0]).isBound(key, options);
}
