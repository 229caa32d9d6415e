import assert from "node:assert/strict";
import { externalWireOf, typeWireOf } from "@anywire/core";
import { type Case, fixed, rebinding } from "../case.js";
import { constant, failsWith, Lab, pause } from "../kit.js";

export const scoping: Case[] = [
  fixed("9: a scope's overrides never leak into its parent's singleton", async ({ start }) => {
    for (const name of [constant("name", "root"), constant("name", "root").exposedAs("name")]) {
      const lab = new Lab();
      const each = lab.wire("each", { imports: [name], scope: "transient" });
      const shared = lab.wire("shared", { imports: [each] });
      const container = await start([shared]);
      const scope = container.createScope([name.withValue("scope")]);
      assert.deepEqual(shared.getInstanceSync(scope).imports[0]?.imports, ["root"]);
      assert.deepEqual(each.getInstanceSync(scope).imports, ["scope"]);
      assert.deepEqual(each.getInstanceSync(scope.createScope()).imports, ["scope"]);
      assert.deepEqual(each.getInstanceSync(container).imports, ["root"]);
    }
  }),

  fixed("9: a singleton applied to a scope belongs to that scope", async ({ start }) => {
    const local = new Lab().wire("local");
    const container = await start();
    const [left, right] = [container.createScope([local]), container.createScope([local])];
    assert.equal(local.getInstanceSync(left.createScope()), local.getInstanceSync(left));
    assert.notEqual(local.getInstanceSync(left), local.getInstanceSync(right));
    assert.equal(container.isBound(local.type), false);
  }),

  fixed("9: each of many scoped or request wires has one instance", async ({ start }) => {
    for (const scope of ["scoped", "request"] as const) {
      const lab = new Lab();
      const many = Array.from({ length: 100 }, (_, at) => lab.wire(`w${at}`, { scope }));
      const top = lab.wire("top", { imports: [...many, ...many], scope });
      const { imports } = top.getInstanceSync((await start([top])).createScope());
      assert.deepEqual(
        imports.map(({ label }) => label),
        [...many, ...many].map(({ type }) => type.symbol.description),
      );
      assert.equal(new Set(imports).size, many.length);
    }
  }),

  fixed("9: a scope's wire may build on a singleton that uses the parent's", async ({ start }) => {
    const name = constant("name", "root").exposedAs("name");
    const shared = typeWireOf({ token: "shared", imports: [name], createWith: ([it]) => it });
    const override = name.withCreator((context) => `${context.getSync(shared.type)}/scope`);
    const scope = (await start([shared])).createScope([override]);
    assert.equal(name.getInstanceSync(scope), "root/scope");
  }),

  fixed("10: a singleton cannot keep a scoped or request wire", async ({ start }) => {
    for (const scope of ["scoped", "request"] as const) {
      const lab = new Lab();
      const brief = lab.wire("brief", { scope });
      const between = lab.wire("between", { imports: [brief], scope: "transient" });
      const keeper = lab.wire("keeper", { imports: [between] });
      const later = lab.wire("later", {
        work: (context) => pause().then(() => context.get(brief.type)),
      });
      const top = lab.wire("top", { imports: [brief, keeper], scope: "transient" });
      const child = (await start([top, later])).createScope();
      await failsWith(top.getInstance(child), "ScopeMismatch", [
        "top",
        "keeper",
        "between",
        "brief",
      ]);
      await failsWith(later.getInstance(child), "ScopeMismatch", ["later", "brief"]);
    }
  }),

  rebinding("10: the scope check crosses native code", async ({ start, native }) => {
    const lab = new Lab();
    const keeper = lab.wire("keeper", { imports: [externalWireOf("service")] });
    const container = await start([
      keeper,
      lab.wire("work", { scope: "scoped" }).exposedAs("work"),
    ]);
    native.bind(container, { key: "service", inject: ["work"], make: (work) => work });
    const { path } = await failsWith(keeper.getInstance(container.createScope()), "ScopeMismatch");
    assert.deepEqual(path, ["keeper", "service", "work"]);
  }),

  fixed("10: a scoped wire needs a scope, and each scope has its own", async ({ start }) => {
    const work = new Lab().wire("work", { scope: "scoped" });
    const container = await start([work]);
    await failsWith(work.getInstance(container), "ScopeRequired", ["work"]);
    const outer = container.createScope();
    const scopes = [outer, outer.createScope(), container.createScope(), outer];
    assert.equal(new Set(scopes.map((scope) => work.getInstanceSync(scope))).size, 3);
  }),

  fixed("10: a request wire is shared by one lookup, across its awaits", async ({ start }) => {
    const lab = new Lab();
    const id = lab.wire("id", { scope: "request", work: pause });
    const top = typeWireOf({
      token: "top",
      scope: "transient",
      imports: [id, lab.wire("side", { imports: [id], scope: "transient" })],
      createWith: async ([first, side], context) => {
        await pause();
        return [first, side.imports[0], await context.get(id.type)];
      },
    });
    const container = await start([top]);
    const lookups = await Promise.all([top.getInstance(container), top.getInstance(container)]);
    assert.deepEqual(
      lookups.map((ids) => new Set(ids).size),
      [1, 1],
    );
    assert.equal(new Set(lookups.flat()).size, 2);
  }),

  rebinding(
    "10: a request wire is shared across native code within a wire's lookup",
    async ({ start, native }) => {
      const lab = new Lab();
      const id = lab.wire("id", { scope: "request" }).exposedAs("id");
      const top = lab.wire("top", { imports: [id, externalWireOf("service")], scope: "transient" });
      const container = await start([top]);
      native.bind(container, { key: "service", inject: ["id", "id"], make: (...ids) => ids });
      assert.equal(new Set(top.getInstanceSync(container).imports.flat()).size, 1);
      assert.equal(
        new Set([top, top].flatMap((wire) => wire.getInstanceSync(container).imports.flat())).size,
        2,
      );
    },
  ),
];
