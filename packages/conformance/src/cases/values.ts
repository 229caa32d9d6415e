import assert from "node:assert/strict";
import {
  type AnyTypeWire,
  asIs,
  classWireOf,
  collectionOf,
  externalWireOf,
  lazy,
  mockOf,
  observe,
  optional,
  preload,
  type TypeWire,
  TypeWireContainer,
  typeWireOf,
} from "@anywire/core";
import { type Case, fixed } from "../case.js";
import { constant, failsWith, Lab, LIFETIMES, type Made, pause } from "../kit.js";

/** Values that look like promises, and a count of the times that one was awaited. */
function thenables(): { values: unknown[]; awaited: () => number } {
  let count = 0;
  const then = (done: (value: unknown) => void): void => done(++count);
  const values = [
    { then },
    Object.assign(() => {}, { then }),
    // An automatic mock: every member is a function that does nothing.
    new Proxy({}, { get: (_, member) => (member === "then" ? () => void count++ : undefined) }),
    Promise.resolve("unwrapped"),
  ];
  return { values, awaited: () => count };
}

/** A wire that keeps its imports, and that must wait for a slow one first if `isSlow`. */
function holderOf(imports: readonly unknown[], isSlow: boolean): TypeWire<unknown[]> {
  const all = [...imports, new Lab().wire("slow", { work: isSlow ? pause : undefined })];
  return typeWireOf({
    token: "holder",
    scope: "transient",
    imports: all as AnyTypeWire[],
    createWith: (values) => values.slice(0, -1),
  });
}

/** Wraps every object that is read from it in another such proxy, as Vue's `reactive` does. */
function deepProxyOf<T extends object>(target: T): T {
  return new Proxy(target, {
    get(_, member, receiver) {
      const value: unknown = Reflect.get(target, member, receiver);
      const isPlain = Object.prototype.toString.call(value) === "[object Object]";
      const isWrapped = isPlain && Object.isExtensible(value) && Object.isExtensible(target);
      return isWrapped ? deepProxyOf(value as object) : value;
    },
  });
}

interface Tree {
  readonly child: Tree | undefined;
}

const depthOf = (tree: Tree | undefined): number => (tree ? 1 + depthOf(tree.child) : 0);

