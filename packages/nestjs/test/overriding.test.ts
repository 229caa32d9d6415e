import { externalWireOf, mockOf } from "@anywire/core";
import { AnywireModule, NestAdapter } from "@anywire/nestjs";
import { ContextIdFactory, LazyModuleLoader } from "@nestjs/core";
import { expect, test, vi } from "vitest";
import { wire } from "../../core/test/support/wire.js";
import { builder, feature, injecting, moduleOf, root } from "./support.js";

class Fake {
  name = "fake";
}

function application(scope = "singleton") {
  const real = vi.fn(() => ({ name: "real" }));
  const db = wire("db", { scope, createWith: real, dispose: real }).exposedAs("db");
  const repository = wire("repository", { scope, imports: [db] });
  const Consumer = injecting([repository, db, "db"]);
  const module = moduleOf([], [root([db]), feature([repository], [Consumer])]);
  return { real, db, repository, Consumer, module };
}

const WAYS = {
  useValue: (override) => override.useValue(new Fake()),
  useFactory: (override) => override.useFactory({ factory: async () => new Fake() }),
  useClass: (override) => override.useClass(Fake),
};

test.each(Object.keys(WAYS).flatMap((way) => ["singleton", "scoped"].map((it) => [way, it])))(
  "overrideProvider().%s of a %s wire's symbol reaches importers and keys",
  async (way, scope) => {
    const { real, db, Consumer, module } = application(scope);
    const app = await WAYS[way](builder([module]).overrideProvider(db.type.symbol)).compile();
    await app.init();
    const [repository, ...direct] = (await app.resolve(Consumer, ContextIdFactory.create())).values;
    expect([...new Set([...repository.imports, ...direct])]).toEqual([expect.any(Fake)]);
    await app.close();
    expect(real).not.toHaveBeenCalled();
  },
);

test("override() wins over the root and the features, wherever it stands", async () => {
  const { real, db, Consumer, module } = application();
  const override = AnywireModule.override([mockOf(db, { name: "mock" })]);
  const app = await builder([override, module]).compile();
  await app.init();
  const [repository, ...direct] = app.get(Consumer).values;
  expect([...repository.imports, ...direct].map(({ name }) => name).join()).toBe("mock,mock,mock");
  await app.close();
  expect(real).not.toHaveBeenCalled();
});

test.each([false, true])(
  "what only an overridden wire imported is not built (lazily: %s)",
  async (isLate) => {
    const connect = vi.fn();
    const pool = wire("pool", { imports: [externalWireOf("missing")], createWith: connect });
    const repository = wire("repository", { imports: [pool] });
    const override = AnywireModule.override([repository.withValue("fake")]);
    const module = feature([repository]);
    const app = await builder([root([]), override, ...(isLate ? [] : [module])]).compile();
    await app.init();
    if (isLate) await app.get(LazyModuleLoader).load(() => module);
    expect([app.get(repository.type.symbol), connect.mock.calls]).toEqual(["fake", []]);
  },
);

test("an override's scope decides, and it can stand for a provider", async () => {
  const user = wire("user", { scope: "scoped" });
  const mailer = wire("mailer", { imports: [externalWireOf("smtp")] });
  const Consumer = injecting([user]);
  const override = AnywireModule.override([
    user.withValue("ada").withScope("singleton"),
    externalWireOf("smtp").withValue("fake"),
  ]);
  const app = await builder([root([user, mailer]), override], [Consumer]).compile();
  expect(app.get(Consumer).values).toEqual(["ada"]);
  expect(mailer.getInstanceSync(app.get(NestAdapter)).imports).toEqual(["fake"]);
});

test("useMocker supplies a key that nothing provides, to wires and providers alike", async () => {
  const repo = wire("repo", { imports: [externalWireOf("db"), externalWireOf("url")] });
  const Service = injecting([repo, "db"]);
  const testing = await builder([root([repo])], [Service, { provide: "url", useValue: "real" }])
    .useMocker((token) => ({ mocks: token }))
    .compile();
  const [{ imports }, db] = testing.get(Service).values;
  expect(imports).toEqual([{ mocks: "db" }, "real"]);
  expect(db).toBe(imports[0]);
  expect(testing.get("db")).toBe(db);
});
