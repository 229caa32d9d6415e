import { preload, TypeWireContainer, typeWireGroupOf, typeWireOf } from "@anywire/core";
import { expect, test, vi } from "vitest";

// Work is counted here, not timed.

async function callsOf(object, method, work) {
  const original = object[method];
  let calls = 0;
  object[method] = function (...args) {
    calls++;
    return original.apply(this, args);
  };
  try {
    await work();
  } finally {
    object[method] = original;
  }
  return calls;
}

test("a preload whose database is down does work in step with its wires", async () => {
  async function workFor(layers) {
    let layer = [typeWireOf({ token: "Db", creator: () => Promise.reject(new Error("refused")) })];
    const container = new TypeWireContainer();
    for (let depth = 0; depth < layers; depth++) {
      const below = layer;
      layer = Array.from({ length: 30 }, (_, at) =>
        typeWireOf({
          token: "Service",
          imports: [1, 7].map((step) => below[(at * step + depth) % below.length]),
          createWith: () => 0,
        }),
      );
      await typeWireGroupOf(layer).apply(container);
    }
    return callsOf(Map.prototype, "set", () =>
      expect(preload(container)).rejects.toThrow("Db: Error: refused"),
    );
  }
  expect(await workFor(40)).toBeLessThan(2.5 * (await workFor(20)));
});

test("a missing wire is compared with the labels once, until the wires change", async () => {
  const wireOf = (token) => typeWireOf({ token, creator: () => 0 });
  const container = new TypeWireContainer();
  await typeWireGroupOf(Array.from({ length: 500 }, (_, at) => wireOf(`Job${at}`))).apply(
    container,
  );
  const missing = wireOf("Mailer");
  const messageIn = (scope) => missing.getInstance(scope).catch((error) => error.message);

  expect(await messageIn(container)).not.toContain("Did you mean");
  const lowered = vi.spyOn(String.prototype, "toLowerCase");
  await messageIn(container.createScope());
  const { length } = lowered.mock.calls;
  lowered.mockRestore();
  expect(length).toBeLessThan(10);

  const near = wireOf("Mailler");
  await near.apply(container);
  expect(await messageIn(container)).toContain('Did you mean "Mailler"?');
  await container.unbind(near.type);
  expect(await messageIn(container)).not.toContain("Did you mean");
});
