import assert from "node:assert/strict";
import { type AnyTypeWire, externalWireOf, typeWireOf } from "@anywire/core";
import { type Case, fixed, rebinding } from "../case.js";
import { constant, errorOf, failsWith, gate, Lab, pause, throwing } from "../kit.js";

export const resolving: Case[] = [
  fixed("4: a singleton's creator runs once, however many ask at once", async ({ start }) => {
    const lab = new Lab();
    const db = lab.wire("db", { work: pause });
    const container = await start([db]);
    const early = failsWith(() => db.getInstanceSync(container), "AsyncOnlyBinding");
    const all = await Promise.all(
      [container, container, container.createScope()].map((it) => db.getInstance(it)),
    );
    await early;
    assert.deepEqual(lab.built, ["db"]);
    for (const each of all) assert.equal(each, db.getInstanceSync(container));
  }),

  fixed("4: falsy values are cached", async ({ start, native }) => {
    for (const value of [0, "", false, null, undefined]) {
      let runs = 0;
      const wire = typeWireOf({
        token: "falsy",
        creator: () => (runs++ ? "again" : value),
      }).exposedAs("falsy");
      const container = await start([wire]);
      const seen = [
        await wire.getInstance(container),
        wire.getInstanceSync(container),
        await native.get(container, "falsy"),
      ];
      assert.deepEqual(seen, [value, value, value]);
    }
  }),

  fixed(
    "4: a thenable is awaited, and a promise inside an object is left alone",
    async ({ start }) => {
      const promise = Promise.resolve(1);
      const thenable = constant<unknown>("thenable", {
        // biome-ignore lint/suspicious/noThenProperty: the thenable is the subject
        then: (give: (value: number) => void) => give(7),
      });
      const boxed = constant("boxed", { promise });
      const container = await start([thenable, boxed]);
      await thenable.getInstance(container);
      assert.equal(thenable.getInstanceSync(container), 7);
      assert.equal(boxed.getInstanceSync(container).promise, promise);
    },
  ),

  fixed(
    "5: synchronous creators resolve synchronously, even when get asked first",
    async ({ start }) => {
      const lab = new Lab();
      const imports = [lab.wire("db").exposedAs("db"), externalWireOf("clock")];
      const service = lab.wire("service", { imports });
      const container = await start([service], [{ key: "clock", make: () => 1 }]);
      const promised = service.getInstance(container);
      assert.equal(service.getInstanceSync(container), await promised);
    },
  ),

  fixed("5: getSync names the pending creator, whose creation goes on", async ({ start }) => {
    const lab = new Lab();
    const config = lab.wire("config", { work: pause });
    const service = lab.wire("service", { imports: [config], scope: "scoped" });
    const handler = lab.wire("handler", { imports: [service], scope: "transient" });
    const scope = (await start([handler])).createScope();
    const path = ["handler", "service", "config"];
    const error = await failsWith(() => handler.getInstanceSync(scope), "AsyncOnlyBinding", path);
    assert.equal(error.retriable, true);
    await service.getInstance(scope);
    await pause();
    assert.deepEqual(lab.built, ["config", "service"]);
    assert.equal(handler.getInstanceSync(scope).label, "handler");
  }),

  fixed(
    "5: an asynchronous transient is not retriable, unless a singleton keeps it",
    async ({ start }) => {
      const lab = new Lab();
      const token = lab.wire("token", { work: pause, scope: "transient" });
      const client = lab.wire("client", { imports: [token] });
      const call = lab.wire("call", { imports: [client, token], scope: "transient" });
      const container = await start([call]);
      const errors = [token, client, call].map((wire) =>
        failsWith(() => wire.getInstanceSync(container), "AsyncOnlyBinding"),
      );
      assert.deepEqual(
        (await Promise.all(errors)).map(({ retriable }) => retriable),
        [false, true, false],
      );
    },
  ),

  fixed("6: imports are started together", async ({ start }) => {
    const lab = new Lab();
    const opening = gate();
    const imports = ["a", "b", "c", "d"].map((label) => lab.wire(label, { work: opening.wait }));
    const top = lab.wire("top", { imports });
    const pending = top.getInstance(await start([top]));
    await pause();
    assert.deepEqual(lab.built, ["a", "b", "c", "d"]);
    opening.open();
    assert.equal((await pending).imports.length, 4);
  }),

  fixed("6: a quick chain does not wait for a slow one", async ({ start }) => {
    const lab = new Lab();
    const opening = gate();
    const quick = lab.wire("quick", { imports: [lab.wire("first", { work: async () => {} })] });
    const top = lab.wire("top", { imports: [lab.wire("slow", { work: opening.wait }), quick] });
    const pending = top.getInstance(await start([top]));
    await pause();
    assert.deepEqual(lab.built, ["slow", "first", "quick"]);
    opening.open();
    await pending;
  }),

  fixed(
    "7: a creator's error reaches the caller as it is, and is not cached",
    async ({ start }) => {
      const error = new RangeError("invalid date");
      for (const fail of [throwing(error), () => Promise.reject(error)]) {
        let runs = 0;
        const lab = new Lab();
        const service = lab.wire("service", {
          imports: [lab.wire("db", { work: () => runs++ || fail() })],
        });
        const container = await start([service]);
        assert.equal(await errorOf(service.getInstance(container)), error);
        assert.equal((await service.getInstance(container)).label, "service");
      }
    },
  ),

  rebinding(
    "7: an error crosses native code as it is, from either side",
    async ({ start, native }) => {
      const error = new RangeError("invalid date");
      const lab = new Lab();
      let runs = 0;
      const viaWire = lab.wire("viaWire", { imports: [externalWireOf("service")] });
      const viaNative = lab.wire("viaNative", { imports: [externalWireOf("flaky")] });
      const container = await start([
        viaWire,
        viaNative,
        lab.wire("db", { work: throwing(error) }).exposedAs("db"),
      ]);
      const own = new Error("native");
      native.bind(container, { key: "service", inject: ["db"], make: (db) => db });
      native.bind(container, { key: "flaky", make: () => runs++ || throwing(own)() });
      assert.equal(await errorOf(viaWire.getInstance(container)), error);
      assert.equal(await errorOf(() => viaWire.getInstanceSync(container)), error);
      assert.equal(await errorOf(viaNative.getInstance(container)), own);
      assert.deepEqual((await viaNative.getInstance(container)).imports, [1]);
    },
  ),

  fixed("7: failures that no one waits for are not left unhandled", async ({ start }) => {
    const lab = new Lab();
    const late = (label: string): AnyTypeWire =>
      lab.wire(label, { work: () => pause().then(throwing(new Error(label))) });
    const first = new Error("first");
    const top = lab.wire("top", {
      imports: [late("a"), late("b"), lab.wire("c", { work: throwing(first) })],
    });
    const alone = late("alone").exposedAs("alone");
    const container = await start([top, alone]);
    assert.equal(await errorOf(top.getInstance(container)), first);
    await failsWith(() => alone.getInstanceSync(container), "AsyncOnlyBinding", ["alone"]);
    await container.dispose();
  }),

  fixed("7: an import in flight stays in its lookup when a sibling fails", async ({ start }) => {
    const lab = new Lab();
    const id = lab.wire("id", { scope: "request" });
    const slow = lab.wire("slow", {
      scope: "transient",
      work: (context) => Promise.resolve().then(() => context.get(id.type)),
    });
    const imports = [id, slow, lab.wire("broken", { work: throwing(new Error()) })];
    const top = lab.wire("top", { imports, scope: "transient" });
    await errorOf(top.getInstance(await start([top])));
    await pause();
    assert.deepEqual(lab.built, ["id", "slow", "broken"]);
  }),

  fixed("7: an unbound import fails at once, before later ones start", async ({ start }) => {
    const lab = new Lab();
    const absent = lab.wire("absent");
    const top = lab.wire("top", { imports: [absent, lab.wire("later")] });
    const scope = (await start()).createScope([top]);
    await scope.unbind(absent.type);
    await failsWith(top.getInstance(scope), "BindingNotFound", ["top", "absent"]);
    assert.deepEqual(lab.built, []);
  }),
];
