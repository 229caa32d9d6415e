import { type PlainKey, requireMembers } from "@anywire/core/adapter";
import type { DependencyContainer, Lifecycle } from "tsyringe";

/** tsyringe's `Lifecycle`, repeated so that importing the adapter does not load tsyringe. */
export const LIFECYCLES: Record<"transient" | "singleton" | "request" | "scoped", Lifecycle> = {
  transient: 0,
  singleton: 1,
  request: 2,
  scoped: 3,
};

/** What one call of `resolve` shares among all that it builds. */
export interface Resolution {
  readonly scopedResolutions: Map<unknown, unknown>;
}

export interface Registration {
  readonly provider: object;
  readonly options: { readonly lifecycle: Lifecycle };
  instance?: unknown;
}

/** Lists by key. Merely reading a key through its methods gives that key an empty list. */
export interface Registry<T> {
  readonly _registryMap: Map<PlainKey, T[]>;
  entries(): Iterable<[PlainKey, T[]]>;
  set(key: PlainKey, item: T): void;
  clear(): void;
}

/** The private members that the adapter uses. They are the same from tsyringe 4.7 on. */
export interface Internals {
  readonly parent: DependencyContainer | undefined;
  readonly disposables: Set<{ dispose(): unknown }>;
  readonly _registry: Registry<Registration>;
  readonly interceptors: Record<"preResolution" | "postResolution", Registry<unknown>>;
  ensureNotDisposed(): void;
  resolve(key: PlainKey, resolution: Resolution): unknown;
  resolveRegistration(registration: Registration, resolution: Resolution): unknown;
  construct(target: object, resolution: Resolution): unknown;
}

const SUPPORTED = "tsyringe 4.7 to 4.10";

/** Refuses a release that lacks any of those. */
export function checkInternals(container: DependencyContainer): void {
  requireMembers(
    SUPPORTED,
    container,
    "parent disposables _registry._registryMap _registry.entries _registry.set _registry.setAll _registry.clear interceptors.preResolution._registryMap interceptors.postResolution._registryMap ensureNotDisposed resolveRegistration construct",
  );
  const sample = container.createChildContainer().register("", { useValue: 0 });
  internalsOf(sample).resolveRegistration = (_, resolution) => resolution;
  requireMembers(SUPPORTED, sample.resolve(""), "scopedResolutions");
}

export function internalsOf(container: DependencyContainer): Internals {
  return container as unknown as Internals;
}

/** A container's own registrations of a key, oldest first. */
export function registrationsOf(container: DependencyContainer, key: PlainKey): Registration[] {
  return internalsOf(container)._registry._registryMap.get(key) ?? [];
}

/** A container and then its ancestors. */
export function lineOf(container: DependencyContainer | undefined): DependencyContainer[] {
  return container ? [container, ...lineOf(internalsOf(container).parent)] : [];
}

export function newResolution(): Resolution {
  return { scopedResolutions: new Map() };
}
