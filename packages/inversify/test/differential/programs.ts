import fc from "fast-check";
import { major } from "../major.js";

// A program is an application and a script for it. Few imports are of a key that is not below the
// service's own, so cycles are rare. Numbers that pick from a list may be any size, so a shrunk program is valid.

export const KEYS = 6;

const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, value]) => ({ weight, arbitrary: fc.constant(value) })));
const rarely = weighted([5, false], [1, true]);
const key = fc.nat(KEYS - 1);
const qualifier = weighted([8, undefined], [1, "a"], [1, "b"], [1, "tag"]);

const injection = fc.record({
  key,
  qualifier,
  how: weighted([5, "one"], [2, "optional"], [2, "all"], [1, major === 6 ? "all" : "chained"]),
  isProperty: rarely,
  /** `any` may close a cycle, and `unbound` is a class that only autobind supplies. */
  target: weighted([30, "below"], [1, "any"], [2, "unbound"]),
});

const service = fc.record({
  form: weighted([8, "class"], [1, "dynamic"], [1, "constant"], [1, "factory"], [1, "alias"]),
  lifetime: weighted([2, "transient"], [2, "singleton"], [1, "request"]),
  isAsync: rarely,
  failsOnce: weighted([14, false], [1, true]),
  imports: fc.array(injection, { maxLength: 3 }),
  hasPreDestroy: fc.boolean(),
  hasHandlers: rarely,
  move: weighted([1, "stay"], [1, "toWire"], [2, "expose"]),
});

/** The bindings of one key: one, several, or several that a constraint tells apart. */
const group = fc.record({
  key,
  shape: weighted(
    [8, "one"],
    [1, "several"],
    [1, "none"],
    [2, "qualified"],
    [1, "parent"],
    [1, "ancestor"],
    [1, "parentNamed"],
  ),
  other: key,
  services: fc.array(service, { minLength: 4, maxLength: 4 }),
});

const container = fc.nat(3);
const step = (op, fields = {}) => fc.record({ op: fc.constant(op), container, ...fields });
const lookup = step("get", { key, qualifier, isAll: rarely, isSync: rarely, autobinds: rarely });

export const programs = fc.record({
  autobinds: fc.boolean(),
  groups: fc.array(group, { minLength: KEYS, maxLength: KEYS }),
  modules: fc.array(group, { minLength: 2, maxLength: 2 }),
  script: fc.array(
    fc.oneof(
      { weight: 14, arbitrary: lookup },
      {
        weight: 2,
        arbitrary: step("child", {
          overrides: fc.array(group, { maxLength: 2 }),
          hasAdapter: fc.boolean(),
        }),
      },
      { weight: 2, arbitrary: step("rebind", { group }) },
      { weight: 1, arbitrary: step("toggleModule", { module: fc.nat(1) }) },
      { weight: 1, arbitrary: step("handlers", { key }) },
      { weight: 1, arbitrary: step("snapshot") },
      { weight: 1, arbitrary: step("restore") },
      { weight: 1, arbitrary: step("unbindAll") },
    ),
    { maxLength: 16, size: "max" },
  ),
});

const link = fc.record({
  // An alias of 6.2 turns any failure into a promise.
  form: fc.constantFrom("class", "dynamic", major === 6 ? "class" : "alias"),
  lifetime: fc.constantFrom("transient", "singleton"),
  move: fc.constantFrom("stay", "toWire", "expose"),
});

const FIRST_LINKS = [{ form: "class", lifetime: "singleton", move: "expose" }, { form: "dynamic" }];

/** A chain of services. The lowest is a wire that imports one above it, and the next a dynamic value. */
export const factoryCycles = fc
  .record({ links: fc.array(link, { minLength: KEYS, maxLength: KEYS }), top: key, key })
  .map(({ links, top, key }) => {
    const groups = links.map((it, at) => {
      const imports = [at ? { key: at - 1, how: "one" } : { key: top, how: "one", target: "any" }];
      return { shape: "one", services: [{ ...it, ...FIRST_LINKS[at], imports }] };
    });
    return { program: { groups, modules: [] }, key };
  });
