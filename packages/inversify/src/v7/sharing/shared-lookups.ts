import type { NativeKey } from "@anywire/core";
import type { LookupOrigin, NativeLookup } from "@anywire/core/adapter";
import { queryOf } from "../query.js";
import { Injection, remembered } from "./ancestry.js";
import { siteOfContext, UNBINDABLE } from "./hooks.js";
import { acceptAll, type Binding7, type Context7, EMPTY } from "./internals.js";
import { keyFor, LOOKUP, Probe } from "./probe.js";
import type { Lookup, Shared } from "./relay.js";
import type { Site7 } from "./site.js";

/** Makes the engine's lookups in one container. */
export class Prober {
  /** Set by the first lookup that reaches a wire, or else when it is first needed. */
  knownContext: Context7 | undefined = undefined;
  /** The lookup that the probe about to run belongs to. */
  private joining: Shared | undefined = undefined;
  /** Inversify caches a plan for each probe, so they are kept, by what their plans depend on. */
  private probes: WeakMap<object, Map<NativeKey, Probe>> | undefined = undefined;
  /** The wires that a lookup has begun with. */
  private roots: Map<NativeKey, Injection> | undefined = undefined;
  private isAutobinding: boolean | undefined = undefined;

  constructor(private readonly site: Site7) {}

  get context(): Context7 {
    if (!this.knownContext) {
      const { family, container } = this.site;
      const binding = {
        type: "DynamicValue",
        scope: "Transient",
        isSatisfiedBy: acceptAll,
        value: siteOfContext,
      };
      family.Container.prototype.get.call(
        container,
        keyFor("context", () => [binding as unknown as Binding7]),
      );
    }
    return this.knownContext as Context7;
  }

  get lookupBinding(): Binding7 {
    const value = (context: Context7): Lookup => {
      const shared = this.joining ?? {};
      this.joining = undefined;
      siteOfContext(context);
      return { site: this.site, shared };
    };
    return {
      id: LOOKUP,
      serviceIdentifier: LOOKUP,
      type: "DynamicValue",
      scope: "Request",
      cache: EMPTY,
      isSatisfiedBy: acceptAll,
      value,
    };
  }

  resolve(key: NativeKey, lookup: NativeLookup, only?: Binding7): unknown {
    const { plans, family } = this.site;
    plans.readNewBindings();
    const isTracked = family.hasRequestScope || family.readsAncestors;
    const origin = isTracked ? lookup.origin?.() : undefined;
    const importer = family.readsAncestors ? this.importerOf(origin) : undefined;
    const newProbe = (): Probe => new Probe(queryOf(key), importer, only);
    if (only && importer) return this.run(newProbe(), origin?.lookup);

    const subject = only ?? importer ?? this;
    const probes = remembered((this.probes ??= new WeakMap()), subject, () => new Map());
    return this.run(remembered(probes, key, newProbe), origin?.lookup);
  }

  run(probe: Probe, shared: Shared | undefined): unknown {
    const { context } = this;
    this.joining = shared;
    try {
      return probe.run(context);
    } finally {
      this.joining = undefined;
    }
  }

  /** The injection of the wire that makes a lookup, if a wire makes it. */
  importerOf(origin: LookupOrigin | undefined): Injection | undefined {
    let injection = origin?.request as Injection | undefined;
    for (const { key } of origin?.injections() ?? []) {
      injection =
        injection?.child(key) ??
        remembered((this.roots ??= new Map()), key, () => Injection.of(queryOf(key)));
    }
    return injection;
  }

  autobinds(): boolean {
    return (this.isAutobinding ??= !!this.context.get(
      Object.assign(class {}, { [UNBINDABLE]: true }),
      { optional: true },
    ));
  }
}
