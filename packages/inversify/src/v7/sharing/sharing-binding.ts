import type { PlainKey } from "@anywire/core/adapter";
import { labelOf } from "@anywire/core/adapter";
import type { Query } from "../../query.js";
import {
  type Argument,
  argumentOf,
  type Binding7,
  type Cache7,
  type Constraints,
  type Context7,
  EMPTY,
} from "../internals.js";
import { NestedLookup, queryForOnly } from "../nested-lookup.js";
import { dynamicKey } from "../special-keys.js";
import { wireBindingOf } from "../wire-binding.js";
import { Injection, standingFor } from "./ancestry.js";

// Inversify's request scope cannot be reached from outside a lookup, and a wire's native imports
// are nested lookups. So the planner is given a `SharingBinding` in place of each wire and each
// request-scoped binding, and those of a lookup and of its nested lookups have one `Shared`.

export interface Shared {
  requestScope?: Map<unknown, unknown>;
}

/** What each `SharingBinding` is injected with. */
interface Lookup {
  readonly context: Context7;
  readonly shared: Shared;
}

/** What the nested lookup that is about to run belongs to. */
let joining: Shared | undefined;

const LOOKUP: Query = {
  serviceIdentifier: /* @__PURE__ */ dynamicKey((context): Lookup => {
    const shared = joining ?? {};
    joining = undefined;
    return { context, shared };
  }, "Request"),
};

/** A nested lookup whose constraints see `importer` above it, and which can join another's scope. */
export function sharingLookupOf(query: Query, importer: Constraints | undefined): NestedLookup {
  const name = importer ? labelOf(importer.serviceIdentifier as PlainKey) : "a wire";
  // It joins before anything else runs.
  return standingFor(importer ?? null, new NestedLookup(name, LOOKUP, query));
}

export function runJoined(
  lookup: NestedLookup,
  context: Context7,
  shared: Shared | undefined,
): unknown {
  joining = shared;
  try {
    return lookup.run(context);
  } finally {
    joining = undefined;
  }
}

const BUILT: Cache7 = { isRight: true, value: undefined };

/** Made anew for each place in a plan, so that it can remember what is injected there. */
export class SharingBinding implements Binding7 {
  readonly id = this;
  readonly type = "ResolvedValue";
  readonly serviceIdentifier: PlainKey;
  readonly scope: string | undefined;
  private lookup: NestedLookup | undefined;
  private arguments: Argument[] | undefined;

  /** With `keepsValue`, it gives one value for each `Shared`, as a request-scoped binding does. */
  constructor(
    private readonly binding: Binding7,
    private readonly keepsValue: boolean,
    private readonly readsAncestors: boolean,
    private injection?: Injection,
  ) {
    const key = binding.serviceIdentifier;
    // A request-scoped binding is activated when its nested lookup runs it, and not again under its key.
    this.serviceIdentifier = keepsValue ? Symbol(labelOf(key)) : key;
    this.scope = keepsValue ? "Transient" : binding.scope;
  }

  /**
   * A native binding is planned here too, as a singleton that seems built and so never runs. Autobind,
   * a missing binding and a cycle are then dealt with as they are without it.
   */
  get metadata(): { readonly arguments: readonly Argument[] } {
    const { binding, injection } = this;
    if (!this.arguments) {
      const queries = [LOOKUP];
      if (!wireBindingOf(binding)) {
        const plannedOnly = { ...binding, scope: "Singleton", cache: BUILT };
        queries.push(
          standingFor(
            injection,
            queryForOnly(plannedOnly, `${labelOf(binding.serviceIdentifier)} (shared)`),
          ),
        );
      }
      this.arguments = queries.map(argumentOf);
    }
    return { arguments: this.arguments };
  }

  isSatisfiedBy(constraints: Constraints): boolean {
    if (!this.binding.isSatisfiedBy(constraints)) return false;
    if (this.readsAncestors) this.injection = Injection.seenIn(constraints);
    return true;
  }

  /** Some versions call it with no `this`. */
  readonly factory = (lookup: Lookup): unknown => this.answer(lookup);

  private answer({ context, shared }: Lookup): unknown {
    const { binding, injection } = this;
    const wire = wireBindingOf(binding);
    if (wire && !this.keepsValue) return wire.value(context, shared, injection);

    const values = (shared.requestScope ??= new Map());
    if (!values.has(binding.id)) {
      const only = wire ? new SharingBinding(wire, false, false, injection) : binding;
      this.lookup ??= sharingLookupOf(
        standingFor(injection, queryForOnly(only)),
        injection?.getAncestor(),
      );
      values.set(binding.id, runJoined(this.lookup, context, shared));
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
