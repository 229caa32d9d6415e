import {
  collectionOf,
  externalWireOf,
  lazy,
  optional,
  TypeWireContainer,
  typedSymbolOf,
  typeSymbolOf,
  typeWireGroupOf,
  typeWireOf,
} from "@anywire/core";
import { expect, test } from "vitest";

const one = typeWireOf({ token: "one", creator: () => 1 });
const invalid = expect.objectContaining({ reason: "InvalidWire" });

test("a wire is frozen, and keeps no hold on its definition", () => {
  const imports = { one };
  const wire = typeWireOf({ token: "wire", imports, createWith: (all) => all });
  imports.one = undefined;
  expect(wire.imports).toEqual({ one });
  expect(
    [wire, wire.type, wire.imports, typeWireGroupOf([wire]).wires].every(Object.isFrozen),
  ).toBe(true);
  expect([wire.scope, wire.withScope("scoped").scope]).toEqual([undefined, "scoped"]);
  expect(wire.withValue(1).type).toBe(wire.type);
});

test("a string token gets a symbol of its own, and a symbol is used as it is", () => {
  const token = Symbol("token");
  expect(typeWireOf({ token, creator: () => 1 }).type).toEqual({ symbol: token });
  expect(typeWireOf({ token: "one", creator: () => 1 }).type.symbol).not.toBe(one.type.symbol);
  expect(typeSymbolOf("a").symbol).not.toBe(typeSymbolOf("a").symbol);
  expect(typedSymbolOf("a").symbol).toBe(Symbol.for("a"));
});

test("creator makes a new value from any context", async () => {
  const wire = typeWireOf({ token: "wire", imports: { one }, createWith: (all) => all });
  const container = new TypeWireContainer();
  await wire.apply(container);
  expect(await wire.creator(container)).toEqual({ one: 1 });
  expect(await wire.creator({ get: async () => 2 })).toEqual({ one: 2 });
});

test("external wires with one key are the same wire, and bind nothing", async () => {
  for (const key of ["name", Symbol("name"), class {}]) {
    const wire = externalWireOf(key);
    const container = new TypeWireContainer();
    expect(externalWireOf(key)).toBe(wire);
    await wire.apply(container);
    expect(container.isBound(wire.type)).toBe(false);
    await typeWireGroupOf([wire.withValue(1), wire]).apply(container);
    expect(wire.getInstanceSync(container)).toBe(1);
  }
});

test("what an external wire cannot do is refused", async () => {
  const wire = externalWireOf("name");
  expect(() => wire.exposedAs("other")).toThrow(invalid);
  const container = new TypeWireContainer();
  await wire.withCreator((_, original) => original()).apply(container);
  expect(() => wire.getInstanceSync(container)).toThrow(/no original creator/);
});

test("bad arguments to the helpers are refused", () => {
  for (const misuse of [
    () => externalWireOf(undefined),
    () => externalWireOf(one),
    () => one.withCreator(1),
    () => one.apply(undefined),
    () => typeWireGroupOf([one]).apply({ bind: () => ({}) }),
    () => new TypeWireContainer().getSync(one),
    () => new TypeWireContainer().isBound("one"),
    () => optional(undefined),
    () => lazy(one),
    () => collectionOf(),
    () => collectionOf("list").add(1),
    () => typeWireGroupOf([undefined]),
  ]) {
    expect(misuse).toThrow(invalid);
  }
});

test.each([
  ["the same wire", (wire) => wire],
  ["withScope", (wire) => wire.withScope("transient")],
  ["withCreator", (wire) => wire.withCreator(() => 2)],
  ["withValue", (wire) => wire.withValue(2)],
  ["exposedAs", (wire) => wire.exposedAs("key")],
  ["its symbol as a token", (wire) => typeWireOf({ token: wire.type.symbol, creator: () => 2 })],
])("a group merges a wire with %s, however many were defined in between", (_, derive) => {
  for (let between = 0; between < 6; between++) {
    const define = () => typeWireOf({ token: "w", creator: () => 1 });
    const [before, earlier] = [define(), define()];
    Array.from({ length: between }, define);
    const later = derive(earlier);
    const { wires } = typeWireGroupOf([earlier, before, later]);
    expect(wires).toHaveLength(2);
    expect(wires[0]).toBe(later);
  }
});
