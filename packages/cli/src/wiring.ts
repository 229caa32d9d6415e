import type { AnyTypeWire, AnyTypeWireGroup, WireContainer, Wiring } from "@anywire/core";

// By shape, since the module may use another copy of the core.
const hasMember = (value: unknown, name: string): boolean =>
  Object(value) === value && name in (value as object);
const isWire = (value: unknown): value is AnyTypeWire => hasMember(value, "getInstanceSync");
const isGroup = (value: unknown): value is AnyTypeWireGroup => hasMember(value, "withExtraWires");
const isContainer = (value: unknown): value is WireContainer =>
  hasMember(value, "createScope") && hasMember(value, "getSync");

/** The values in an export, looking one level into arrays and plain objects. */
function contentsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  const isRecord = !!value && Object.getPrototypeOf(value) === Object.prototype && !isGroup(value);
  // Getters are left alone: reading one could build something.
  return isRecord
    ? Object.values(Object.getOwnPropertyDescriptors(value)).map((it) => it.value)
    : [value];
}

/** What a module's exports wire up. A container overrides groups, and groups override lone wires. */
export async function wiringOf(
  file: string,
  exports: Record<string, unknown>,
  only: string | undefined,
): Promise<Wiring | WireContainer> {
  if (only !== undefined && !(only in exports)) {
    throw new Error(`${file} has no export "${only}". It has: ${Object.keys(exports).join(", ")}.`);
  }
  // In CommonJS the exports themselves may be the wire.
  const exported = only === undefined ? [exports, ...Object.values(exports)] : [exports[only]];
  const values = [...new Set(exported.flatMap(contentsOf))];
  const wires = [
    ...values.filter(isWire),
    ...values.filter(isGroup).flatMap((group) => group.wires),
  ];
  const [container, another] = values.filter(isContainer);
  if (another)
    throw new Error(`${file} exports several containers. Choose one with --export <name>.`);
  if (!container) {
    if (wires.length) return wires;
    throw new Error(`${file} exports no wires, groups or containers.`);
  }
  for (const wire of wires.toReversed()) {
    if (!container.isBound(wire.type)) await wire.apply(container);
  }
  return container;
}
