import {
  classWireOf,
  combineWireGroups,
  functionWireOf,
  TypeWireContainer,
  toDot,
  toMermaid,
  typeWireGroupOf,
  typeWireOf,
} from "@anywire/core";
import { expect, test } from "vitest";
import { wire } from "./support/wire.js";

// What JavaScript lets someone write who is used to another container.

const creator = () => 1;
const [a, b] = [wire("A"), wire("B")];
const group = typeWireGroupOf([a]);

test.each([
  ["a flag", () => classWireOf(Map, [], { transient: true }), 'mean "scope"'],
  ["lifetime", () => typeWireOf({ token: "A", creator, lifetime: "scoped" }), 'mean "scope"'],
  ["lifecycle", () => classWireOf(Map, [], { lifecycle: 3 }), 'mean "scope"'],
  ["inject", () => typeWireOf({ token: "A", createWith: creator, inject: [a] }), 'mean "imports"'],
  ["deps", () => typeWireOf({ token: "A", createWith: creator, deps: [a] }), 'mean "imports"'],
  ["a token, then a creator", () => typeWireOf("A", creator), "pass one object"],
  ["a class's lone scope", () => classWireOf(Map, [], "transient"), '{ scope: "transient" }'],
  ["a function's lone scope", () => functionWireOf(creator, {}, "scoped"), '{ scope: "scoped" }'],
  ["wires as arguments", () => typeWireGroupOf(a, b), "one array"],
  ["lists as arguments", () => typeWireGroupOf([a], [b]), "one array"],
  ["groups as arguments", () => combineWireGroups(group, group), "one array"],
  ["a scope's wires as arguments", () => new TypeWireContainer().createScope(a, b), "one array"],
  ["a wire for Mermaid", () => toMermaid(a), "toMermaid(describeGraph(wires))"],
  ["nothing for DOT", () => toDot(), "toDot(describeGraph(wires))"],
])("%s is refused, with the right spelling", (_, act, advice) => {
  expect(act).toThrow(expect.objectContaining({ reason: "InvalidWire" }));
  expect(act).toThrow(advice);
});

test("what worked as meant still does", () => {
  expect(typeWireOf({ token: "A", creator, lifetime: "singleton" }).scope).toBeUndefined();
  expect(typeWireOf({ token: "A", creator, scope: "scoped", lifetime: 60 }).scope).toBe("scoped");
  expect([[a], [b]].map(typeWireGroupOf).map(({ wires }) => wires)).toEqual([[a], [b]]);
  expect(typeWireGroupOf(a).wires).toEqual([a]);
});
