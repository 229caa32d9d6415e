import type { AnyTypeWire, AnyTypeWireGroup, WireContainer } from "@anywire/core";
import { some } from "../text.js";
import type { Core } from "./cores.js";
import { adapterOverPlacedWires } from "./inversify.js";

/** What some modules export. A later wire overrides an earlier one. */
export interface ExportedWiring {
  readonly wires: readonly AnyTypeWire[];
  readonly containers: readonly WireContainer[];
}

/** The names of the modules' exports, and the one that `--export` chose. */
interface Exports {
  readonly names: readonly string[];
  readonly only: string | undefined;
}

// By shape, since the module may use another copy of the core.
const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
const hasMember = (value: unknown, name: string): boolean => isObject(value) && name in value;
const isWire = (value: unknown): value is AnyTypeWire =>
  hasMember(value, "getInstanceSync") && hasMember(value, "apply");
const isGroup = (value: unknown): value is AnyTypeWireGroup => hasMember(value, "withExtraWires");
const isContainer = (value: unknown): value is WireContainer =>
  hasMember(value, "createScope") && hasMember(value, "getSync") && hasMember(value, "isBound");

/** An export and the values in it: an array's, a plain object's, or an application's container. */
export function contentsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (!isObject(value)) return [];
  // Getters are left alone: reading one could build something.
  if (Object.getPrototypeOf(value) !== Object.prototype) {
    return [value, Object.getOwnPropertyDescriptor(value, "container")?.value];
  }
  return [value, ...Object.values(Object.getOwnPropertyDescriptors(value)).map((it) => it.value)];
}

/** The wiring among the values that each module offers. Groups override lone wires. */
export function wiringIn(
  offers: ReadonlyMap<string, readonly unknown[]>,
  files: readonly string[],
  cores: readonly Core[],
  exports: Exports,
): ExportedWiring {
  const values = [...new Set([...offers.values()].flat())];
  const wires = [
    ...values.filter(isWire),
    ...values.filter(isGroup).flatMap((group) => group.wires),
  ];
  const containers = distinct(
    [...offers].flatMap(([name, offered]) => {
      const found = containersAmong(offered, files, cores);
      if (found.length < 2) return found;
      throw new Error(`${name} exports several containers. Choose one with --export <name>.`);
    }),
  );
  if (wires.length || containers.length) return { wires, containers };
  throw new Error(nothingFoundIn([...offers.keys()], exports));
}

/** A module that exports an adapter has said which of its native containers it means. */
function containersAmong(
  values: readonly unknown[],
  files: readonly string[],
  cores: readonly Core[],
): WireContainer[] {
  const own = values.filter(isContainer);
  if (own.length) return distinct(own);
  const objects = values.filter(isObject);
  const adapted = objects.flatMap((value) => adapterOver(value, cores) ?? []);
  if (adapted.length) return distinct(adapted);
  return distinct(objects.flatMap((value) => adapterOverPlacedWires(value, files, cores) ?? []));
}

function adapterOver(value: object, cores: readonly Core[]): WireContainer | undefined {
  for (const { adapterOf } of cores) {
    try {
      const adapter = adapterOf?.(value);
      if (adapter) return adapter;
    } catch {
      // It belongs to another version, or is a proxy that refuses to be read, as awilix's cradle is.
    }
  }
  return undefined;
}

/** Adapters over one native container count as one. */
function distinct(containers: readonly WireContainer[]): WireContainer[] {
  const identityOf = (each: WireContainer): unknown =>
    "container" in each ? each.container : each;
  return [...new Map(containers.map((each) => [identityOf(each), each])).values()];
}

function nothingFoundIn(modules: readonly string[], { names, only }: Exports): string {
  const subject = modules.length > 1 ? `Each of ${some(modules)}` : modules[0];
  const has = names.length ? ` It has: ${some(names)}.` : "";
  if (only !== undefined && !names.includes(only)) {
    return `${subject} has no export "${only}".${has}`;
  }
  return (
    `${subject} exports no wires${only === undefined ? "" : ` as "${only}"`}. Export a wire, a group, ` +
    "a container (a native one needs an adapter, or a wire bound with toWire) or a promise of one, " +
    `or name a function that makes one with --export <name>.${has}`
  );
}
