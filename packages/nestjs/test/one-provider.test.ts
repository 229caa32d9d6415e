import { classWireOf, collectionOf, externalWireOf } from "@anywire/core";
import { AnywireModule } from "@anywire/nestjs";
import { DiscoveryModule, DiscoveryService } from "@nestjs/core";
import { Cron, Interval, ScheduleModule, SchedulerRegistry } from "@nestjs/schedule";
import { expect, test } from "vitest";
import { wire } from "../../core/test/support/wire.js";
import { feature, injecting, moduleOf, root, sleep, start } from "./support.js";

const Marked = DiscoveryService.createDecorator();

@Marked()
class Job {
  calls = [];
  onModuleInit() {
    this.calls.push("init");
  }
  onApplicationShutdown() {
    this.calls.push("shutdown");
  }
  @Cron("0 0 1 1 *", { name: "yearly" })
  yearly() {}
  @Interval(1e6)
  often() {}
}

const job = classWireOf(Job, []);
const importer = (name) => wire(name, { imports: [job] });
const sameValue = (scope) => wire("same", { scope, imports: [job], createWith: ([it]) => it });
const lazily = (it) => [
  AnywireModule.forRoot({ wires: [it], lazy: true }),
  moduleOf([injecting([it]), injecting([it])]),
];
const injectedTwice = (it) => [root([it]), moduleOf([injecting([it]), injecting([it])])];

test.each(
  Object.entries({
    "three features import it": () => [
      root([]),
      ...[..."abc"].map((it) => feature([importer(it)])),
    ],
    "it has keys": () => [root([job.exposedAs("job").exposedAs(Job)]), feature([job])],
    "it is lazy": () => lazily(job),
    "a lazy wire imports it": () => lazily(importer("a")),
    "another wire passes it on": () => [root([sameValue("singleton")])],
    "a transient passes it on": () => injectedTwice(sameValue("transient")),
    "it is a wire's view of a provider": () => [
      root([job.withCreator((context) => externalWireOf(Job).getInstance(context))]),
      moduleOf([Job]),
    ],
    "it is in a collection": () => [root([collectionOf("jobs").add(job)])],
  }),
)("an instance is one provider when %s", async (_, modules) => {
  const app = await start([ScheduleModule.forRoot(), ...modules()]);
  const instance = app.get(job.type.symbol);
  const registry = app.get(SchedulerRegistry);
  expect([registry.getCronJobs().size, registry.getIntervals().length]).toEqual([1, 1]);
  await app.close();
  expect(instance.calls).toEqual(["init", "shutdown"]);
});

test("discovery by decorator finds it once, and every key still gives it", async (it) => {
  it.skip(
    it.task.file.projectName.startsWith("nest 11"),
    "Nest 11 finds only class providers this way",
  );
  const app = await start([DiscoveryModule, root([job.exposedAs("job")]), feature([job])]);
  const found = app.get(DiscoveryService).getProviders({ metadataKey: Marked.KEY });
  expect(found.map(({ instance }) => instance)).toEqual([expect.any(Job)]);
  expect(app.get("job")).toBe(found[0].instance);
});

test("each instance of a transient has its own hooks", async () => {
  const each = job.withScope("transient");
  const consumers = [injecting([each]), injecting([each])];
  const app = await start([root([each])], consumers);
  expect(consumers.map((it) => app.get(it).values[0].calls)).toEqual([["init"], ["init"]]);
});

test.each(["onModuleInit", "onApplicationBootstrap"])(
  "a wire's %s follows that of all it imports, and each runs once",
  async (hook) => {
    const log = [];
    const hooked = (name) => ({ [hook]: () => sleep().then(() => log.push(name)) });
    const Pool = injecting([], hooked("pool"));
    const Prisma = injecting([Pool], hooked("prisma"));
    const repo = wire("repo", {
      imports: [externalWireOf(Prisma)],
      createWith: () => hooked("repo"),
    });
    const createWith = () => ({ [hook]: () => log.push("cache") });
    const cache = wire("cache", { imports: [wire("between", { imports: [repo] })], createWith });
    const Users = injecting([cache], hooked("users"));
    const database = moduleOf([Prisma], [moduleOf([Pool])]);
    await start([moduleOf([Users]), root([cache], [database])]);
    expect(log).toEqual(["pool", "prisma", "repo", "cache", "users"]);
  },
);
