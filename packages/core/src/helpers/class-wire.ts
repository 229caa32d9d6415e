import { refuse } from "../errors.js";
import { isThenable, Pending } from "../thenable.js";
import {
  type Creation,
  defineWire,
  labelOfToken,
  OPTIONS,
  type WireOptions,
} from "../wire/define.js";
import { isNoImport, labelOf, type Need, refuseImport } from "../wire/recipe.js";
import type { TypeWire, WireImport } from "../wire/types.js";
import { assertNoLoneScope } from "./lone-scope.js";

/** The type of a member, protected and private ones included, which `keyof` leaves out. */
export type MemberOf<T, K extends string> = (T & Record<string, { "no such member": K }>)[K];

/** An import that is no wire, as `optional` gives, may be absent: the property keeps its default. */
type PropertyImport<V> = WireImport<V> | (Omit<WireImport<V>, "~import"> & { apply?: undefined });

/** What a class's wire can do with an instance before anyone else gets it. */
export interface ClassOptions<T, P extends string, M extends string> {
  /** Assigned after construction, in this order. An absent `optional` keeps the default. */
  properties?: { readonly [K in P]: NoInfer<PropertyImport<MemberOf<T, K>>> };
  /** Runs last: a method's name, or a function of the instance. A promise from it is awaited. */
  init?:
    | (M & NoInfer<MemberOf<T, M> extends () => unknown ? unknown : { "no such method": M }>)
    | ((instance: NoInfer<T>) => unknown);
}

type Instance = Record<string | symbol, unknown>;
type Member = readonly [name: string | symbol, need: Need];
type Constructor = new (...values: unknown[]) => Instance;
type Init = string | ((instance: Instance) => unknown);

const NO_MEMBERS: readonly Member[] = [];
const CLASS_OPTIONS: readonly string[] = [...OPTIONS, "properties", "init"];

/** A wire for `new Class(...)`, with one import for each argument. Labelled by the class's name. */
export function classWireOf<
  T,
  A extends unknown[],
  P extends string = never,
  M extends string = never,
>(
  Class: new (...args: A) => T,
  wires: { readonly [K in keyof A]: WireImport<A[K]> },
  options?: Partial<WireOptions<T>> & ClassOptions<T, P, M>,
): TypeWire<T>;
export function classWireOf(
  Class: Constructor,
  wires: readonly WireImport[],
  given?: Partial<WireOptions<Instance>> & ClassOptions<Instance, string, string>,
): TypeWire<Instance> {
  if (typeof Class !== "function" || !Array.isArray(wires)) {
    refuse("classWireOf", "pass a class and an array of wires, one for each argument.");
  }
  assertNoLoneScope(Class.name, given);
  const options = given || {};
  const token = options.token ?? (Class.name || "class");
  const label = labelOfToken(token, options, CLASS_OPTIONS);
  const { properties, init } = options;
  if (init && typeof init !== "function" && typeof init !== "string") {
    refuse(label, "init must be a method's name or a function.");
  }
  const members = properties === undefined ? NO_MEMBERS : membersOf(label, properties);

  const isPlain = !members.length && !init;
  const create = isPlain
    ? plainCreatorOf(Class)
    : finishingCreatorOf(label, Class, wires.length, members, init);
  const imports = isPlain ? wires : [...wires, ...members.map(([, need]) => need)];
  const creation = { create, takesImports: true, ignoresContext: true, Class, isPlain };
  return defineWire(token, label, imports as WireImport[], creation as Creation, options);
}

function plainCreatorOf(Class: Constructor): (values: unknown[]) => unknown {
  return (values) => construct(Class, values);
}

/** Constructs with the first `count` values, assigns the rest, and then runs `init`. */
function finishingCreatorOf(
  label: string,
  Class: Constructor,
  count: number,
  members: readonly Member[],
  init: Init | undefined,
): (values: unknown[]) => unknown {
  const creatorOf =
    (once: typeof promiseOnce | typeof pendingOnce) =>
    (values: unknown[]): unknown => {
      const instance = construct(Class, values.slice(0, count));
      assign(instance, members, values.slice(count));
      const result = init && initialise(label, instance, init);
      return isThenable(result) ? once(Promise.resolve(result), instance) : instance;
    };
  return Object.assign(creatorOf(promiseOnce), {
    asIs: creatorOf(pendingOnce),
    properties: [...Array(count), ...members.map(([name]) => name)],
  });
}

function membersOf(label: string, properties: object): Member[] {
  if (!properties || typeof properties !== "object" || Array.isArray(properties)) {
    refuse(label, "properties must be an object, with a wire under each property's name.");
  }
  return Reflect.ownKeys({ ...properties }).map((name) => {
    const need = (properties as Instance)[name] as Need;
    if (isNoImport(need)) refuseImport(label, labelOf(name));
    return [name, need];
  });
}

function promiseOnce(ready: Promise<unknown>, instance: Instance): Promise<Instance> {
  return ready.then(() => instance);
}

/** An `asIs` wire would take a promise for its value, and a promise would call the instance's `then`. */
function pendingOnce(ready: Promise<unknown>, instance: Instance): Pending {
  return new Pending(ready.then(() => [instance]));
}

/** V8 constructs more quickly from plain arguments than from a spread. */
function construct(Class: Constructor, values: unknown[]): Instance {
  switch (values.length) {
    case 0:
      return new Class();
    case 1:
      return new Class(values[0]);
    case 2:
      return new Class(values[0], values[1]);
    case 3:
      return new Class(values[0], values[1], values[2]);
    case 4:
      return new Class(values[0], values[1], values[2], values[3]);
    default:
      return new Class(...values);
  }
}

function assign(instance: Instance, members: readonly Member[], values: unknown[]): void {
  for (const [at, [name, need]] of members.entries()) {
    const isAbsent = values[at] === undefined && need.read && need.kind === "optional";
    if (!isAbsent) instance[name] = values[at];
  }
}

function initialise(label: string, instance: Instance, init: Init): unknown {
  if (typeof init === "string" && typeof instance[init] !== "function") {
    refuse(label, `init names "${init}", which is no method of it.`);
  }
  return typeof init === "string" ? (instance[init] as () => unknown)() : init(instance);
}
