import { type ContainerPort, contextOf } from "@anywire/core/adapter";
import { isActivated } from "../activation.js";
import { lineageOf } from "../site.js";
import { mayReadAncestors, showAncestry } from "./ancestry.js";
import type { Binding7, Container7, PlanCache } from "./internals.js";
import { Relay } from "./relay.js";
import type { Site7 } from "./site.js";
import { wireBindingOf } from "./wire-binding.js";

/** What a container and all its relatives have in common. The flags never turn false again. */
export interface Family {
  readonly port: ContainerPort<object>;
  readonly Container: new (options?: object) => Container7;
  /** Whether the engine has registered a wire. Until then, plans are left as they are. */
  hasWires?: boolean;
  hasRequestScope?: boolean;
  readsAncestors?: boolean;
}

/** Decides what the planner is told of one container's bindings, and when its plans are stale. */
export class Plans {
  private cache: PlanCache | undefined = undefined;
  /** Whether a cached plan may rest on this container's bindings. */
  private isConsulted = true;
  /** Bindings whose scope and constraint, which are declared after them, have not been read yet. */
  private unread: Binding7[] = [];

  constructor(private readonly site: Site7) {}

  noteCache(cache: PlanCache): void {
    if (this.cache) return;
    this.cache = cache;
    const { invalidateServiceBinding } = cache;
    // Inversify would patch its plans with the binding itself, where they may need a relay.
    cache.invalidateServiceBinding = (change) =>
      this.site.family.hasWires
        ? cache.clearCache()
        : invalidateServiceBinding?.call(cache, change);
  }

  noteNew(binding: Binding7): void {
    this.unread.push(binding);
  }

  /** What the planner is given for this container's bindings of a key. */
  present(bindings: Binding7[] | undefined): Binding7[] | undefined {
    this.isConsulted = true;
    this.readNewBindings();
    const { hasWires, hasRequestScope, readsAncestors = false } = this.site.family;
    if (!bindings || !hasWires) return bindings;
    return bindings.map((each) => {
      const wire = wireBindingOf(each);
      if (!wire) return each.scope === "Request" ? new Relay(each, true, readsAncestors) : each;
      // The engine shares a request wire's instance, but not what handlers make of it.
      const keepsValue = wire.isRequest && isActivated(wire.serviceIdentifier);
      return hasRequestScope || readsAncestors ? new Relay(wire, keepsValue, readsAncestors) : wire;
    });
  }

  /** Brings the family's flags up to date with this container and its ancestors. */
  readNewBindings(): void {
    const { site } = this;
    site.parent?.plans.readNewBindings();
    for (let binding = this.unread.pop(); binding; binding = this.unread.pop()) {
      if (wireBindingOf(binding)) continue;
      if (binding.scope === "Request") this.raise("hasRequestScope");
      if (mayReadAncestors(binding, site.family.Container)) {
        showAncestry(binding);
        this.raise("readsAncestors");
      }
      // The wires that it imports must be bound before they are planned.
      const needsEngine = site.placementOf(binding)?.blueprint.needsEngine;
      if (needsEngine && isUnderAdapter(site)) contextOf(site.family.port, site);
    }
  }

  raise(flag: "hasWires" | "hasRequestScope" | "readsAncestors"): void {
    const { family } = this.site;
    if (family[flag]) return;
    family[flag] = true;
    for (const cache of this.knownCaches()) cache.clearCache();
  }

  /** For a change that Inversify was not told of. */
  forget(): void {
    if (!this.isConsulted) return;
    this.isConsulted = false;
    this.knownCaches()[0]?.clearCache();
  }

  /** This container's and its ancestors', nearest first. */
  private knownCaches(): PlanCache[] {
    return (lineageOf(this.site) as Site7[]).flatMap(({ plans }) => plans.cache ?? []);
  }
}

export function isUnderAdapter(site: Site7): boolean {
  return lineageOf(site).some(({ shutdown }) => shutdown);
}
