import { preload, signalOf, TypeWireContainer, typeWireOf } from "@anywire/core";
import { expect, test, vi } from "vitest";

const { signal } = new AbortController();

test.each([
  ["a bare signal", signal],
  ["a controller as the signal", { signal: new AbortController() }],
  ["a number as the signal", { signal: 5 }],
  ["a timeout", { timeout: 5 }],
  ["a misspelt signal", { singal: signal }],
])("%s is refused before anything starts or closes", async (_, deadline) => {
  const [creator, dispose] = [vi.fn(), vi.fn()];
  const container = new TypeWireContainer();
  await typeWireOf({ token: "Db", creator, dispose }).apply(container);
  await expect(preload(container, deadline)).rejects.toThrow(/InvalidWire at preload: .*signal/);
  expect(creator).not.toHaveBeenCalled();
  await preload(container);
  await expect(container.dispose(deadline)).rejects.toThrow(/InvalidWire at dispose: .*signal/);
  expect(dispose).not.toHaveBeenCalled();
  await container.dispose({ signal });
  expect(dispose).toHaveBeenCalledOnce();
});

test.each(["SIGTERM", 0, null, {}])("dispose as a listener may be handed %j", async (given) => {
  await expect(new TypeWireContainer().dispose(given)).resolves.toBeUndefined();
});

test.each([undefined, { db: 1 }, new TypeWireContainer()])(
  "signalOf asks for a creator's context when given %j",
  (given) => {
    expect(() => signalOf(given)).toThrow("the context that a creator is given");
  },
);
