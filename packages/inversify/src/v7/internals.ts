import type { PlainKey } from "@anywire/core/adapter";
import type { Tag } from "../query.js";
import type { InversifyContainer } from "../site.js";

// The parts of Inversify 7 and 8 that the adapter uses. A plug-in is given the services.

export interface Container7 extends InversifyContainer {
  register(plugin: new (container: Container7, services: Services) => object): void;
  /** The synchronous form on 8, and the asynchronous one on 7. */
  unbind(identifier: object): unknown;
  /** Only on 7. */
  unbindSync?(identifier: object): void;
}

export interface Services {
  readonly bindingService: BindingService;
  readonly activationService: ActivationService;
  readonly planResultCacheService: PlanCache;
}

export interface BindingService {
  /** Asks `getNonParentBindings` of itself and then of each ancestor, until one answers. */
  get(key: unknown): Iterable<Binding7> | undefined;
  getNonParentBindings(key: unknown): Binding7[] | undefined;
  /** Called by `unbindAll` alone. */
  getNonParentBoundServices(): Iterable<unknown>;
  getById(id: unknown): Iterable<Binding7> | undefined;
  getByModuleId(moduleId: unknown): Iterable<Binding7> | undefined;
  set(binding: Binding7): void;
  removeById(id: unknown): void;
  removeAllByModuleId(moduleId: unknown): void;
  removeAllByServiceId(key: unknown): void;
  /** Called by `snapshot` alone. */
  clone(): BindingService;
}

export interface ActivationService {
  add(handler: unknown, relation: { serviceId: PlainKey }): void;
  get(key: PlainKey): Iterable<unknown> | undefined;
  removeAllByServiceId(key: PlainKey): void;
}

/** A container's plans. Clearing or invalidating them does the same for its children's. */
export interface PlanCache {
  set(options: { serviceIdentifier: unknown }, plan: unknown): void;
  clearCache(): void;
  /** Absent on 7.6, which clears the cache at every change. */
  invalidateServiceBinding?(change: unknown): void;
}

export interface Cache7 {
  readonly isRight: boolean;
  readonly value: unknown;
}

export interface Binding7 {
  readonly id: unknown;
  readonly serviceIdentifier: PlainKey;
  readonly moduleId?: unknown;
  readonly type: string;
  readonly scope?: string;
  cache?: Cache7;
  isSatisfiedBy(constraints: Constraints): boolean;
  onDeactivation?(value: unknown): unknown;
  /** Of a `DynamicValue`. */
  value?(context: Context7): unknown;
  /** Of a `ResolvedValue`, which is called with what its `metadata` injects. */
  factory?(...values: never[]): unknown;
  readonly metadata?: { readonly arguments: readonly Argument[] };
  /** Of a `ServiceRedirection`. */
  readonly targetServiceIdentifier?: PlainKey;
}

export interface Argument {
  /** 0 for a multi-injection, 1 for a single one. */
  readonly kind: 0 | 1;
  readonly value: unknown;
  readonly name: Tag | undefined;
  readonly tags: Map<Tag, unknown>;
  readonly optional: boolean;
  readonly chained: boolean;
}

/** One injection, as a constraint sees it. */
export interface Constraints {
  readonly serviceIdentifier: unknown;
  readonly name: Tag | undefined;
  readonly tags: Map<Tag, unknown>;
  getAncestor(): Constraints | undefined;
}

/** What a factory is given: the lookups of the container that was asked, and no way to it. */
export interface Context7 {
  get(key: unknown, options?: object): unknown;
  getAll(key: unknown, options?: object): unknown;
  getAsync(key: unknown, options?: object): unknown;
  getAllAsync(key: unknown, options?: object): unknown;
}

const IS_PLUGIN: unique symbol = Symbol.for("@inversifyjs/plugin/isPlugin");

export const EMPTY: Cache7 = { isRight: false, value: undefined };

export function acceptAll(): boolean {
  return true;
}

/** Inversify's own `Container`, whatever subclass a container is of. */
export function baseClassOf(container: Container7): new (options?: object) => Container7 {
  let Class = container.constructor;
  while (Object.getPrototypeOf(Class).prototype) Class = Object.getPrototypeOf(Class);
  return Class as new () => Container7;
}

export function servicesOf(container: Container7): Services {
  let given: Services | undefined;
  container.register(
    class {
      readonly [IS_PLUGIN] = true;
      constructor(_container: Container7, services: Services) {
        given = services;
      }
      load(): void {}
    },
  );
  return given as Services;
}
