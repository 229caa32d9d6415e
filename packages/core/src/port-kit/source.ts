import { runningIn } from "../engine/call.js";
import { assertNoCycle } from "../engine/cycles.js";
import { stopAndDispose } from "../engine/hooks.js";
import type { Binding, Failure, Instance } from "../engine/model.js";
import { find, stateOf } from "../engine/scope.js";
import { refresh } from "../engine/staleness.js";
import { type Disposal, report, runSteps, type Steps } from "../engine/steps.js";
import type { Provide } from "../host/port.js";
import type { Provider } from "../host/provider.js";
import { externalWireOf } from "../wire/external.js";
import { idOf, type Need, type WireData } from "../wire/recipe.js";
import type { AnyTypeWire, NativeKey, WireScope } from "../wire/types.js";

/** The wire behind a `Provide`, for a container that must show its singleton as its own. */
export interface WireSource {
  /** A wire that gives what the registration does. */
  readonly wire: AnyTypeWire;
  /** The class that it constructs, if it is a class's wire. */
  readonly Class: unknown;
  /** The wire's scope, or `transient` if the registration merely leads to another of its keys. */
  readonly scope: WireScope;
  /** Whether it has imports, or a creator that declares a context, and so may ask the container. */
  readonly mayImport: boolean;
  /** The live instance, if there is one. It builds nothing, and is one object until it is dropped. */
  singleton(): { readonly state: string; readonly value: unknown } | undefined;
  /** Closes the singleton, and not its dependents. It is built anew once the wire is applied again. */
  retire(): Promise<void> | undefined;
}

/** The wire behind what the engine registered, if there is one. */
export function sourceOf<C>(provide: Provide<C>): WireSource | undefined {
  const { binding, key } = provide as Partial<Provider>;
  return binding && new Source(binding, key ?? binding.wire.type.symbol);
}

class Source implements WireSource {
  declare readonly binding: Binding;
  declare readonly key: NativeKey;

  constructor(binding: Binding, key: NativeKey) {
    this.binding = binding;
    this.key = key;
  }

  /** Whether this is the symbol of a wire that has keys, and so only leads to the first of them. */
  private get isAlias(): boolean {
    const { keys } = this.binding;
    return keys.length > 0 && !keys.includes(this.key);
  }

  get wire(): AnyTypeWire {
    const { wire, keys } = this.binding;
    return (this.isAlias ? externalWireOf(keys[0] as NativeKey) : wire) as AnyTypeWire;
  }

  get Class(): unknown {
    return this.isAlias ? undefined : this.maker()?.recipe.Class;
  }

  get mayImport(): boolean {
    const { needs, create, ignoresContext } = this.binding.recipe;
    return needs.length > 0 || (!ignoresContext && create.length > 0);
  }

  get scope(): WireScope {
    const { recipe, lifetime } = this.binding;
    if (this.isAlias) return "transient";
    return recipe.entryOf ? ((recipe.needs[0] as WireData).scope ?? "singleton") : lifetime;
  }

  /** The binding that makes the value: for a list's entry, its member's, unless that may vary. */
  private maker(): Binding | undefined {
    const { binding } = this;
    if (!binding.recipe.entryOf) return binding;
    const member = find(binding.owner, idOf((binding.recipe.needs[0] as Need).type));
    return member?.isUncontested ? member : undefined;
  }

  singleton(): Instance | undefined {
    const { owner } = this.binding;
    refresh(owner);
    const instance = this.maker()?.singleton;
    if (!instance || stateOf(owner) === "closed") return;
    const running = runningIn(owner);
    if (!running || running.uses?.at(-1) === instance) return instance;
    // The container will answer from its cache, and the creation that asked depends on this still.
    running.uses?.push(instance);
    if (instance.joiners) {
      assertNoCycle(instance, running);
      instance.joiners.push(running);
    }
    return instance;
  }

  retire(): Disposal {
    const maker = this.maker();
    const instance = maker?.singleton;
    const isOwn =
      this.key === (this.binding.keys[0] ?? this.key) && maker?.owner === this.binding.owner;
    if (!isOwn || instance?.state !== "built" || !maker.needsClosing || instance.extras?.dispose)
      return;
    return runSteps(retiring(instance));
  }
}

function* retiring(instance: Instance): Steps {
  const failures: Failure[] = [];
  yield* stopAndDispose([instance], { failures });
  // A child's `unbind` deactivates its parent's binding and leaves it in use.
  instance.state = "built";
  report(failures);
}
