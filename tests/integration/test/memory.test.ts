import { spawnSync } from "node:child_process";
import { setImmediate } from "node:timers/promises";
import { lazy, reset, typeWireGroupOf, typeWireOf } from "@anywire/core";
import { describe, expect, test } from "vitest";
import { COMPILED, CONTAINERS } from "./support/containers.js";

async function isCollected(reference) {
  for (let pass = 0; pass < 5; pass++) {
    await setImmediate();
    globalThis.gc();
  }
  return reference.deref() === undefined;
}

describe.each(Object.entries({ ...CONTAINERS, ...COMPILED }))("on %s", (_, create) => {
  test.each([
    ["disposed", { dispose() {} }, true, true],
    ["dropped with nothing to dispose", {}, false, true],
    ["dropped with something to dispose", { dispose() {} }, false, false],
  ])("a scope that is %s: collected is right", async (_, options, disposes, expected) => {
    // The singleton keeps its context, and is first asked for from the scope.
    const keeper = typeWireOf({ token: "keeper", creator: (context) => ({ context }) });
    const each = typeWireOf({
      token: "each",
      scope: "transient",
      imports: [keeper],
      createWith: () => ({}),
    });
    const work = typeWireOf({
      token: "work",
      scope: "scoped",
      imports: [each],
      createWith: async () => ({}),
      ...options,
    });
    const root = create();
    await typeWireGroupOf([work.exposedAs("work")]).apply(root);
    const use = async () => {
      const scope = root.createScope().createScope();
      const reference = new WeakRef(await work.getInstance(scope));
      each.getInstanceSync(scope);
      if (disposes) await scope.dispose();
      return reference;
    };
    expect(await isCollected(await use())).toBe(expected);
    await root.dispose();
  });

  const REMOVALS = {
    reset: (root, wire) => reset(root, wire),
    unbound: (root, wire) => root.unbind(wire.type),
  };
  const USERS = {
    nothing: (token) => token,
    "a singleton": (token) =>
      typeWireOf({ token: "user", imports: [token], createWith: (it) => it }),
    "a transient": (token) =>
      typeWireOf({ token: "user", scope: "transient", imports: [token], createWith: (it) => it }),
    lazy: (token) =>
      typeWireOf({ token: "user", imports: [lazy(() => token)], createWith: ([it]) => it }),
  };
  const cases = Object.keys(REMOVALS).flatMap((how) =>
    Object.keys(USERS).flatMap((user) => [true, false].map((closes) => [how, user, closes])),
  );

  test.each(cases)("what is %s is freed, when %s used it (closes: %s)", async (how, by, closes) => {
    let reference: WeakRef<object>;
    const token = typeWireOf({
      token: "token",
      creator: () => (reference = new WeakRef({})).deref(),
      dispose: closes && (() => {}),
    }).exposedAs("token");
    const user = USERS[by](token);
    const root = create();
    await user.apply(root);
    user.getInstanceSync(root).getSync?.();
    await REMOVALS[how](root, token);
    expect(await isCollected(reference)).toBe(true);
    await root.dispose();
  });
});

test("input past the depth limit is refused under a 32 MB heap", () => {
  // 2^1000 paths lead down this ladder, so anything but a prompt refusal would never end.
  const source = `
    import { TypeWireContainer, typeWireOf } from "@anywire/core";
    for (const scope of ["singleton", "transient", "scoped", "request"]) {
      let imports = [];
      for (let rung = 0; rung < 1000; rung++) {
        imports = [0, 1].map(() => typeWireOf({ token: "w", scope, imports, createWith: async () => 0 }));
      }
      const container = new TypeWireContainer().createScope(imports);
      console.log(await imports[0].getInstance(container).catch((error) => error.reason));
    }`;
  const flags = ["--max-old-space-size=32", "--input-type=module", "--eval", source];
  const { stdout } = spawnSync(process.execPath, flags, {
    cwd: import.meta.dirname,
    encoding: "utf8",
    timeout: 50_000,
  });
  expect(stdout).toBe("DepthExceeded\n".repeat(4));
});
