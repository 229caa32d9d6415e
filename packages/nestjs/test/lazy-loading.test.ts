import { externalWireOf } from "@anywire/core";
import { ContextIdFactory, LazyModuleLoader } from "@nestjs/core";
import { expect, test, vi } from "vitest";
import { wire } from "../../core/test/support/wire.js";
import { counted, feature, injecting, moduleOf, root, start } from "./support.js";

const load = (app, module) => app.get(LazyModuleLoader).load(() => module);

test("a lazily loaded feature shares the application's wires, and closes with them", async () => {
  const closed = [];
  const dispose = ({ token }) => closed.push(token);
  const db = wire("db");
  const report = wire("report", { imports: [db, externalWireOf("format")], dispose });
  const { wire: tx } = counted();
  const [Consumer, Scoped] = [injecting([report, db]), injecting([tx])];
  const app = await start([root([db.withValue("root's")])]);

  const formats = moduleOf([{ provide: "format", useFactory: async () => "csv" }]);
  const features = [feature([report, db, tx], [Consumer, Scoped]), feature([report]), formats];
  const loaded = await load(app, moduleOf([], features));
  const [instance, shared] = loaded.get(Consumer, { strict: false }).values;
  expect([instance.imports, shared]).toEqual([["root's", "csv"], "root's"]);
  const scoped = await loaded.resolve(Scoped, ContextIdFactory.create(), { strict: false });
  expect(scoped.values[0].check()).toBe(1);
  await app.close();
  expect(closed).toEqual(["report"]);
});

test("a load that fails closes its own wires alone, and can be tried again", async () => {
  const [db, pool] = [counted("singleton"), counted("singleton")];
  const createWith = vi.fn(() => "report").mockRejectedValueOnce(new Error("failed"));
  const report = wire("report", { imports: [db.wire, pool.wire], createWith });
  const app = await start([root([db.wire])]);

  const broken = wire("broken", { imports: [externalWireOf("missing")] });
  await expect(load(app, feature([broken]))).rejects.toThrow("broken -> missing");
  await expect(load(app, feature([report]))).rejects.toThrow("failed");
  expect([db.open.size, pool.open.size]).toEqual([1, 0]);
  const Consumer = injecting([report]);
  expect((await load(app, feature([report], [Consumer]))).get(Consumer).values).toEqual(["report"]);
});
