import type { PlainKey } from "@anywire/core/adapter";
import { Injection } from "./ancestry.js";
import { type Binding7, type Cache7, type Constraints, EMPTY } from "./internals.js";
import { LOOKUP_ARGUMENT, Probe } from "./probe.js";
import type { Site7 } from "./site.js";
import { wireBindingOf } from "./wire-binding.js";

// Inversify's request scope cannot be reached from outside a lookup, and a wire's native imports
// are lookups of their own. So where both are in use, the planner is given a relay in place of
// each wire and each request-scoped binding, and the relays share one `Lookup`.

/** A native lookup. `shared` is the same for the lookups that its wires make. */
export interface Lookup {
  readonly site: Site7;
  readonly shared: Shared;
}

export interface Shared {
  requestScope?: Map<unknown, unknown>;
}

const METADATA = { arguments: [LOOKUP_ARGUMENT] };
/** A request-scoped binding is activated when its probe runs it, and not again under this key. */
const NO_HANDLERS: unique symbol = Symbol("a request-scoped binding");

/** Made anew for each place in a plan, so that it can remember what is injected there. */
export class Relay implements Binding7 {
  readonly id = this;
  readonly type = "ResolvedValue";
  readonly metadata = METADATA;
  readonly serviceIdentifier: PlainKey;
  readonly scope: string | undefined;
  private probe: Probe | undefined;

  /** With `keepsValue`, it gives one value for each `Lookup`, as a request-scoped binding does. */
  constructor(
    private readonly binding: Binding7,
    private readonly keepsValue: boolean,
    private readonly readsAncestors: boolean,
    private injection?: Injection,
  ) {
    this.serviceIdentifier = keepsValue ? NO_HANDLERS : binding.serviceIdentifier;
    this.scope = keepsValue ? "Transient" : binding.scope;
  }

  isSatisfiedBy(constraints: Constraints): boolean {
    if (!this.binding.isSatisfiedBy(constraints)) return false;
    if (this.readsAncestors) this.injection = Injection.copyOf(constraints);
    return true;
  }

  /** Some versions call it with no `this`. */
  readonly factory = (lookup: Lookup): unknown => this.answer(lookup);

  private answer({ site, shared }: Lookup): unknown {
    const { binding, injection } = this;
    const wire = wireBindingOf(binding);
    if (wire && !this.keepsValue) return wire.answer(site, shared, injection);

    const values = (shared.requestScope ??= new Map());
    if (!values.has(binding.id)) {
      const query = { serviceIdentifier: binding.serviceIdentifier };
      const only = wire ? new Relay(wire, false, false, injection) : binding;
      this.probe ??= new Probe(query, injection?.getAncestor(), only, injection);
      values.set(binding.id, site.prober.run(this.probe, shared));
    }
    return values.get(binding.id);
  }

  get onDeactivation(): Binding7["onDeactivation"] {
    return this.binding.onDeactivation;
  }

  get cache(): Cache7 {
    return this.binding.cache ?? EMPTY;
  }

  set cache(cache: Cache7) {
    this.binding.cache = cache;
  }
}
