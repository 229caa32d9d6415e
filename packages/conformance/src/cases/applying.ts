import assert from "node:assert/strict";
import { externalWireOf, typeWireGroupOf, typeWireOf } from "@anywire/core";
import { type Case, fixed, rebinding } from "../case.js";
import { constant, errorOf, failsWith, gate, Lab, type Made, pause, throwing } from "../kit.js";

const FAKE: Made = { label: "fake", imports: [] };

export const applying: Case[] = [
  rebinding("1: a wire and its imports are bound when apply returns", async ({ start }) => {
    const lab = new Lab();
    const db = lab.wire("db");
    const service = lab.wire("service", { imports: [db] });
    const container = await start();
    const applied = service.apply(container);
    assert.equal(container.isBound(db.type), true);
    assert.equal(service.getInstanceSync(container).imports[0]?.label, "db");
    await applied;
  }),

  rebinding(
    "1: a change is in place at once, and its promise waits for disposal",
    async ({ start }) => {
      const closing = gate();
      const db = new Lab().wire("db", { closing: closing.wait });
      const container = await start([db]);
      db.getInstanceSync(container);
      let settled = false;
      const unbound = container.unbind(db.type).then(() => {
        settled = true;
      });
      assert.equal(container.isBound(db.type), false);
      await pause();
      assert.equal(settled, false);
      closing.open();
      await unbound;
      await failsWith(db.getInstance(container), "BindingNotFound", ["db"]);
    },
  ),

  rebinding("1: concurrent applies bind a shared import once", async ({ start }) => {
    const lab = new Lab();
    const db = lab.wire("db");
    const users = ["a", "b"].map((label) => lab.wire(label, { imports: [db] }));
    const container = await start();
    await Promise.all(
      users.map((user) => user.apply(container).then(() => user.getInstance(container))),
    );
    assert.deepEqual([lab.built, lab.closed], [["db", "a", "b"], []]);
  }),

  fixed("2: an override beats an import wherever it stands in a group", async ({ start }) => {
    const lab = new Lab();
    const config = lab.wire("config");
    const db = lab.wire("db", { imports: [config] });
    const service = lab.wire("service", { imports: [db] });
    for (const wires of [
      [db.withValue(FAKE), service],
      [service, db.withValue(FAKE)],
    ]) {
      const container = await start(wires);
      assert.equal(service.getInstanceSync(container).imports[0], FAKE);
      assert.equal(container.isBound(config.type), false);
    }
  }),

  fixed(
    "2: an import whose key is bound natively stands for that binding",
    async ({ start, native }) => {
      const lab = new Lab();
      const db = lab.wire("db").exposedAs("db");
      const key = Symbol("clock");
      const clock = typeWireOf({ token: key, creator: () => FAKE });
      const service = lab.wire("service", { imports: [db, clock] });
      const container = await start(
        [service],
        [
          { key: "db", make: () => "native db" },
          { key, make: () => "native clock" },
        ],
      );
      assert.deepEqual((await service.getInstance(container)).imports, [
        "native db",
        "native clock",
      ]);
      assert.equal(await native.get(container, "db"), "native db");
      assert.deepEqual(lab.built, ["service"]);
    },
  ),

  rebinding(
    "2: an import leaves a binding alone, and the same wire changes nothing",
    async ({ start, native }) => {
      const lab = new Lab();
      const db = lab.wire("db");
      const container = await start([db]);
      const instance = db.getInstanceSync(container);
      await lab.wire("service", { imports: [db.withValue(FAKE)] }).apply(container);
      await db.exposedAs("db").apply(container);
      await typeWireGroupOf([db]).apply(container);
      assert.equal(db.getInstanceSync(container), instance);
      assert.equal(native.get(container, "db"), instance);
      assert.deepEqual(lab.closed, []);
    },
  ),

  rebinding(
    "3: replacing disposes what was built from the old wire, dependents first",
    async ({ start }) => {
      const lab = new Lab();
      const db = lab.wire("db");
      const between = lab.wire("between", { imports: [db], scope: "transient", closing: false });
      const repository = lab.wire("repository", { imports: [between], closing: pause });
      const api = lab.wire("api", { work: (context) => context.getSync(repository.type) });
      const other = lab.wire("other");
      const container = await start([api, repository, other]);
      const [before, untouched] = [api, other].map((wire) => wire.getInstanceSync(container));
      await db.withValue(FAKE).apply(container);
      assert.deepEqual(lab.closed, ["api", "repository", "db"]);
      assert.equal(repository.getInstanceSync(container).imports[0]?.imports[0], FAKE);
      assert.notEqual(api.getInstanceSync(container), before);
      assert.equal(other.getInstanceSync(container), untouched);
    },
  ),

  rebinding(
    "3: replacing reaches the instances of open scopes, but not past an override",
    async ({ start }) => {
      const lab = new Lab();
      const db = lab.wire("db");
      const work = lab.wire("work", { imports: [db], scope: "scoped" });
      const perLookup = lab.wire("perLookup", { imports: [db], scope: "request", closing: false });
      const view = lab.wire("view", { imports: [perLookup], scope: "scoped", closing: false });
      const container = await start([work, view]);
      const [busy, idle] = [container.createScope(), container.createScope()];
      const own = container.createScope([db.withValue({ label: "own", imports: [] })]);
      const kept = work.getInstanceSync(own);
      work.getInstanceSync(busy);
      view.getInstanceSync(idle);
      await db.withValue(FAKE).apply(container);
      assert.deepEqual(lab.closed, ["work", "db"]);
      assert.equal(view.getInstanceSync(idle).imports[0]?.imports[0], FAKE);
      assert.equal(work.getInstanceSync(own), kept);
    },
  ),

  fixed(
    "3: an override applied to a scope drops only that scope's instances",
    async ({ start }) => {
      const lab = new Lab();
      const db = lab.wire("db");
      const work = lab.wire("work", { imports: [db], scope: "scoped" });
      const scope = (await start([work])).createScope();
      work.getInstanceSync(scope);
      await db.withValue(FAKE).apply(scope);
      assert.equal(work.getInstanceSync(scope).imports[0], FAKE);
      await scope.unbind(db.type);
      assert.equal(work.getInstanceSync(scope).imports[0]?.label, "db");
      assert.deepEqual(lab.closed, ["work", "work"]);
    },
  ),

  rebinding("3: a creation in flight is not cached under the new binding", async ({ start }) => {
    const lab = new Lab();
    const opening = gate();
    const db = lab.wire("db", { work: opening.wait });
    const service = lab.wire("service", { imports: [db] });
    const container = await start([service]);
    const early = service.getInstance(container);
    await db.withValue(FAKE).apply(container);
    assert.equal(service.getInstanceSync(container).imports[0], FAKE);
    opening.open();
    assert.equal((await early).imports[0]?.label, "db");
    await pause();
    assert.equal(service.getInstanceSync(container).imports[0], FAKE);
    assert.deepEqual(lab.closed, ["service", "db"]);
  }),

  rebinding(
    "3: a failing disposer rejects the apply, which still takes effect",
    async ({ start }) => {
      const stuck = new Error("stuck");
      const db = new Lab().wire("db", { closing: throwing(stuck) });
      const container = await start([db]);
      db.getInstanceSync(container);
      const error = await errorOf(db.withValue(FAKE).apply(container));
      assert.deepEqual((error as AggregateError).errors, [stuck]);
      assert.equal(db.getInstanceSync(container), FAKE);
    },
  ),

  rebinding(
    "3: supplying an external wire drops what was built from the native binding",
    async ({ start }) => {
      const name = externalWireOf<string>("name");
      const greeting = typeWireOf({
        token: "greeting",
        imports: [name],
        createWith: ([it]) => `hi ${it}`,
      });
      const container = await start([greeting], [{ key: "name", make: () => "native" }]);
      assert.equal(greeting.getInstanceSync(container), "hi native");
      await name.withValue("wire").apply(container);
      assert.equal(greeting.getInstanceSync(container), "hi wire");
      await container.unbind(name.type);
      await failsWith(greeting.getInstance(container), "BindingNotFound", ["greeting", "name"]);
    },
  ),

  rebinding(
    "3: a lookup that waits through a replacement gets its request wire anew",
    async ({ start }) => {
      const lab = new Lab();
      const opening = gate();
      const db = lab.wire("db");
      const id = lab.wire("id", { imports: [db], scope: "request", closing: false });
      const top = typeWireOf({
        token: "top",
        scope: "transient",
        imports: [id],
        createWith: (_, context) => opening.wait().then(() => context.get(id.type)),
      });
      const container = await start([top]);
      const pending = top.getInstance(container);
      await db.withValue(FAKE).apply(container);
      opening.open();
      assert.equal((await pending).imports[0], FAKE);
    },
  ),

  rebinding("3: a transient follows the replacement of its import", async ({ start }) => {
    const number = constant("number", 1);
    const each = typeWireOf({
      token: "each",
      scope: "transient",
      imports: [number],
      createWith: ([n]) => n,
    });
    const container = await start([each]);
    assert.equal(each.getInstanceSync(container), 1);
    await number.withValue(2).apply(container);
    assert.equal(each.getInstanceSync(container), 2);
  }),
];
