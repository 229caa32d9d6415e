import {
  collectionOf,
  describeGraph,
  externalWireOf,
  lazy,
  optional,
  TypeWireContainer,
  typeWireGroupOf,
  validate,
} from "@anywire/core";
import { scopeExternalsOf } from "@anywire/core/checked";
import { expect, test } from "vitest";
import { wire } from "../support/wire.js";

const importing = (token, ...imports) => wire(token, { imports });
const summary = (...args) => validate(...args).map(({ reason, path }) => `${reason} ${path}`);

function containerWith(wires) {
  const container = new TypeWireContainer();
  typeWireGroupOf(wires).apply(container);
  return container;
}

const [a, b] = ["A", "B"].map((token) => wire(token).exposedAs("log"));

test.each([
  ["listed", [a, b]],
  ["imported", [importing("X", a), importing("Y", b)]],
  ["one of each", [importing("X", a), b]],
])("two wires that claim one key are reported: %s", (_, wires) => {
  for (const source of [wires, containerWith(wires), containerWith(wires).createScope()]) {
    const problems = validate(source);
    expect(problems.map(({ reason }) => reason)).toEqual(["InvalidWire"]);
    expect(problems[0].message).toMatch(/("A" and "B"|"B" and "A") claim the key "log"/);
  }
});

test("so is a class, a symbol token, and a key that the target container has given out", () => {
  const key = Symbol("Key");
  expect(summary([wire("A").exposedAs(Date), wire("B").exposedAs(Date)])).toEqual([
    "InvalidWire B",
  ]);
  expect(summary([wire(key), wire("B").exposedAs(key)])).toEqual(["InvalidWire B"]);
  expect(summary([b], containerWith([a]))).toEqual(["InvalidWire B"]);
  expect(describeGraph([a, b]).nodes.flatMap(({ problems }) => problems)).toEqual(["InvalidWire"]);
});

test("an override is no second claim", () => {
  expect(summary([importing("X", a), a.withValue(1)])).toEqual([]);
  expect(summary([importing("X", a), externalWireOf("log").withValue(1)])).toEqual([]);
  expect(summary(containerWith([a]).createScope([b]))).toEqual([]);
  expect(summary([a], containerWith([a]))).toEqual([]);
});

test("collections of one name are reported", () => {
  const [plugins, twin] = [collectionOf("Plugins"), collectionOf("Plugins")];
  const wires = [importing("Host", plugins), twin.add(wire("Audit"))];
  expect([summary(wires), summary(containerWith(wires))]).toEqual([
    ["InvalidWire Plugins"],
    ["InvalidWire Plugins"],
  ]);
  expect(summary([importing("Host", plugins), plugins.add(wire("Audit"))])).toEqual([]);
});

test("a key that scopes supply is not missing from the root, and no singleton may hold it", () => {
  const user = scopeExternalsOf()("user");
  const session = wire("Session", { scope: "scoped", imports: [user] });
  expect(
    summary([
      user,
      session,
      importing(
        "Later",
        lazy(() => user),
        optional(user),
      ),
    ]),
  ).toEqual([]);
  expect(summary([importing("Cache", user)])).toEqual(["ScopeMismatch Cache,user"]);
  expect(summary([session, importing("Root", externalWireOf("user"))])).toEqual([
    "BindingNotFound Root,user",
  ]);
});

test("a replaced creator's imports count only while it takes the original", () => {
  const db = importing("Db", externalWireOf("url"));
  const decorate = (it) => it.withCreator((_, original) => original());
  expect(summary(decorate(db))).toEqual(["BindingNotFound Db,url"]);
  expect(summary(decorate(db.withCreator(() => 1)))).toEqual([]);
});
