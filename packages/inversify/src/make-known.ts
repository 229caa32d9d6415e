import type { WireScope } from "@anywire/core";
import {
  checkpointOf,
  labelOf,
  type NativeLookup,
  nativeChanged,
  type PlainKey,
  type PortedKey,
  type Provide,
  placeWire,
} from "@anywire/core/adapter";
import { isBound } from "./lookups.js";
import { KIND, type Placement } from "./placement.js";
import type { Query } from "./query.js";
import {
  type NativeBinding,
  nearestBindings,
  SITE,
  type Site,
  type Sited,
  type Spot,
} from "./site.js";

// An adapter knows the wires that `toWire` bound in its container, so that it can check, draw,
// look up and replace them. Inversify still creates and keeps their instances.

export function adoptPlacements(site: Site): void {
  for (const key of [...site.keys()]) {
    for (const binding of site.bindingsOf(key)) adoptPlacement(site, binding);
  }
}

export function adoptPlacement(site: Site, binding: NativeBinding): void {
  const placement = site.shutdown && site.placementOf(binding);
  if (!placement || site.placements?.has(placement)) return;
  const key = new PlacedKey(site, placement, binding.serviceIdentifier);
  const forget = placeWire(site.handle, placement.blueprint.wire, key, () => key.vacate());
  (site.placements ??= new Map()).set(placement, forget);
}

export function forgetPlacement(site: Site, binding: NativeBinding): void {
  const placement = site.placements && site.placementOf(binding);
  if (!placement) return;
  const forget = site.placements?.get(placement);
  site.placements?.delete(placement);
  forget?.();
}

export function forgetPlacements(site: Site): void {
  const { placements } = site;
  site.placements = undefined;
  for (const forget of placements?.values() ?? []) forget();
}

/** Notes a site's wires. The function returned goes back to them after a `restore`. */
export function checkpoint(site: Site): () => void {
  const rewind = checkpointOf(site.handle);
  const placements = site.placements && [...site.placements];
  return () => {
    site.placements = new Map(placements);
    rewind();
    // Bindings that were removed since then are back, and no one has been told.
    for (const key of site.keys()) {
      if (!site.bindingsOf(key).every((each) => site.providerOf(each)))
        nativeChanged(site.handle, key);
    }
    adoptPlacements(site);
  };
}

/** The key of one placement, among whatever else is bound to its own key. */
class PlacedKey implements PortedKey<object> {
  readonly kind = KIND;
  readonly name: string;
  readonly query: Query;
  /** Where the placement stood, once it has been removed for the engine. */
  private spot: Spot | undefined;
  /** What the engine has registered in its place, here or in a child. */
  private replacements: WeakSet<Provide<object>> | undefined;

  constructor(
    private readonly owner: Site,
    private readonly placement: Placement,
    readonly within: PlainKey,
  ) {
    this.name = labelOf(within);
    this.query = { serviceIdentifier: within };
  }

  private get binding(): NativeBinding | undefined {
    const { owner, placement } = this;
    return owner.bindingsOf(this.within).find((each) => owner.placementOf(each) === placement);
  }

  private replacementIn(site: Site): NativeBinding | undefined {
    const isReplacement = (binding: NativeBinding): boolean =>
      !!this.replacements?.has(site.providerOf(binding) as Provide<object>);
    return nearestBindings(site, this.within).find(isReplacement);
  }

  has(asked: Sited<Site>): boolean {
    const site = asked[SITE] as Site;
    return !!(this.binding ?? this.replacementIn(site)) || isBound(site, this.query);
  }

  get(asked: Sited<Site>, _key: unknown, lookup: NativeLookup): unknown {
    const { owner, query } = this;
    const site = asked[SITE] as Site;
    const binding = this.replacementIn(site) ?? this.binding;
    // Where the plain key means this binding, asking for that sees a child's override too.
    const isPlain =
      !binding || (owner.bindingsOf(this.within).length === 1 && owner.answers(binding, query));
    return site.resolve(this, lookup, isPlain ? undefined : binding);
  }

  register(
    container: Sited<Site>,
    _key: unknown,
    provide: Provide<object>,
    scope: WireScope,
  ): () => void {
    const site = container[SITE] as Site;
    (this.replacements ??= new WeakSet()).add(provide);
    const spot =
      site === this.owner ? this.spot : { index: 0, binding: this.binding ?? this.spot?.binding };
    return site.add(this.query, provide, scope, spot);
  }

  vacate(): void {
    const { owner, binding } = this;
    if (!binding) return;
    this.spot = { binding, index: owner.bindingsOf(this.within).indexOf(binding) };
    // The engine is removing its own binding, so there is nothing for it to forget.
    owner.placements?.delete(this.placement);
    owner.unbind(binding);
  }
}