export const values: Case[] = [
  fixed("27: an asIs value reaches importers untouched, from any source", async ({ start }) => {
    const { values, awaited } = thenables();
    for (const value of values) {
      const made = typeWireOf<unknown>({ token: "made", creator: () => value });
      const sources = [
        ...LIFETIMES.map((scope) => asIs(made.withScope(scope))),
        asIs(made).withScope("transient").exposedAs("made"),
        asIs(asIs(made)),
        asIs(constant<unknown>("given", 0).withValue(value)),
        asIs(constant<unknown>("given", 0)).withValue(value),
        asIs(constant<unknown>("replaced", 0)).withCreator(() => value),
        asIs(made).withCreator((_, original) => original()),
        asIs(externalWireOf("supplied")).withValue(value),
        asIs(
          typeWireOf({
            token: "waits",
            imports: [constant("late", pause())],
            createWith: () => value,
          }),
        ),
      ];
      const container = await start();
      for (const [at, source] of sources.entries()) {
        for (const isSlow of [true, false]) {
          const holder = holderOf([source, source], isSlow);
          const scope = container.createScope([holder]);
          const held = await holder.getInstance(scope);
          assert.ok(held[0] === value && held[1] === value, `source ${at}`);
          await scope.dispose();
        }
      }
    }
    assert.equal(awaited(), 0);
  }),

  fixed("27: getSync, lazy, optional, collections and classes get it too", async ({ start }) => {
    const { values, awaited } = thenables();
    class Repository {
      constructor(readonly query: unknown) {}
    }
    for (const value of values) {
      const query = asIs(typeWireOf<unknown>({ token: "query", creator: () => value }));
      const all = collectionOf<unknown>("all");
      const holder = holderOf([optional(query), lazy(() => query), all], true);
      const repository = classWireOf(Repository, [query], { scope: "transient" });
      const scope = (await start()).createScope([query, all.add(query), holder, repository]);
      const [maybe, later, members] = await holder.getInstance(scope);
      const seen = [
        query.getInstanceSync(scope),
        maybe,
        (later as { getSync(): unknown }).getSync(),
        (members as unknown[])[0],
        repository.getInstanceSync(scope).query,
      ];
      assert.deepEqual(
        seen.map((each) => each === value),
        [true, true, true, true, true],
      );
    }
    assert.equal(awaited(), 0);
  }),

  fixed("27: preload, observe, stop and dispose leave it alone", async ({ start }) => {
    const { values, awaited } = thenables();
    for (const value of values) {
      const given: unknown[] = [];
      const note = (instance: unknown): void => void given.push(instance);
      const plain = typeWireOf<unknown>({
        token: "query",
        creator: () => value,
        stop: note,
        dispose: note,
      });
      assert.equal(asIs(plain).type, plain.type);
      const scope = (await start()).createScope([asIs(plain)]);
      const stop = observe(scope, () => {});
      await preload(scope);
      assert.ok(plain.getInstanceSync(scope) === value);
      await scope.dispose();
      stop();
      assert.ok(given.length === 2 && given.every((each) => each === value));
    }
    assert.equal(awaited(), 0);
  }),

  fixed("28: a mock bears the probes of test runners and frameworks", async ({ start }) => {
    const mock = mockOf(constant<Record<string, unknown>>("Db", {}), { query: () => 1 });
    const db = await mock.getInstance(await start([mock]));
    const probes = [
      "asymmetricMatch $$typeof nodeType tagName hasAttribute _isMockFunction toJSON then",
      "@@__IMMUTABLE_ITERABLE__@@ @@__IMMUTABLE_RECORD__@@ __esModule",
      "onModuleInit onApplicationBootstrap onModuleDestroy beforeApplicationShutdown onApplicationShutdown",
    ].flatMap((names) => names.split(" "));
    for (const probe of probes) assert.equal(db[probe], undefined, probe);
    assert.match((await failsWith(() => db.close, "InvalidWire")).message, /"close"/);
  }),

  fixed("28: a container in a reactive proxy behaves as itself", async ({ start }) => {
    const lab = new Lab();
    const db = lab.wire("db");
    const job = lab.wire("job", { imports: [db], scope: "scoped" });
    const container = await start([job]);
    const proxy = deepProxyOf({ container }).container;
    const built = db.getInstanceSync(proxy);
    assert.ok(built === db.getInstanceSync(container) && built === (await proxy.get(db.type)));
    const scope = proxy.createScope();
    const scopeProxy = deepProxyOf({ scope }).scope;
    assert.ok(job.getInstanceSync(scopeProxy) === job.getInstanceSync(scope));
    await db.withValue({ label: "other", imports: [] }).apply(scopeProxy);
    assert.equal(db.getInstanceSync(scope).label, "other");
    await preload(proxy);
    await proxy.dispose();
    assert.deepEqual(lab.closed, ["job", "db"]);
    await failsWith(db.getInstance(container), "Disposed");
  }),

  fixed("28: a listener's lookups are its own", async ({ start }) => {
    for (const work of [undefined, pause]) {
      const lab = new Lab();
      const log = lab.wire("log");
      const session = lab.wire("session", { scope: "scoped", closing: false });
      const id = lab.wire("id", { scope: "request", closing: false });
      const db = lab.wire("db", { work });
      const job = lab.wire("job", { imports: [id, db], scope: "scoped" });
      const scope = (await start()).createScope([log, session, job]);
      const seen: Made[] = [];
      const stop = observe(scope, ({ type, label }) => {
        if (type !== "created" || label !== "db") return;
        seen.push(...[log, session, id].map((wire) => wire.getInstanceSync(scope)));
      });
      const { imports } = await job.getInstance(scope);
      stop();
      assert.deepEqual(
        seen.map(({ label }) => label),
        ["log", "session", "id"],
      );
      assert.notEqual(seen[2], imports[0]);
      await log.withValue({ label: "other", imports: [] }).apply(scope);
      assert.deepEqual(lab.closed, ["log"]);
    }
  }),

  fixed(
    "28: one container's creator does not affect another container",
    async ({ start, native }) => {
      const lab = new Lab();
      const session = lab.wire("session", { scope: "scoped" });
      const shared = lab.wire("shared", { scope: "transient", closing: false });
      const container = await start([session, shared]);
      const scope = container.createScope();
      let shutdown: Promise<unknown> | undefined;
      const foreign = shared.withScope("singleton").withCreator(() => {
        const imports = [session.getInstanceSync(scope), shared.getInstanceSync(container)];
        shutdown = native.shutdown(container);
        return { label: "foreign", imports };
      });
      const built = foreign.getInstanceSync(new TypeWireContainer().createScope([foreign]));
      await shutdown;
      assert.deepEqual(
        built.imports.map(({ label }) => label),
        ["session", "shared"],
      );
      assert.deepEqual(lab.closed, ["session"]);
    },
  ),

  fixed(
    "8: a transient may build itself through lazy, up to the depth limit",
    async ({ start }) => {
      let left = 0;
      const node: TypeWire<Tree> = typeWireOf({
        token: "node",
        scope: "transient",
        imports: [lazy((): TypeWire<Tree> => node)],
        createWith: ([child]) => ({ child: --left ? child.getSync() : undefined }),
      });
      const container = await start([node]);
      for (const depth of [1, 2, 3, 256, 257, Infinity, 4]) {
        left = depth;
        if (depth > 256)
          await failsWith(() => node.getInstanceSync(container), "CircularDependency");
        else assert.equal(depthOf(await node.getInstance(container)), depth);
      }
    },
  ),

  fixed("8: a transient may build itself through a native factory", async ({ start }) => {
    let left = 0;
    const node = typeWireOf({
      token: "node",
      scope: "transient",
      imports: [externalWireOf<() => Tree>("factory")],
      createWith: ([create]) => ({ child: --left ? create() : undefined }),
    });
    const factory = (): Tree => node.getInstanceSync(container);
    const container = await start([node], [{ key: "factory", make: () => factory }]);
    for (const depth of [1, 3, 200]) {
      left = depth;
      assert.equal(depthOf(factory()), depth);
    }
    left = Infinity;
    await failsWith(factory, "CircularDependency");
  }),

  fixed("8: transients may build each other, but a shared wire may not", async ({ start }) => {
    for (const scope of LIFETIMES) {
      let left = 3;
      const list: TypeWire<Tree> = typeWireOf({
        token: "list",
        scope,
        imports: [lazy((): TypeWire<Tree> => item)],
        createWith: ([child]) => ({ child: --left ? child.getSync() : undefined }),
      });
      const item = typeWireOf({
        token: "item",
        scope: "transient",
        imports: [list],
        createWith: ([child]) => ({ child }),
      });
      const build = list.getInstance((await start()).createScope([list]));
      if (scope === "transient") assert.equal(depthOf(await build), 5);
      else await failsWith(build, "CircularDependency", ["list", "item", "list"]);
    }
  }),
];
