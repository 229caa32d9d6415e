import assert from "node:assert/strict";
import {
  type AnyTypeWire,
  externalWireOf,
  type ResolutionContext,
  typeWireOf,
} from "@anywire/core";
import { type Case, fixed, rebinding } from "../case.js";
import { errorOf, failsWith, Lab, pause, throwing } from "../kit.js";

/** Two wires that look each other up, after `before`. */
function loop(
  scope: "singleton" | "transient",
  before?: () => Promise<void>,
): [AnyTypeWire, AnyTypeWire] {
  const needing = (label: string, other: () => AnyTypeWire): AnyTypeWire =>
    typeWireOf({
      token: label,
      scope,
      creator: (context) =>
        before ? before().then(() => context.get(other().type)) : context.getSync(other().type),
    });
  const a: AnyTypeWire = needing("a", () => b);
  const b: AnyTypeWire = needing("b", () => a);
  return [a, b];
}

export const cycles: Case[] = [
  fixed("8: a cycle is still one after part of it has failed", async ({ start }) => {
    const lab = new Lab();
    const again = lab.wire("again", {
      scope: "transient",
      work: (context) => Promise.resolve().then((): Promise<unknown> => context.get(top.type)),
    });
    const imports = [again, lab.wire("broken", { work: throwing(new Error()) })];
    const top = lab.wire("top", { imports, scope: "transient" });
    await errorOf(top.getInstance(await start([top])));
    await pause();
    assert.deepEqual(lab.built, ["again", "broken"]);
  }),
  fixed("8: a cycle of declared imports is reported", async ({ start }) => {
    for (const scope of ["singleton", "transient"] as const) {
      const b = typeWireOf({
        token: "b",
        scope,
        imports: [externalWireOf("a")],
        createWith: () => 0,
      });
      const a = typeWireOf({ token: "a", scope, imports: [b], createWith: () => 0 }).exposedAs("a");
      await failsWith(a.getInstance((await start()).createScope([a])), "CircularDependency", [
        "a",
        "b",
        "a",
      ]);
    }
  }),

  fixed("8: a cycle is reported whole, before or after an await", async ({ start }) => {
    for (const [a, b] of [
      loop("singleton"),
      loop("transient"),
      loop("singleton", pause),
      loop("transient", pause),
    ]) {
      const top = new Lab().wire("top", { imports: [a] });
      await failsWith(top.getInstance(await start([top, b])), "CircularDependency", [
        "top",
        "a",
        "b",
        "a",
      ]);
    }
  }),

  fixed(
    "8: lookups that started separately and wait for each other are a cycle",
    async ({ start }) => {
      const wires = loop("singleton", pause);
      const container = await start(wires);
      const errors = wires.map((wire) =>
        failsWith(wire.getInstance(container), "CircularDependency"),
      );
      for (const { path } of await Promise.all(errors))
        assert.match(path.join(), /^(a,b,a|b,a,b)$/);
    },
  ),

  fixed("8: a creator that asks the container for itself is a cycle", async ({ start }) => {
    const self: AnyTypeWire = typeWireOf({
      token: "self",
      scope: "transient",
      creator: () => self.getInstanceSync(container),
    });
    const container = await start([self]);
    await failsWith(self.getInstance(container), "CircularDependency", ["self", "self"]);
  }),

  rebinding(
    "8: a cycle through a native binding is reported, from either end",
    async ({ start, native }) => {
      const service = externalWireOf("service");
      const now = new Lab().wire("wire", { imports: [service] });
      const later = now.withCreator(
        (context) => pause().then(() => context.get(service.type)) as never,
      );
      for (const wire of [now, later]) {
        const container = await start([wire.exposedAs("wire")]);
        native.bind(container, { key: "service", inject: ["wire"], make: (it) => it });
        const { path } = await failsWith(wire.getInstance(container), "CircularDependency");
        assert.deepEqual(path, ["wire", "service", "wire"]);
        await failsWith(service.getInstance(container), "CircularDependency");
        if (wire === now)
          assert.match(
            String(await errorOf(() => native.get(container, "service"))),
            /CircularDependency/,
          );
      }
    },
  ),

  fixed("8: parallel lookups of one dependency are no cycle", async ({ start }) => {
    const lab = new Lab();
    for (const scope of ["singleton", "transient"] as const) {
      const db = lab.wire("db", { work: pause, scope });
      const twice = (context: ResolutionContext): Promise<unknown> =>
        Promise.all([context.get(db.type), context.get(db.type)]);
      const side = lab.wire("side", { imports: [db], work: twice, scope });
      const top = lab.wire("top", { imports: [side, side, db], work: twice, scope });
      const container = await start([top]);
      const all = await Promise.all([top, side, top].map((wire) => wire.getInstance(container)));
      assert.deepEqual(
        all.map(({ label }) => label),
        ["top", "side", "top"],
      );
    }
  }),

  fixed("8: a context kept after its creator acts as its container", async ({ start }) => {
    const lab = new Lab();
    const keeper = typeWireOf({
      token: "keeper",
      scope: "scoped",
      creator: (context) => ({ context }),
    });
    const user = lab.wire("user", { imports: [keeper], scope: "scoped" });
    const perLookup = lab.wire("perLookup", { scope: "request" });
    const scope = (await start([user, perLookup])).createScope();
    const instance = user.getInstanceSync(scope);
    const { context } = keeper.getInstanceSync(scope);
    assert.equal(await context.get(user.type), instance);
    assert.notEqual(context.getSync(perLookup.type), context.getSync(perLookup.type));
    await scope.dispose();
    await failsWith(context.get(user.type), "Disposed");
  }),
];
