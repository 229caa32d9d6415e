import { TypeWireError } from "@anywire/core";
import { Inject } from "@nestjs/common";
import { type ContextId, ModuleRef, REQUEST } from "@nestjs/core";
import { type NestModule, providerSeenFrom, type Wrapper } from "./nest.js";

/** The application's own providers, read in a way that is safe while Nest is still building them. */
export class NativeProviders {
  /** The providers that have an instance for each request. */
  requestBound: ReadonlySet<unknown> = new Set();
  private readonly byKey = new Map<unknown, Wrapper>();
  private readonly values = new WeakMap<Wrapper, { value: unknown }>();

  /** Finds each key's provider: the one that `root` would be given, or else the first. */
  index(
    modules: Iterable<NestModule>,
    root: NestModule,
    isOwn: (wrapper: Wrapper) => boolean,
  ): void {
    this.byKey.clear();
    for (const module of modules) {
      for (const [key, wrapper] of module.providers) {
        if (!isOwn(wrapper)) continue;
        // A `useValue` is there from the start, unless it is a promise.
        if (!wrapper.metatype && !wrapper.async)
          this.values.set(wrapper, { value: wrapper.instance });
        if (!this.byKey.has(key) || wrapper === providerSeenFrom(root, key))
          this.byKey.set(key, wrapper);
      }
    }
  }

  /** Takes note that Nest has built these modules, so that their providers can be read at once. */
  noteBuilt(modules: readonly NestModule[]): void {
    for (const wrapper of modules.flatMap(({ providers }) => [...providers.values()])) {
      if (!wrapper.isTransient && wrapper.isDependencyTreeStatic())
        this.values.set(wrapper, { value: wrapper.instance });
    }
  }

  find(key: unknown): Wrapper | undefined {
    return this.byKey.get(key);
  }

  /** Waits for those of the keys' providers that all requests share. */
  async whenReady(keys: Iterable<unknown>): Promise<void> {
    const waits = [...keys].flatMap((key) => {
      const wrapper = this.find(key);
      const isDue = wrapper && !this.values.has(wrapper) && !this.requestBound.has(wrapper);
      return isDue ? [this.get(key)] : [];
    });
    await Promise.all(waits);
  }

  /** A provider's value, or a promise of it. Without `contextId` there is no request. */
  get(key: unknown, contextId?: ContextId): unknown {
    const wrapper = this.find(key);
    if (!wrapper) throw new Error(`Nest has no provider for ${String(key)}`);
    const known = this.values.get(wrapper);
    if (known) return known.value;
    if (!this.requestBound.has(wrapper)) {
      return inject(wrapper).then((value) => {
        // The first wins, so that a transient provider has one instance for all wires.
        if (!this.values.has(wrapper)) this.values.set(wrapper, { value });
        return this.get(key);
      });
    }
    if (!contextId) throw requestScoped([String(wrapper.name)]);
    if (key === REQUEST) return wrapper.getInstanceByContextId(contextId).instance;
    return referenceOf(wrapper)
      .resolve(key as symbol, contextId)
      .catch((error) => {
        // `resolve`, which is much the quicker, takes a falsy value for a missing one.
        if (error?.constructor?.name !== "UnknownElementException") throw error;
        return inject(wrapper, contextId);
      });
  }
}

export function requestScoped(path: readonly string[]): TypeWireError {
  const advice = "this Nest provider is request-scoped. Import it from a scoped wire.";
  return new TypeWireError("ScopeMismatch", path, advice);
}

function referenceOf({ host }: Wrapper): ModuleRef {
  return (host as NestModule).getProviderByKey<ModuleRef>(ModuleRef).instance;
}

/** Declares a dependency late. `ModuleRef.get` may give an instance that is not yet built. */
async function inject(wrapper: Wrapper, contextId?: ContextId): Promise<unknown> {
  class Dependent {
    constructor(@Inject(wrapper.token) readonly value: unknown) {}
  }
  return (await referenceOf(wrapper).create(Dependent, contextId)).value;
}
