import { classWireOf, externalWireOf } from "@anywire/core";
import { AnywireModule } from "@anywire/nestjs";
import { NestFactory } from "@nestjs/core";
import { CommandBus, CommandHandler, CqrsModule } from "@nestjs/cqrs";
import { describe, expect, test } from "vitest";
import { injecting, logging, moduleOf, root, sleep, start } from "./support.js";

describe.each(["onModuleInit", "onApplicationBootstrap"])("%s", (hook) => {
  test.each([1, 2])("keeps its order through %i wires that have no hook", async (count) => {
    const order = [];
    const Config = injecting([]);
    const Db = injecting([Config], { [hook]: () => sleep().then(() => order.push("db")) });
    const inner = classWireOf(class Inner {}, [externalWireOf(Db)]);
    const wire = count === 1 ? inner : classWireOf(class Outer {}, [inner]);
    const Seeder = injecting([wire], { [hook]: () => order.push("seeder") });
    const app = await start([root([]), AnywireModule.forFeature([wire])], [Seeder, Db, Config]);
    await app.close();
    expect(order).toEqual(["db", "seeder"]);
  });
});

test("a library finds a handler whose class is a wire", async () => {
  class Pay {}
  const Handler = injecting([], { execute: async () => "paid" });
  CommandHandler(Pay)(Handler);
  const app = await start([
    CqrsModule.forRoot(),
    root([classWireOf(Handler, []).exposedAs(Handler)]),
  ]);
  expect(await app.get(CommandBus).execute(new Pay())).toBe("paid");
  await app.close();
});

test("a handler that a library cannot find is warned of", async () => {
  const Handler = injecting([]);
  CommandHandler(class Pay {})(Handler);
  const { logged, ...options } = logging();
  const module = moduleOf([], [root([classWireOf(Handler, [], { scope: "scoped" })])]);
  await (await NestFactory.createApplicationContext(module, options)).close();
  expect(logged).toEqual([expect.stringContaining('will not find "Consumer"')]);
});

test.each([
  ["a disposer", { dispose() {} }, [expect.stringContaining("a provider of DbModule")]],
  ["nothing to open or close", {}, []],
])("a wire with %s, below a module class with hooks", async (_, hooks, warnings) => {
  const db = moduleOf([{ provide: "db", useValue: {} }], [], {
    module: class DbModule {
      onModuleDestroy() {}
    },
  });
  const wire = classWireOf(class Repo {}, [externalWireOf("db")], hooks);
  const { logged, ...options } = logging();
  const module = moduleOf([], [root([wire], [db])]);
  await (await NestFactory.createApplicationContext(module, options)).close();
  expect(logged).toEqual(warnings);
});
