import { inspect } from "node:util";
import * as main from "@anywire/core";
import * as checked from "@anywire/core/checked";
import { expect, test } from "vitest";
import { reason, wire } from "../support/wire.js";

const { appOf, collectionOf, externalsOf, lazy, scopeExternalsOf, suppliedBy } = checked;
const external = externalsOf();
const user = scopeExternalsOf()("user");

function shop(log = []) {
  const db = wire("Db", {
    imports: [external("dbUrl")],
    createWith: async ([url]) => ({ url }),
    dispose: () => log.push("db"),
  });
  const session = wire("Session", {
    scope: "scoped",
    imports: { user, db },
    dispose: () => log.push("session"),
  });
  return { db, session, log };
}

test("the entry has the main entry's own functions, and four more", () => {
  expect({ ...checked }).toEqual({ ...main, appOf, externalsOf, scopeExternalsOf, suppliedBy });
  expect(external("dbUrl")).toBe(main.externalWireOf("dbUrl"));
  const wires = [user];
  expect(suppliedBy()(wires)).toBe(wires);
});

test("an application starts, serves scopes and closes", async () => {
  const { db, session, log } = shop();
  const app = await appOf([session], { dbUrl: "db://" }).start();
  expect(app.getSync(db)).toEqual({ url: "db://" });
  const [ada, bob] = [app.createScope({ user: "ada" }), app.createScope({ user: "bob" })];
  expect([ada, bob, ada.createScope()].map((it) => it.getSync(session).imports.user)).toEqual([
    "ada",
    "bob",
    "ada",
  ]);
  await expect(app.get(session)).rejects.toEqual(reason("ScopeRequired"));
  await expect(app.createScope().get(session)).rejects.toEqual(reason("BindingNotFound"));
  await bob[Symbol.asyncDispose]();
  expect(log).toEqual(["session"]);
  await app.dispose();
  expect(log).toEqual(["session", "session", "session", "db"]);
});

test.each([
  ["withValue", (db) => db.withValue("fake")],
  ["withCreator", (db) => db.withCreator(() => "fake")],
])("an override by %s starts without the key of what it replaces", async (_, replace) => {
  const { db, session } = shop();
  const app = await appOf([session], {}, [replace(db)]).start();
  const scope = app.createScope({}, [user.withValue("ada")]);
  expect(scope.getSync(session).imports).toEqual({ user: "ada", db: "fake" });
});

test("values arrive as they were given, under any kind of key, and stay out of logs", async () => {
  const [key, promise] = [Symbol("key"), Promise.resolve(1)];
  class Env {
    [key] = "secret";
    promise = promise;
    none = undefined;
    get port() {
      return 80;
    }
  }
  const all = wire("All", { imports: [key, "promise", "none", "port"].map(external) });
  const app = await appOf([all], new Env()).start();
  expect(app.getSync(all).imports).toEqual(["secret", promise, undefined, 80]);
  expect(inspect(app, { depth: 9 }) + JSON.stringify(app)).not.toContain("secret");
});

test("a collection can be read", async () => {
  const plugins = collectionOf("Plugins");
  const app = appOf([plugins.add(checked.valueWireOf("a"))]);
  expect([app.getSync(plugins), await app.get(plugins)]).toEqual([["a"], ["a"]]);
});

test("start reports every wiring problem before it runs a creator", async () => {
  const log = [];
  const first = wire("First", { createWith: () => log.push("created") });
  const cache = wire("Cache", { imports: [user] });
  const error = await appOf([first, shop().db, cache])
    .start()
    .catch((it) => it);
  expect(error).toBeInstanceOf(main.TypeWireError);
  expect(error).toMatchObject({ reason: "BindingNotFound", path: ["Db", "dbUrl"] });
  expect(error.message).toContain("ScopeMismatch at Cache -> user");
  expect([error.problems.length, log]).toEqual([2, []]);
});

test("a failed start closes what it opened, and loses no error", async () => {
  const { db, log } = shop();
  const leaky = wire("Leaky", { dispose: () => Promise.reject(new Error("stuck")) });
  const broken = wire("Broken", {
    imports: [db],
    createWith: () => Promise.reject(new Error("no")),
  });
  const error = await appOf([leaky, broken], { dbUrl: "" })
    .start()
    .catch((it) => it);
  expect(error.failures.map(({ label }) => label)).toEqual(["Broken"]);
  expect([log, error.suppressed.message]).toEqual([["db"], expect.stringContaining("Leaky")]);
});

test("start gives up when its signal aborts", async () => {
  const slow = wire("Slow", { createWith: () => new Promise(() => {}) });
  await expect(appOf([slow]).start({ signal: AbortSignal.timeout(5) })).rejects.toThrow("Slow");
});

test.each([
  ["a wire for the list", () => appOf(user), "as an array"],
  ["overrides for the values", () => appOf([], [user]), "Overrides come after"],
  ["null for the values", () => appOf([]).createScope(null), "an object of values"],
  ["an undefined wire", () => appOf([undefined]), "expected a wire"],
  [
    "a lazy import of nothing",
    () => appOf([wire("A", { imports: [lazy(() => {})] })]),
    "expected a wire",
  ],
  ["a wire for the values", () => appOf([]).createScope(user.withValue(1)), "an object of values"],
  ["a class for a wire", () => appOf([]).getSync(Date), "pass a wire"],
])("%s is refused at once", (_, act, message) => {
  expect(act).toThrow(message);
});

test("an application and its scopes go wherever a container does", async () => {
  const { db, session, log } = shop();
  const app = appOf([session], { dbUrl: "db://" });
  const created = [];
  main.observe(app, ({ type, label }) => type === "created" && created.push(label));
  await main.preload(app);
  const scope = app.createScope({ user: "ada" });
  expect((await session.getInstance(scope)).imports.db).toBe(db.getInstanceSync(app));
  expect(created).toEqual(["dbUrl", "Db", "user", "Session"]);
  expect(main.validate(app)).toEqual([]);
  await main.reset(app, db);
  expect(log).toEqual(["session", "db"]);
  await db.withValue("fake").apply(app);
  expect(app.getSync(db)).toBe("fake");
  main.lock(app);
  await expect(db.apply(app)).rejects.toThrow("locked");
});

test("a graph calls a scope's externals by that name", () => {
  const graph = main.describeGraph(appOf([shop().session], { dbUrl: "" }));
  expect(graph.isNative).toBeUndefined();
  expect(graph.nodes.find(({ label }) => label === "user").scope).toBe("scoped");
  for (const drawing of [main.toMermaid(graph), main.toDot(graph)]) {
    expect(drawing).toContain("external");
    expect(drawing).not.toContain("native");
  }
});
