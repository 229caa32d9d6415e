import type { NativeKey } from "@anywire/core";
import type { LookupOrigin } from "@anywire/core/adapter";
import { isActivated } from "../../activation.js";
import { queryOf } from "../../query.js";
import { remembered } from "../../remembered.js";
import type { Binding7, Container7, Context7 } from "../internals.js";
import { type NestedLookup, queryForOnly } from "../nested-lookup.js";
import { wireBindingOf } from "../wire-binding.js";
import { Injection, mayReadAncestors, showAncestry, standingFor } from "./ancestry.js";
import { runJoined, SharingBinding, sharingLookupOf } from "./sharing-binding.js";

// This folder carries a request scope, and the ancestors that a constraint reads, from a native
// lookup through a wire into the lookups that the wire makes. Without either, it does nothing.

/** What is known of a container and all its relatives. None of it turns false again. */
type Need = "hasImportingWire" | "hasRequestWire" | "hasRequestBinding" | "readsAncestors";

/** What a container and all its relatives need in order to share their lookups with wires. */
export class SharedLookups {
  private readonly needs: Partial<Record<Need, boolean>> = {};
  /** Inversify caches a plan for each nested lookup, so they are kept, by what their plans depend on. */
  private readonly lookups = new WeakMap<object, Map<NativeKey, NestedLookup>>();
  /** The wires that a lookup has begun with. */
  private readonly roots = new Map<NativeKey, Injection>();

  constructor(private readonly Container: new () => Container7) {}

  get isNeeded(): boolean {
    return !!this.needs.hasRequestWire || this.crossesWires;
  }

  /** Whether a native binding's scope or constraint must reach across a wire. */
  private get crossesWires(): boolean {
    const { hasImportingWire, hasRequestBinding, readsAncestors } = this.needs;
    return !!(hasImportingWire && (hasRequestBinding || readsAncestors));
  }

  /** Takes note of a need, and tells whether that makes cached plans stale. */
  note(need: Need): boolean {
    if (this.needs[need]) return false;
    this.needs[need] = true;
    return this.isNeeded;
  }

  /** The same for what a native binding needs, once its scope and constraint have been declared. */
  noteBinding(binding: Binding7): boolean {
    const isStale = binding.scope === "Request" && this.note("hasRequestBinding");
    if (!mayReadAncestors(binding, this.Container)) return isStale;
    showAncestry(binding, () => this.crossesWires);
    return this.note("readsAncestors") || isStale;
  }

  /** What the planner is given for a binding. */
  present(binding: Binding7): Binding7 {
    const { crossesWires } = this;
    const readsAncestors = crossesWires && !!this.needs.readsAncestors;
    const wire = wireBindingOf(binding);
    // A snapshot holds a copy of the wire's binding.
    if (wire && !this.isNeeded) return wire;
    if (!wire && !(crossesWires && binding.scope === "Request")) return binding;
    // The engine shares a request wire's instance, but not what handlers make of it.
    const keepsValue = !wire || (wire.isRequest && isActivated(wire.serviceIdentifier));
    return new SharingBinding(wire ?? binding, keepsValue, readsAncestors);
  }

  /** Makes a nested lookup that is part of the one that it comes from. With `only`, that binding answers. */
  resolve(context: Context7, key: NativeKey, origin?: LookupOrigin, only?: Binding7): unknown {
    const importer = this.needs.readsAncestors ? this.importerOf(origin) : undefined;
    const query = queryOf(key);
    const make = (): NestedLookup =>
      sharingLookupOf(
        only ? standingFor(Injection.of(query, importer), queryForOnly(only)) : query,
        importer,
      );
    const known =
      only && importer
        ? new Map()
        : remembered(this.lookups, only ?? importer ?? this, () => new Map());
    return runJoined(remembered(known, key, make), context, origin?.lookup);
  }

  /** The injection of the wire that makes a lookup, if a wire makes it. */
  importerOf(origin: LookupOrigin | undefined): Injection | undefined {
    let injection = origin?.request as Injection | undefined;
    for (const { key } of origin?.injections() ?? [])
      injection =
        injection?.child(key) ?? remembered(this.roots, key, () => Injection.of(queryOf(key)));
    return injection;
  }
}
