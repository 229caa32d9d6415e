import { type PlainKey, requireMembers } from "@anywire/core/adapter";
import { SUPPORTED } from "../blueprint.js";
import type { Query, Tag } from "../query.js";
import { baseClassOf, type InversifyContainer } from "../view.js";

// Every part of Inversify 7 and 8 that the adapter uses. A plug-in is given the services.

export interface Container7 extends InversifyContainer {
  register(plugin: new (container: Container7, services: Services) => object): void;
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

export function servicesOf(container: Container7): Services {
  let given: Services | undefined;
  // A subclass may have a `register` of its own.
  baseClassOf(container).prototype.register?.call(
    container,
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

/** The names of the synchronous and the asynchronous form of `unbind` and `unbindAll`. */
export function namesOf(container: Container7, method: string): [now: string, awaited: string] {
  const isVersion7 = "unbindSync" in baseClassOf(container).prototype;
  return isVersion7 ? [`${method}Sync`, method] : [method, `${method}Async`];
}

/** What `getIdentifier()` gives for a binding, which `unbind` takes. */
export function identifierOf({ id }: Binding7): object {
  return { [Symbol.for("@inversifyjs/container/bindingIdentifier")]: true, id };
}

export function tagsOf({ tags = [] }: Query): Map<Tag, unknown> {
  return new Map(tags.map(({ key, value }) => [key, value]));
}

export function argumentOf(query: Query): Argument {
  return {
    kind: query.isMultiple ? 0 : 1,
    value: query.serviceIdentifier,
    name: query.name,
    tags: tagsOf(query),
    optional: !!query.optional,
    chained: !!query.chained,
  };
}

/** Refuses a release that lacks any of the members above. */
export function checkInternals(container: Container7, services: Services): void {
  requireMembers(
    SUPPORTED,
    services,
    "bindingService activationService.add activationService.get activationService.removeAllByServiceId planResultCacheService.set planResultCacheService.clearCache",
  );
  requireMembers(
    SUPPORTED,
    services.bindingService,
    "get getNonParentBindings getNonParentBoundServices getById getByModuleId set removeById removeAllByModuleId removeAllByServiceId clone",
  );
  const sample = new (baseClassOf(container))();
  (sample.bind("" as never) as { toResolvedValue(...args: unknown[]): void }).toResolvedValue(
    acceptAll,
    [""],
  );
  const [binding] = servicesOf(sample).bindingService.get("") ?? [];
  requireMembers(
    SUPPORTED,
    binding,
    "id serviceIdentifier type scope cache.isRight isSatisfiedBy factory metadata.arguments.0.kind metadata.arguments.0.value",
  );
}

const IS_LAZY: unique symbol = Symbol.for("@inversifyjs/common/islazyServiceIdentifier");
const NOTHING: Query = { serviceIdentifier: Symbol("nothing"), optional: true };

/**
 * Has `add` bind a resolved value, which no cached plan then takes up. From 8.1.3, Inversify patches
 * such a plan before the binding's scope and handlers are declared. It clears its plans instead if the
 * patch overflows the stack, so the first injection's key says that it has, until `add` has returned.
 */
export function replanningAround<T>(
  syntax: object,
  queries: readonly Query[],
  add: (queries: readonly Query[]) => T,
): T {
  // Only 7 has this. It needs no help, and 7.7.0 would pass the overflow on.
  if ("toProvider" in syntax) return add(queries);
  const [first = NOTHING, ...rest] = queries;
  let isAdding = true;
  const unwrap = (): unknown => {
    if (isAdding) throw new RangeError("Maximum call stack size exceeded");
    return first.serviceIdentifier;
  };
  try {
    return add([{ ...first, serviceIdentifier: { [IS_LAZY]: true, unwrap } as never }, ...rest]);
  } finally {
    isAdding = false;
  }
}
