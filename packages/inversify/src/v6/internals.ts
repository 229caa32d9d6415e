import { type PlainKey, requireMembers } from "@anywire/core/adapter";
import { SUPPORTED } from "../blueprint.js";
import type { Tag } from "../query.js";
import { baseClassOf, type InversifyContainer } from "../view.js";

// Every part of Inversify 6 that the adapter uses. Those with an underscore are private to it.

export interface Container6 extends InversifyContainer {
  parent: Container6 | null;
  readonly options: { readonly autoBindInjectable?: boolean };
  createChild(): Container6;
  _bindingDictionary: Dictionary<Binding6>;
  readonly _activations: Dictionary<unknown>;
  readonly _metadataReader: MetadataReader;
  /** `get`, but with a promise for a pending value. */
  _get(args: object): unknown;
  /** The same, without middleware. */
  _planAndResolve(): (args: object) => unknown;
  _deactivateSingletons(bindings: readonly Binding6[]): void;
}

export interface Dictionary<T> {
  getMap(): Map<PlainKey, T[]>;
  add(key: PlainKey, value: T): void;
  remove(key: PlainKey): void;
  removeByCondition(condition: (value: T) => boolean): T[];
  clone(): Dictionary<T>;
}

export type DynamicValue = (this: Binding6, context: Context6) => unknown;

export interface Binding6 {
  readonly serviceIdentifier: PlainKey;
  moduleId?: unknown;
  readonly type: string;
  readonly scope: string;
  activated: boolean;
  cache: unknown;
  /** `whenInjectedInto(Class)` compares with it, whatever the binding's type. */
  implementationType: unknown;
  readonly dynamicValue: DynamicValue | null;
  constraint(request: Request6): boolean;
  onActivation: ((context: Context6, value: unknown) => unknown) | null;
  onDeactivation: ((value: unknown) => unknown) | null;
}

export interface Context6 {
  container: Container6;
  plan: Plan6;
  currentRequest: Request6;
}

export interface Plan6 {
  readonly rootRequest: Request6;
}

/** Where one lookup keeps its request-scoped values. */
export type RequestScope = Map<unknown, unknown>;

export interface Request6 {
  readonly serviceIdentifier: PlainKey;
  readonly parentContext: Context6;
  readonly parentRequest: Request6 | null;
  readonly bindings: readonly Pick<Binding6, "serviceIdentifier" | "implementationType">[];
  readonly childRequests: readonly Request6[];
  readonly target: Target6;
  /** Only the first request of a lookup has one. */
  readonly requestScope: RequestScope | null;
}

export interface Target6 {
  isNamed(): boolean;
  isTagged(): boolean;
  matchesTag(key: Tag): (value: unknown) => boolean;
}

/** One decorator on a parameter. */
export interface Metadata6 {
  readonly key: Tag;
  readonly value: unknown;
}

export interface MetadataReader {
  getConstructorMetadata(Class: unknown): object;
  getPropertiesMetadata(Class: unknown): object;
}

/** Told by a field, since a subclass may have any method. */
export function isVersion6(container: object): boolean {
  return "_bindingDictionary" in container;
}

/** The binding that `bind` has added, unless a test's stub stands in for that. */
export function bindingOf(syntax: object): Binding6 | undefined {
  const { _binding } = syntax as { _binding?: Binding6 };
  return typeof _binding?.type === "string" ? _binding : undefined;
}

const checked = new WeakSet<object>();

/** Refuses a release that lacks any of the members above. */
export function checkInternals(container: Container6): void {
  const Class = baseClassOf(container);
  if (checked.has(Class)) return;
  requireMembers(
    SUPPORTED,
    container,
    "_activations.getMap _metadataReader _get _planAndResolve _deactivateSingletons",
  );
  requireMembers(
    SUPPORTED,
    container._bindingDictionary,
    "getMap add remove removeByCondition clone",
  );
  requireMembers(
    SUPPORTED,
    bindingOf(new Class().bind("" as never) as object),
    "activated cache implementationType dynamicValue constraint onActivation onDeactivation",
  );
  checked.add(Class);
}
