import assert from "node:assert/strict";
import {
  classWireOf,
  collectionOf,
  externalWireOf,
  importerOf,
  lazy,
  optional,
  typeWireGroupOf,
  typeWireOf,
  type WireImport,
  type WireScope,
} from "@anywire/core";
import { type Case, fixed, rebinding } from "../case.js";
import { constant, failsWith, Lab, pause } from "../kit.js";

const userOf = <T>(token: string, db: WireImport<T>, scope?: WireScope) =>
  typeWireOf({ token, scope, imports: { db }, createWith: ({ db }) => ({ db }) });

const loggerOf = (scope: WireScope = "transient") =>
  typeWireOf({ token: "logger", scope, creator: importerOf });

export const importing: Case[] = [
  fixed("withImports: replaces an import by name or position, for that wire", async ({ start }) => {
    const [db, replica] = [constant("db", "primary"), constant("replica", "replica")];
    class Pair {
      constructor(
        readonly first: string,
        readonly second: string,
      ) {}
    }
    const [reports, orders] = [userOf("reports", db), userOf("orders", db)];
    const pair = classWireOf(Pair, [db, db]);
    const container = await start([
      reports.withImports({ db: replica }),
      orders,
      pair.withImports({ 1: replica }),
    ]);
    assert.deepEqual(await reports.getInstance(container), { db: "replica" });
    assert.deepEqual(await orders.getInstance(container), { db: "primary" });
    assert.deepEqual(await pair.getInstance(container), new Pair("primary", "replica"));
  }),

  fixed("withImports: a form of the old import reaches no other importer", async ({ start }) => {
    const db = constant("db", "primary");
    const [reports, orders] = [userOf("reports", db), userOf("orders", db)];
    const container = await start([reports.withImports({ db: db.withValue("fake") }), orders]);
    assert.deepEqual(await reports.getInstance(container), { db: "fake" });
    assert.deepEqual(await orders.getInstance(container), { db: "primary" });
  }),

  fixed("withImports: refuses what it cannot replace", async () => {
    const db = constant("db", "primary");
    const reports = userOf("reports", db);
    await failsWith(() => reports.withImports({ bd: db }), "InvalidWire", ["reports"]);
    await failsWith(() => reports.withImports({ db: "text" }), "InvalidWire", ["reports"]);
    const wrapped = reports.withCreator((_, original) => original());
    await failsWith(() => wrapped.withImports({ db }), "InvalidWire", ["reports"]);
  }),

  fixed("importerOf: names the wire that asked, by any way of importing", async ({ start }) => {
    const logger = loggerOf();
    const loggers = collectionOf<string | undefined>("loggers");
    const late = typeWireOf({
      token: "late",
      scope: "transient",
      creator: (context) => pause().then(() => importerOf(context)),
    });
    const wires = [
      userOf("plain", logger),
      userOf("each", logger, "transient"),
      userOf("maybe", optional(logger)),
      userOf("keyed", externalWireOf("log")),
      userOf("waiting", late),
    ] as const;
    const [listing, deferring] = [
      userOf("listing", loggers),
      userOf(
        "deferring",
        lazy(() => logger),
      ),
    ];
    const container = await start([
      ...wires,
      logger.exposedAs("log"),
      loggers.add(logger),
      listing,
      deferring,
    ]);
    const names = await Promise.all(wires.map((it) => it.getInstance(container)));
    assert.deepEqual(
      names.map(({ db }) => db),
      ["plain", "each", "maybe", "keyed", "waiting"],
    );
    assert.deepEqual((await listing.getInstance(container)).db, ["listing"]);
    assert.equal((await deferring.getInstance(container)).db.getSync(), "deferring");
    assert.equal(await logger.getInstance(container), undefined);
  }),

  fixed("importerOf: refuses a wire that its importers share", async ({ start }) => {
    const top = userOf("top", loggerOf("request"), "transient");
    await failsWith(top.getInstance(await start([top])), "InvalidWire", ["logger"]);
  }),

  rebinding(
    "unbind: removes a group's wires in one change, and not their imports",
    async ({ start }) => {
      const lab = new Lab();
      const pool = lab.wire("pool");
      const db = lab.wire("db", { imports: [pool] });
      const repo = lab.wire("repo", { imports: [db] });
      const group = typeWireGroupOf([db, repo]);
      const container = await start([...group.wires]);
      await repo.getInstance(container);
      const unbinding = container.unbind(group);
      assert.deepEqual(
        [pool, db, repo].map(({ type }) => container.isBound(type)),
        [true, false, false],
      );
      await unbinding;
      assert.deepEqual(lab.closed, ["repo", "db"]);
    },
  ),
];
