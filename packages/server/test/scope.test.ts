import { createRequire } from "node:module";
import { createAwilixAdapter } from "@anywire/awilix";
import { TypeWireContainer, typeWireOf } from "@anywire/core";
import {
  closeOnSignals,
  currentScope,
  runInScope,
  scopedHandler,
  scopeMiddleware,
} from "@anywire/server";
import { createContainer } from "awilix";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { pause, setUp, userWire } from "./support.js";

describe.each([
  ["the built-in container", () => new TypeWireContainer()],
  ["an adapter", () => createAwilixAdapter(createContainer())],
])("on %s", (_, create) => {
  test("jobs have their own scopes, side by side and nested", async () => {
    const { container, whoami, closed } = await setUp(create());
    const as = (user, work) => runInScope(container, [userWire.withValue(user)], work);
    const job = (user) =>
      as(user, async (scope) => {
        const inner = await as(`${user}'s helper`, () => pause().then(whoami));
        return [scope === currentScope(), inner, whoami()];
      });
    expect(await Promise.all([job("a"), job("b")])).toEqual([
      [true, "a's helper", "a"],
      [true, "b's helper", "b"],
    ]);
    expect(closed.toSorted()).toEqual(["a", "a's helper", "b", "b's helper"]);
  });

  test("a singleton's creator sees no scope, at once, after a wait or in what it starts", async () => {
    const look = () => {
      try {
        return currentScope();
      } catch (error) {
        return error.message;
      }
    };
    const imports = [typeWireOf({ token: "Slow", creator: pause })];
    const createWith = async () => ({ seen: [look(), await pause().then(look)], look });
    const [shared, own] = ["Shared", "Own"].map((token) =>
      typeWireOf({ token, imports, createWith }),
    );
    const container = create();
    await shared.apply(container);
    await runInScope(container, [own], async (scope) => {
      const instance = await shared.getInstance(scope);
      expect(instance.seen).toEqual(Array(2).fill(expect.stringContaining("a singleton outlives")));
      const allowed = [instance.look(), ...(await own.getInstance(scope)).seen];
      expect(allowed.map((it) => it === scope)).toEqual([true, true, true]);
    });
  });
});

test("a job's error comes before a disposer's, which is then logged", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const dispose = () => Promise.reject(new Error("stuck"));
  const wire = typeWireOf({ token: "Lock", scope: "scoped", creator: () => ({}), dispose });
  const run = (next) =>
    runInScope(new TypeWireContainer(), [wire], (scope) => wire.getInstance(scope).then(next));
  await expect(run(() => {})).rejects.toThrow(/stuck/);
  expect(logged).not.toHaveBeenCalled();
  const error = new Error("failed");
  await expect(run(() => Promise.reject(error))).rejects.toBe(error);
  expect(String(logged.mock.calls)).toMatch(/stuck/);
});

test("outside a scope, the error says what to add", () => {
  expect(currentScope).toThrow(/ScopeRequired.*scopeMiddleware.*scopedHandler.*runInScope/);
});

test("the CommonJS build sees the same current scope", async () => {
  const other = createRequire(import.meta.url)("@anywire/server");
  expect(other.currentScope).not.toBe(currentScope);
  const isSame = (scope) => other.currentScope() === scope;
  expect(await runInScope(new TypeWireContainer(), undefined, isSame)).toBe(true);
});

test("bad arguments are refused at once", async () => {
  const container = new TypeWireContainer();
  for (const use of [scopeMiddleware, scopedHandler, closeOnSignals])
    expect(() => use(createContainer())).toThrow(/or an adapter/);
  expect(() => scopeMiddleware(container, [])).toThrow(/a function as wiresFor/);
  expect(() => scopedHandler(container, {})).toThrow(/a function as the handler/);
  expect(() => closeOnSignals(container, { timeout: "5s" })).toThrow(/milliseconds/);
  await expect(runInScope(container, () => {})).rejects.toThrow(/third argument/);
});
