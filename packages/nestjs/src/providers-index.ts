import { TypeWireError } from "@anywire/core";
import type { PlainKey } from "@anywire/core/adapter";
import { Inject, Scope } from "@nestjs/common";
import { type ContextId, ModuleRef, type ModulesContainer } from "@nestjs/core";

type NestModule = ModulesContainer extends Map<string, infer M> ? M : never;
type Wrapper = NonNullable<ReturnType<NestModule["providers"]["get"]>>;

/** The token under which each generated module lists its wires. */
export const WIRING: symbol = Symbol.for("anywire.nest.wiring");
/** Marks a generated factory. A provider that has lost the mark was overridden by a test. */
export const GENERATED: symbol = Symbol.for("anywire.nest.generated");

interface Entry {
  readonly module: NestModule;
  readonly wrapper: Wrapper;
  readonly isOverride: boolean;
  /** Its value, once Nest has handed that over. */
  known?: { value: unknown };
}

/** The application's own providers, read in a way that is safe while Nest is still building them. */
export class ProvidersIndex {
  /** Whether every static provider has been built. */
  isStarted = false;
  private readonly entries = new Map<unknown, Entry>();

  constructor(modules: ModulesContainer) {
    for (const module of modules.values()) {
      const isOverride = module.providers.has(WIRING);
      for (const [token, wrapper] of module.providers) {
        if (GENERATED in Object(wrapper.metatype)) continue;
        if (isOverride || !this.entries.has(token))
          this.entries.set(token, { module, wrapper, isOverride });
      }
    }
  }

  has(key: PlainKey): boolean {
    return this.entries.has(key);
  }

  isOverridden(key: unknown): boolean {
    return !!this.entries.get(key)?.isOverride;
  }

  /** The tokens that a provider injects. A `forwardRef` stays wrapped, so it leads nowhere. */
  dependenciesOf(token: unknown): unknown[] {
    const { inject, metatype } = this.entries.get(token)?.wrapper ?? {};
    if (inject) return inject.map((each) => (each as { token?: unknown })?.token ?? each);
    if (!metatype) return [];
    const read = <T>(key: string): T[] => Reflect.getMetadata(key, metatype) ?? [];
    const parameters = [...read("design:paramtypes")];
    for (const { index, param } of read<{ index: number; param: unknown }>("self:paramtypes")) {
      parameters[index] = param;
    }
    return [
      ...parameters,
      ...read<{ type: unknown }>("self:properties_metadata").map(({ type }) => type),
    ];
  }

  /** Takes the value that Nest injected for a declared dependency, unless it is one request's. */
  supply(key: PlainKey, value: unknown): void {
    const entry = this.entries.get(key);
    if (
      entry &&
      value !== undefined &&
      !entry.isOverride &&
      entry.wrapper.isDependencyTreeStatic()
    ) {
      entry.known ??= { value };
    }
  }

  /** A provider's value, or a promise of it. Without `contextId` there is no request. */
  get(key: PlainKey, contextId: ContextId | undefined): unknown {
    const entry = this.entries.get(key);
    if (!entry) throw new Error(`Nest has no provider for ${String(key)}`);
    if (entry.known) return entry.known.value;
    const { module, wrapper } = entry;
    const reference = module.getProviderByKey<ModuleRef>(ModuleRef).instance;

    // Nest remembers the answer to `isDependencyTreeStatic`, so it must not be asked too early.
    if (wrapper.scope === Scope.REQUEST || (this.isStarted && !wrapper.isDependencyTreeStatic())) {
      if (contextId) return inject(reference, key, contextId);
      const advice = "this Nest provider is request-scoped. Import it from a scoped wire.";
      throw new TypeWireError("ScopeMismatch", [String(wrapper.name)], advice);
    }
    if (this.isStarted && !wrapper.isTransient) return reference.get(key as symbol);

    return inject(reference, key).then((value) => (entry.known ??= { value }).value);
  }
}

/** Declares a dependency late. `get` may give an unbuilt instance, and `resolve` no falsy one. */
async function inject(
  reference: ModuleRef,
  key: PlainKey,
  contextId?: ContextId,
): Promise<unknown> {
  class Dependent {
    constructor(@Inject(key) readonly value: unknown) {}
  }
  return (await reference.create(Dependent, contextId)).value;
}
