import type { PlanCache } from "./internals.js";

/** What a container and all its relatives have in common. */
interface Family {
  /** Whether any plan may hold a binding that Inversify does not know to be there. */
  hasForeignPlans?: boolean;
}

/** Clears one container's cached plans when a change that Inversify was not told of makes them stale. */
export class Plans {
  /** Whether a cached plan may rest on this container's bindings. */
  isConsulted = true;
  private cache: PlanCache | undefined;

  constructor(
    private readonly parent: Plans | undefined,
    private readonly family: Family,
  ) {}

  noteCache(cache: PlanCache): void {
    if (this.cache) return;
    this.cache = cache;
    const { invalidateServiceBinding } = cache;
    // Inversify would patch its plans with the binding itself, where they may need a stand-in.
    cache.invalidateServiceBinding = (change) =>
      this.family.hasForeignPlans
        ? cache.clearCache()
        : invalidateServiceBinding?.call(cache, change);
  }

  /** Clears the plans of this container and of those below it. */
  forget(): void {
    if (!this.isConsulted) return;
    this.isConsulted = false;
    this.knownCaches()[0]?.clearCache();
  }

  /** Clears those of its ancestors too. */
  forgetAll(): void {
    for (const cache of this.knownCaches()) cache.clearCache();
  }

  /** This container's and its ancestors', nearest first. */
  private knownCaches(): PlanCache[] {
    const above = this.parent?.knownCaches() ?? [];
    return this.cache ? [this.cache, ...above] : above;
  }
}
