import assert from "node:assert/strict";
import { combineWireGroups, typeWireGroupOf, typeWireOf, type WireScope } from "@anywire/core";
import { type Case, fixed } from "../case.js";
import { constant, failsWith, Lab, pause } from "../kit.js";

export const wires: Case[] = [
  fixed("wires: imports arrive in the shape they were declared in", async ({ start }) => {
    const [a, b, c, d] = [constant("a", 1), constant("b", 2), constant("c", 3), constant("d", 4)];
    const late = typeWireOf({ token: "late", creator: async () => 5 });
    const object = typeWireOf({ token: "o", imports: { a, b, c, d }, createWith: (all) => all });
    const tuple = typeWireOf({ token: "t", imports: [d, c, b, a], createWith: (all) => all });
    const mixed = typeWireOf({ token: "m", imports: { late, 7: a }, createWith: (all) => all });
    const container = await start([object, tuple, mixed]);
    assert.deepEqual(object.getInstanceSync(container), { a: 1, b: 2, c: 3, d: 4 });
    assert.deepEqual(tuple.getInstanceSync(container), [4, 3, 2, 1]);
    assert.deepEqual(await mixed.getInstance(container), { late: 5, 7: 1 });
  }),

  fixed("wires: a transient gets any number of imports, ready or pending", async ({ start }) => {
    for (const last of [
      constant("last", "z"),
      typeWireOf({ token: "last", creator: async () => "z" }),
    ]) {
      for (let count = 0; count <= 5; count++) {
        const names = [..."abcd"].slice(0, Math.max(count - 1, 0)).concat(count ? "z" : []);
        const wires = names.map((name) =>
          (name === "z" ? last : constant(name, name)).withScope("transient"),
        );
        const imports = Object.fromEntries(
          names.map((name, at) => [name, wires[at] as typeof last]),
        );
        const object = typeWireOf({
          token: "o",
          scope: "transient",
          imports,
          createWith: (all) => all,
        });
        const tuple = typeWireOf({
          token: "t",
          scope: "transient",
          imports: wires,
          createWith: (all) => all,
        });
        const container = await start([object, tuple]);
        assert.deepEqual(
          await object.getInstance(container),
          Object.fromEntries(names.map((name) => [name, name])),
        );
        assert.deepEqual(await tuple.getInstance(container), names);
      }
    }
  }),

  fixed("wires: withCreator wraps the original, synchronously if that is", async ({ start }) => {
    const base = typeWireOf({ token: "base", imports: [constant("n", 2)], createWith: ([n]) => n });
    const slow = typeWireOf({ token: "slow", creator: async () => 3 });
    const container = await start([
      base.withCreator((context, original) => (original(context) as number) * 10),
      slow.withCreator(async (_, original) => (await original()) + 1),
    ]);
    assert.equal(base.getInstanceSync(container), 20);
    assert.equal(await slow.getInstance(container), 4);
  }),

  fixed(
    "wires: a replacement that ignores the original builds none of its imports",
    async ({ start }) => {
      const lab = new Lab();
      const service = lab.wire("service", { imports: [lab.wire("db")] });
      const container = await start([service.withCreator(() => ({ label: "fake", imports: [] }))]);
      assert.equal((await service.getInstance(container)).label, "fake");
      await container.dispose();
      assert.deepEqual([lab.built, lab.closed], [[], ["service"]]);
    },
  ),

  fixed("wires: withValue drops imports and dispose", async ({ start }) => {
    const lab = new Lab();
    const db = lab.wire("db");
    const service = lab.wire("service", { imports: [db] });
    const container = await start([service.withValue({ label: "fake", imports: [] })]);
    assert.equal(service.getInstanceSync(container).label, "fake");
    assert.equal(container.isBound(db.type), false);
    await container.dispose();
    assert.deepEqual(lab.closed, []);
  }),

  fixed("wires: a scope's name may be in any letter case", async ({ start }) => {
    const each = new Lab().wire("each").withScope("TRANSIENT" as WireScope);
    const container = await start([each]);
    assert.notEqual(each.getInstanceSync(container), each.getInstanceSync(container));
  }),

  fixed(
    "groups: give all instances in order, a later wire in an earlier one's place",
    async ({ start }) => {
      const [a, b] = [constant("a", "a"), constant("b", "b")];
      const slow = typeWireOf({ token: "slow", creator: () => pause().then(() => "slow") });
      const group = combineWireGroups([
        typeWireGroupOf([a, slow]),
        typeWireGroupOf([b]),
      ]).withExtraWires([a.withValue("A")]);
      const container = await start(group.wires);
      await failsWith(() => group.getAllInstancesSync(container), "AsyncOnlyBinding", ["slow"]);
      assert.deepEqual(await group.getAllInstances(container), ["A", "slow", "b"]);
      assert.deepEqual(group.getAllInstancesSync(container), ["A", "slow", "b"]);
    },
  ),
];
