import assert from "node:assert/strict";
import { externalWireOf, typedSymbolOf, typeWireGroupOf, typeWireOf } from "@anywire/core";
import { type Case, fixed, rebinding } from "../case.js";
import { constant, failsWith, Lab, pause } from "../kit.js";

export const nativeCode: Case[] = [
  fixed(
    "14: native code and wires get the same instance, by symbol or key",
    async ({ start, native }) => {
      const other = Symbol("other");
      const db = new Lab().wire("db").exposedAs("db").exposedAs(other);
      const container = await start([db]);
      const instance = await native.get(container, db.type.symbol);
      assert.equal(db.getInstanceSync(container), instance);
      assert.equal(externalWireOf(other).getInstanceSync(container), instance);
      for (const key of ["db", other]) assert.equal(await native.get(container, key), instance);
    },
  ),

  fixed("14: a settled asynchronous wire is a plain value", async ({ start, native }) => {
    const db = new Lab().wire("db", { work: pause }).exposedAs("db");
    const container = await start(
      [db],
      [{ key: "service", inject: ["db"], make: (it) => ({ it }) }],
    );
    const instance = await db.getInstance(container);
    assert.equal(((await native.get(container, "service")) as { it: unknown }).it, instance);
  }),

  fixed("14: a wire reaches an asynchronous wire through native code", async ({ start }) => {
    for (const scope of ["singleton", "transient"] as const) {
      const lab = new Lab();
      const wires = ["a", "b"].map((label) =>
        lab.wire(label, { work: pause, scope }).exposedAs(label),
      );
      const top = lab.wire("top", { imports: [externalWireOf("service")], scope });
      const make = (...all: unknown[]): unknown =>
        all.map((it) => (it as { label: string }).label).join();
      const container = await start(
        [top, ...wires],
        [{ key: "service", inject: ["a", "b"], make }],
      );
      assert.deepEqual((await top.getInstance(container)).imports, ["a,b"]);
      assert.deepEqual(lab.built.sort(), ["a", "b", "top"]);
    }
  }),

  rebinding("14: synchronous native code never gets a bare promise", async ({ start, native }) => {
    const db = new Lab().wire("db", { work: pause }).exposedAs("db");
    const container = await start([db]);
    native.bind(container, { key: "service", inject: ["db"], make: (it) => it });
    assert.throws(() => native.get(container, "service"), /async/i);
    const instance = await db.getInstance(container);
    assert.equal(native.get(container, "service"), instance);
  }),

  rebinding(
    "14: native code in a scope gets that scope's instances and overrides",
    async ({ start, native }) => {
      const work = new Lab().wire("work", { scope: "scoped" }).exposedAs("work");
      const name = constant("name", "root");
      const container = await start([work, name.exposedAs("name")]);
      const scope = container.createScope([name.withValue("scope")]).createScope();
      assert.equal(native.get(scope, "work"), work.getInstanceSync(scope));
      assert.notEqual(native.get(container.createScope(), "work"), work.getInstanceSync(scope));
      assert.deepEqual(
        [scope, container].map((it) => native.get(it, "name")),
        ["scope", "root"],
      );
    },
  ),

  rebinding(
    "14: native code has each wire of a group once apply returns",
    async ({ start, native }) => {
      const container = await start();
      const [first, second, early] = [
        constant("first", 1),
        constant("second", 2),
        constant("early", 3),
      ];
      const applied = typeWireGroupOf([first, second]).apply(container);
      assert.deepEqual(
        [first, second].map(({ type }) => native.get(container, type.symbol)),
        [1, 2],
      );
      await applied;

      const refused = constant("refused", 0).exposedAs({ kind: "another container", name: "key" });
      await failsWith(typeWireGroupOf([early, refused]).apply(container), "InvalidWire", [
        "refused",
      ]);
      assert.equal(native.get(container, early.type.symbol), 3);
    },
  ),

  rebinding(
    "15: a wire's symbol is a native key to the rest of its group",
    async ({ start, native }) => {
      const [replaced, kept] = [constant("replaced", 1), constant("kept", 2)];
      const container = await start([replaced.withValue(0)]);
      const replacement = constant("replacement", 3).exposedAs(replaced.type.symbol);
      await typeWireGroupOf([replaced, replacement]).apply(container);
      assert.equal(native.get(container, replaced.type.symbol), 3);

      const imported = constant("imported", 4).exposedAs(kept.type.symbol);
      const top = new Lab().wire("top", { imports: [imported] });
      await typeWireGroupOf([kept, top]).apply(container);
      assert.deepEqual(top.getInstanceSync(container).imports, [2]);

      const lab = new Lab();
      const hidden = lab.wire("hidden");
      const user = lab.wire("user", { imports: [hidden] });
      const scope = container.createScope([
        hidden,
        user,
        lab.wire("heir").exposedAs(hidden.type.symbol),
      ]);
      assert.equal(user.getInstanceSync(scope).imports[0]?.label, "heir");
    },
  ),

  fixed("14: a typed symbol reaches a native binding", async ({ start }) => {
    const type = typedSymbolOf<string>("Database");
    const container = await start([], [{ key: Symbol.for("Database"), make: () => "native" }]);
    assert.equal(container.isBound(type), true);
    assert.equal(await container.get(type), "native");
  }),

  rebinding("14: a key outlives the replacement of its wire", async ({ start, native }) => {
    const name = constant("name", "first");
    const group = typeWireGroupOf([name.exposedAs("name")]).withExtraWires([
      name.withValue("second"),
    ]);
    const container = await start(group.wires);
    assert.equal(native.get(container, "name"), "second");
    await name.withValue("third").apply(container);
    assert.equal(native.get(container, "name"), "third");
    await container.unbind(name.type);
    assert.equal(container.isBound(externalWireOf("name").type), false);
    assert.throws(() => native.get(container, "name"));
  }),

  fixed("14: an override does not cost an import its key", async ({ start }) => {
    const name = constant("name", "original");
    const user = new Lab().wire("user", { imports: [name.exposedAs("name")] });
    const container = await start([name.withValue("override"), user]);
    assert.equal(await externalWireOf("name").getInstance(container), "override");
  }),

  rebinding(
    "15: applying a wire replaces the native binding of its key",
    async ({ start, native }) => {
      const container = await start([], [{ key: "name", make: () => "native" }]);
      await constant("name", "wire").exposedAs("name").apply(container);
      assert.equal(native.get(container, "name"), "wire");
    },
  ),

  rebinding("15: repeated lookups follow a key that another wire takes over", async ({ start }) => {
    for (const scope of ["singleton", "transient"] as const) {
      const lab = new Lab();
      const old = lab.wire("old", { scope, closing: false }).exposedAs("key");
      const top = lab.wire("top", { scope, closing: false, imports: [old] });
      const container = await start([top]);
      const assertLeadsTo = (label: string): void => {
        for (let round = 0; round < 3; round++) {
          assert.equal(old.getInstanceSync(container).label, label);
          assert.equal(top.getInstanceSync(container).imports[0]?.label, label);
        }
      };
      assertLeadsTo("old");
      await lab.wire("new", { scope, closing: false }).exposedAs("key").apply(container);
      assertLeadsTo("new");
    }
  }),

  rebinding("15: wires built after a native rebind see it", async ({ start, native }) => {
    const key = Symbol("bySymbol");
    const imports = [
      constant("name", "wire").exposedAs("name"),
      typeWireOf({ token: key, creator: () => "wire" }),
    ];
    const user = new Lab().wire("user", { imports, scope: "transient" });
    const container = await start([user]);
    assert.deepEqual(user.getInstanceSync(container).imports, ["wire", "wire"]);
    for (const each of ["name", key]) native.bind(container, { key: each, make: () => "rebound" });
    assert.deepEqual(user.getInstanceSync(container).imports, ["rebound", "rebound"]);
    await typeWireGroupOf(imports).apply(container);
    assert.deepEqual(user.getInstanceSync(container).imports, ["wire", "wire"]);
  }),

  rebinding(
    "15: a native child is a scope, whose overrides spare the singletons",
    async ({ start, native }) => {
      const lab = new Lab();
      const name = constant("name", "root").exposedAs("name");
      const shared = lab.wire("shared", { imports: [name] });
      const work = lab.wire("work", { imports: [name, shared], scope: "scoped" });
      const container = await start([work]);
      const child = native.createChild(container);
      const grandchild = native.createChild(child);
      native.bind(child, { key: "name", make: () => "child" });
      const [own, inherited] = work.getInstanceSync(grandchild).imports;
      assert.deepEqual([own, inherited?.imports], ["child", ["root"]]);
      assert.notEqual(work.getInstanceSync(child), work.getInstanceSync(grandchild));
      await native.shutdown(child);
      assert.deepEqual(lab.closed, ["work", "work"]);
      assert.equal(shared.getInstanceSync(container), inherited);
    },
  ),

  rebinding(
    "15: a native promise is awaited, its factory run once and its failure handled",
    async ({ start, native }) => {
      const container = await start();
      let runs = 0;
      native.bind(container, { key: "slow", make: () => pause().then(() => ++runs) });
      native.bind(container, { key: "broken", make: () => Promise.reject(new Error("broken")) });
      assert.equal(await externalWireOf("slow").getInstance(container), 1);
      await failsWith(
        () => externalWireOf("broken").getInstanceSync(container),
        "AsyncOnlyBinding",
      );
    },
  ),
];
