import assert from "node:assert/strict";
import {
  classWireOf,
  collectionOf,
  externalWireOf,
  functionWireOf,
  type Lazy,
  lazy,
  mockOf,
  optional,
  type PreloadError,
  preload,
  reset,
  type TypeWire,
  tryGetInstance,
  typeWireOf,
} from "@anywire/core";
import { type Case, fixed, rebinding } from "../case.js";
import { constant, errorOf, failsWith, gate, Lab, pause, throwing } from "../kit.js";

export const helpers: Case[] = [
  fixed("classWireOf: constructs the class from its wires", async ({ start }) => {
    class Server {
      closed = false;
      constructor(
        readonly host: string,
        readonly port: number,
      ) {}
    }
    const port = typeWireOf({ token: "port", creator: async () => 80 });
    const dispose = (it: Server): unknown => Object.assign(it, { closed: true });
    const wire = classWireOf(Server, [constant("host", "here"), port], {
      scope: "scoped",
      dispose,
    });
    const scope = (await start([wire])).createScope();
    const server = await wire.getInstance(scope);
    await scope.dispose();
    assert.deepEqual(server, Object.assign(new Server("here", 80), { closed: true }));
  }),

  fixed("functionWireOf: fills in the first parameter", async ({ start }) => {
    const greet = functionWireOf(({ word }, name: string) => `${word} ${name}`, {
      word: constant("word", "hi"),
    });
    assert.equal(greet.getInstanceSync(await start([greet]))("you"), "hi you");
  }),

  fixed("optional: binds nothing, and gives what is bound or undefined", async ({ start }) => {
    const cache = constant("cache", "wire");
    const imports = [
      optional(cache),
      optional(externalWireOf("metrics")),
      optional(constant("m", "").exposedAs("metrics")),
    ];
    const user = typeWireOf({
      token: "user",
      scope: "transient",
      imports,
      createWith: (all) => all,
    });
    const container = await start([user]);
    assert.deepEqual(user.getInstanceSync(container), [undefined, undefined, undefined]);
    assert.deepEqual(user.getInstanceSync(container.createScope([cache])), [
      "wire",
      undefined,
      undefined,
    ]);
    const supplied = await start([user], [{ key: "metrics", make: () => "native" }]);
    assert.deepEqual(await user.getInstance(supplied), [undefined, "native", "native"]);
  }),

  fixed("optional: a bound wire that fails still throws", async ({ start }) => {
    const cache = typeWireOf({
      token: "cache",
      creator: (context) => context.get(constant("absent", 0).type),
    });
    const user = typeWireOf({
      token: "user",
      imports: [optional(cache)],
      createWith: (all) => all,
    });
    await failsWith(user.getInstance(await start([user, cache])), "BindingNotFound", [
      "user",
      "cache",
      "absent",
    ]);
  }),

  fixed("lazy: defers creation and breaks a cycle", async ({ start }) => {
    const parent: TypeWire<{ child: Lazy<unknown> }> = typeWireOf({
      token: "parent",
      imports: { child: lazy(() => child) },
      createWith: (imports) => imports,
    });
    const lab = new Lab();
    const child = lab.wire("child", { imports: [parent] });
    const container = await start([parent]);
    const instance = parent.getInstanceSync(container);
    assert.deepEqual(lab.built, []);
    assert.equal(await instance.child.get(), child.getInstanceSync(container));
    assert.equal(child.getInstanceSync(container).imports[0], instance);
  }),

  fixed("lazy: is a factory of transients, tied to the scope that got it", async ({ start }) => {
    const lab = new Lab();
    const work = lab.wire("work", { scope: "scoped" });
    const job = lab.wire("job", { imports: [work], scope: "transient" });
    const factory = typeWireOf({
      token: "factory",
      scope: "scoped",
      imports: [lazy(() => job)],
      createWith: ([it]) => it,
    });
    const scope = (await start([factory])).createScope();
    const { getSync } = factory.getInstanceSync(scope);
    assert.notEqual(getSync(), getSync());
    assert.equal(getSync().imports[0], work.getInstanceSync(scope));
    await scope.dispose();
    await failsWith(getSync, "Disposed");
  }),

  fixed("collectionOf: gives members in order, a parent's before a scope's", async ({ start }) => {
    const plugins = collectionOf<string>("plugins");
    const host = typeWireOf({
      token: "host",
      scope: "transient",
      imports: [plugins],
      createWith: ([all]) => all,
    });
    const [a, c] = [constant("a", "a"), constant("c", "c")];
    const b = typeWireOf({ token: "b", creator: async () => "b" });
    assert.deepEqual(host.getInstanceSync(await start([host])), []);
    const container = await start([plugins.add(b), host, plugins.add(a), plugins.add(b)]);
    const scope = container.createScope([plugins.add(c), plugins.add(b), a.withValue("A")]);
    assert.deepEqual(await host.getInstance(scope), ["b", "A", "c"]);
    assert.deepEqual(host.getInstanceSync(container), ["b", "a"]);
  }),

  rebinding(
    "collectionOf: follows members that are added, replaced and removed",
    async ({ start }) => {
      const plugins = collectionOf<string>("plugins");
      const host = typeWireOf({ token: "host", imports: [plugins], createWith: ([all]) => all });
      const [a, b] = [constant("a", "a"), constant("b", "b")];
      const container = await start([host, plugins.add(a)]);
      const first = host.getInstanceSync(container);
      await plugins.add(a).apply(container);
      await plugins.add(b).apply(container);
      assert.equal(host.getInstanceSync(container), first);
      await a.withValue("A").apply(container);
      assert.deepEqual(host.getInstanceSync(container), ["A", "b"]);
      await container.unbind(plugins.add(a).type);
      assert.deepEqual(host.getInstanceSync(container), ["b"]);
    },
  ),

  fixed(
    "collectionOf: a member that fails after its importer did is not left unhandled",
    async ({ start }) => {
      const lab = new Lab();
      const plugins = collectionOf("plugins");
      const first = new Error("first");
      const late = lab.wire("late", { work: () => Promise.reject(new Error("late")) });
      const imports = [plugins, lab.wire("broken", { work: throwing(first) })];
      const host = typeWireOf({ token: "host", imports, createWith: (all) => all });
      assert.equal(await errorOf(host.getInstance(await start([host, plugins.add(late)]))), first);
    },
  ),

  fixed("preload: builds every singleton, in parallel, and nothing else", async ({ start }) => {
    const lab = new Lab();
    const opening = gate();
    const [a, b] = [lab.wire("a", { work: opening.wait }), lab.wire("b", { work: opening.wait })];
    const container = await start([
      a,
      lab.wire("work", { imports: [b], scope: "scoped" }),
      new Lab().chain(300),
    ]);
    const loading = preload(container);
    await pause();
    assert.deepEqual(lab.built.sort(), ["a", "b"]);
    opening.open();
    await loading;
    assert.equal(b.getInstanceSync(container).label, "b");
  }),

  fixed("preload: reports all failures together, each with its wire", async ({ start }) => {
    const lab = new Lab();
    const [thrown, rejected] = [new Error("thrown"), new Error("rejected")];
    const a = lab.wire("a", { work: throwing(thrown) });
    const b = lab.wire("b", { work: () => Promise.reject(rejected) });
    const container = await start([
      lab.wire("x", { imports: [a] }),
      lab.wire("y", { imports: [b] }),
      lab.wire("fine"),
    ]);
    const { errors, failures, message } = (await errorOf(preload(container))) as PreloadError;
    assert.deepEqual(errors, [thrown, rejected]);
    assert.deepEqual(
      failures.map(({ wire }) => wire.type),
      [a.type, b.type],
    );
    assert.match(message, /a: Error: thrown\n.*b: Error: rejected/);
    assert.deepEqual(lab.built, ["a", "b", "fine"]);
  }),

  fixed(
    "reset: drops and disposes an instance and its dependents, and keeps the binding",
    async ({ start }) => {
      const lab = new Lab();
      const session = lab.wire("session", { imports: [lab.wire("config")] }).exposedAs("session");
      const profile = lab.wire("profile", { imports: [session] });
      const container = await start([profile]);
      const before = profile.getInstanceSync(container);
      await reset(container, session);
      assert.deepEqual(lab.closed, ["profile", "session"]);
      assert.notEqual(profile.getInstanceSync(container).imports[0], before.imports[0]);
      await failsWith(reset(container, lab.wire("absent")), "BindingNotFound", ["absent"]);
    },
  ),

  fixed(
    "reset: a scoped wire is reset in one scope, or from the root in all",
    async ({ start }) => {
      const lab = new Lab();
      const work = lab.wire("work", { scope: "scoped" });
      const container = await start([work]);
      const [left, right] = [container.createScope(), container.createScope()];
      const before = [left, right].map((scope) => work.getInstanceSync(scope));
      await reset(left, work);
      assert.deepEqual(
        [left, right].map((scope) => before.includes(work.getInstanceSync(scope))),
        [false, true],
      );
      await reset(container, work);
      assert.equal(lab.closed.length, 3);
    },
  ),

  fixed("tryGetInstance: never rejects", async ({ start }) => {
    const error = new Error("broken");
    const [fine, broken] = [
      constant("fine", 0),
      new Lab().wire("broken", { work: throwing(error) }),
    ];
    const container = await start([fine, broken]);
    assert.deepEqual(await tryGetInstance(container, fine), { ok: true, value: 0 });
    assert.deepEqual(await tryGetInstance(container, broken), { ok: false, error });
  }),

  fixed("mockOf: has the members given, and names one that was left out", async ({ start }) => {
    const mailer = constant("mailer", { send: (): string => "real", close: (): void => {} });
    const container = await start([mockOf(mailer, { send: () => "mock" })]);
    const mock = await mailer.getInstance(container);
    assert.equal(mock.send(), "mock");
    assert.match(
      (await failsWith(() => mock.close(), "InvalidWire", ["mailer"])).message,
      /"close"/,
    );
  }),
];
