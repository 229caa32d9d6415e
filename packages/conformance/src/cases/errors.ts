import assert from "node:assert/strict";
import { type AnyTypeWire, externalWireOf, TypeWireError, typeWireOf } from "@anywire/core";
import { type Case, fixed } from "../case.js";
import { constant, failsWith, Lab, pause } from "../kit.js";

const creator = (): number => 1;

export const errorsAndLimits: Case[] = [
  fixed(
    "16: an error has a reason, a path, and a message with both and a remedy",
    async ({ start }) => {
      const lab = new Lab();
      const absent = lab.wire("absent");
      const top = lab.wire("top", {
        imports: [lab.wire("middle", { work: (context) => context.get(absent.type) })],
      });
      const error = await failsWith(top.getInstance(await start([top])), "BindingNotFound", [
        "top",
        "middle",
        "absent",
      ]);
      assert.ok(error instanceof Error);
      assert.match(error.message, /BindingNotFound.*top -> middle -> absent.*Apply/);
    },
  ),

  fixed("16: a missing native key is named, with the wire that needs it", async ({ start }) => {
    const service = new Lab().wire("service", { imports: [externalWireOf("logger")] });
    await failsWith(async () => service.getInstance(await start([service])), "BindingNotFound", [
      "service",
      "logger",
    ]);
  }),

  fixed("16: a missing wire hints at one with the same or a near label", async ({ start }) => {
    const scope = (await start([constant("Database", 1)])).createScope();
    const messageFor = async (label: string): Promise<string> =>
      (await failsWith(constant(label, 0).getInstance(scope), "BindingNotFound")).message;
    assert.match(await messageFor("Database"), /second definition or.*copy/);
    for (const typo of ["Databse", "database", "Dataabse"])
      assert.match(await messageFor(typo), /mean "Database"/);
    assert.doesNotMatch(await messageFor("Mailer"), /Database/);
    const unexposed = await failsWith(
      externalWireOf("Database").getInstance(scope),
      "BindingNotFound",
    );
    assert.match(unexposed.message, /exposedAs/);
  }),

  fixed("17: a bad definition is refused at once", async () => {
    for (const definition of [
      undefined,
      { creator },
      { token: "", creator },
      { token: "w" },
      { token: "w", creator: 1 },
      { token: "w", creator, createWith: creator },
      { token: "w", creator, scope: "forever" },
      { token: "w", creator, dispose: "yes" },
      { token: "w", createWith: creator, imports: null },
      { token: "w", createWith: creator, imports: [{}] },
    ]) {
      await failsWith(() => typeWireOf(definition as never), "InvalidWire");
    }
    await failsWith(() => constant("w", 1).withScope("forever" as never), "InvalidWire", ["w"]);
    await failsWith(() => constant("w", 1).exposedAs(undefined as never), "InvalidWire", ["w"]);
  }),

  fixed("17: an undefined import points at circular module imports", async ({ start }) => {
    const definition = { token: "w", imports: { db: undefined as never }, createWith: creator };
    const { message } = await failsWith(() => typeWireOf(definition), "InvalidWire", ["w"]);
    assert.match(message, /"db".*circular module import/);
    const container = await start();
    await failsWith(() => container.createScope([undefined as never]), "InvalidWire");
  }),

  fixed("18: 256 wires deep resolves, and 257 does not", async ({ start }) => {
    for (const work of [undefined, async (): Promise<void> => {}]) {
      const [deepest, tooDeep] = [new Lab().chain(256, { work }), new Lab().chain(257, { work })];
      const container = await start([deepest, tooDeep]);
      assert.equal((await deepest.getInstance(container)).label, "w256");
      assert.equal(
        (await failsWith(tooDeep.getInstance(container), "DepthExceeded")).path.length,
        257,
      );
    }
  }),

  fixed("18: the limit is the same for transients", async ({ start }) => {
    const chain = (length: number): AnyTypeWire =>
      new Lab().chain(length, { scope: "transient", closing: false });
    const [deepest, tooDeep] = [chain(256), chain(20_000)];
    const scope = (await start()).createScope([deepest, tooDeep]);
    assert.equal(deepest.getInstanceSync(scope).label, "w256");
    assert.equal((await failsWith(tooDeep.getInstance(scope), "DepthExceeded")).path.length, 257);
  }),

  fixed("18: a native key does not count as a second wire", async ({ start }) => {
    let top: AnyTypeWire = constant("w1", 1).exposedAs("w1");
    for (let at = 2; at <= 256; at++) {
      top = typeWireOf({ token: `w${at}`, imports: [top], createWith: ([n]) => n + 1 }).exposedAs(
        `w${at}`,
      );
    }
    assert.equal(await top.getInstance((await start()).createScope([top])), 256);
  }),

  fixed("18: a very long chain applies, and a very wide wire resolves", async ({ start }) => {
    const lab = new Lab();
    const long = lab.chain(20_000);
    const wide = lab.wire("wide", {
      imports: Array.from({ length: 20_000 }, (_, at) => lab.wire(`w${at}`)),
    });
    const scope = (await start()).createScope([long, wide]);
    await failsWith(long.getInstance(scope), "DepthExceeded");
    assert.equal(wide.getInstanceSync(scope).imports.length, 20_000);
    await scope.dispose();
    assert.equal(lab.closed.length, 20_001);
  }),

  fixed("18: a ladder of diamonds is not walked once per path", async ({ start }) => {
    const lab = new Lab();
    let imports = [lab.wire("base", { work: pause })];
    for (let rung = 0; rung < 100; rung++)
      imports = ["l", "r"].map((side) => lab.wire(side + rung, { imports }));
    const top = lab.wire("top", { imports });
    await top.getInstance(await start([top]));
    assert.equal(lab.built.length, 202);
  }),

  fixed("19: errors and wires are known by their shape, not their class", async ({ start }) => {
    const wire = constant("copied", 1);
    const container = await start([{ ...wire }]);
    assert.equal(wire.getInstanceSync(container), 1);
    const error = await failsWith(constant("absent", 0).getInstance(container), "BindingNotFound");
    assert.ok(Object.assign(new Error(), error) instanceof TypeWireError);
    assert.ok(!(Object.assign(new Error(), { reason: "Disposed" }) instanceof TypeWireError));
  }),

  fixed("19: neither labels nor parameter names decide anything", async ({ start }) => {
    const [first, second] = [constant("same", 1), constant("same", 2)];
    const pair = typeWireOf({
      token: "__proto__",
      imports: [first, second],
      createWith: ([second, first]) => [second, first],
    });
    assert.deepEqual(pair.getInstanceSync(await start([pair])), [1, 2]);
  }),
];
