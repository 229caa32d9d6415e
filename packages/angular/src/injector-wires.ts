import {
  InjectionToken,
  Injector,
  inject,
  type OnDestroy,
  runInInjectionContext,
  untracked,
} from "@angular/core";
import type { AnyTypeWire, WireContainer } from "@anywire/core";
import { ContainerAdapter, isolateSingletons, loadWires } from "@anywire/core/adapter";
import { port, type Registry } from "./port.js";

/** What one call of `provideWires` was given, and the keys for which it made providers. */
export interface Listing {
  readonly wires: readonly AnyTypeWire[];
  readonly keys: readonly unknown[];
}

export const LISTINGS: InjectionToken<readonly Listing[]> = new InjectionToken("provideWires");

/** The wires of one injector. It is a service, so that Angular closes it with that injector. */
export class InjectorWires implements OnDestroy {
  readonly #parent = inject(InjectorWires, { skipSelf: true, optional: true });
  readonly #listings = inject(LISTINGS, { self: true });
  readonly #registry: Registry = {
    injector: inject(Injector),
    parent: this.#parent ? this.#parent.#registry : undefined,
    wires: new Map(),
    provided: new Set(this.#listings.flatMap(({ keys }) => keys)),
  };
  #container: WireContainer | undefined;
  #failure: { error: unknown } | undefined;

  /** Made when first needed, since applying may build Angular services, which must be younger than this. */
  get container(): WireContainer {
    if (this.#failure) throw this.#failure.error;
    if (this.#container) return this.#container;
    const isRoot = !this.#parent?.container;
    const container = (this.#container = new ContainerAdapter(port, this.#registry));
    if (isRoot) isolateSingletons(container, (create) => this.run(create), port.kind);
    try {
      const wires = this.#listings.flatMap((listing) => listing.wires);
      this.run(() => loadWires(container, wires));
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
    return container;
  }

  isWithin(other: InjectorWires): boolean {
    return this === other || !!this.#parent?.isWithin(other);
  }

  /** Runs creators in this injector's context, where the signals that they read reach no caller. */
  run<T>(action: () => T): T {
    return untracked(() => runInInjectionContext(this.#registry.injector, action));
  }

  ngOnDestroy(): void {
    // Angular awaits nothing here, and its `ErrorHandler` may be gone by the time a disposer fails.
    this.#container?.dispose().catch((error) => {
      console.error("Anywire could not close an injector's wires:", error);
    });
  }
}
