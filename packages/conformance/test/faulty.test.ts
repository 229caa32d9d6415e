import { runConformance } from "@anywire/conformance";
import { TypeWireContainer } from "@anywire/core";
import { expect, test } from "vitest";

class CachesRejections extends TypeWireContainer {
  get(type) {
    this.promises ??= new Map();
    if (!this.promises.has(type)) this.promises.set(type, super.get(type));
    return this.promises.get(type);
  }
}

class WrapsErrors extends TypeWireContainer {
  get(type) {
    return super.get(type).catch((error) => Promise.reject(new Error(error.message)));
  }
}

class BindsLate extends TypeWireContainer {
  async bind(wire) {
    await undefined;
    return super.bind(wire);
  }
}

class IgnoresOverrides extends TypeWireContainer {
  createScope() {
    return super.createScope();
  }
}

class DoesNotAwaitDisposal extends TypeWireContainer {
  async dispose() {
    super.dispose().catch(() => {});
  }
}

test.each([
  [CachesRejections, "7: a creator's error reaches"],
  [WrapsErrors, "16: an error has a reason"],
  [BindsLate, "1: a wire and its imports are bound"],
  [IgnoresOverrides, "9: a scope's overrides never leak"],
  [DoesNotAwaitDisposal, "11: scopes close first"],
])("the suite catches %o", async (Faulty, prefix) => {
  const cases = new Map();
  runConformance(
    (name, run) => cases.set(name, run),
    () => new Faulty(),
  );
  const named = (start) => [...cases].find(([name]) => name.startsWith(start))[1];
  await expect(named(prefix)()).rejects.toMatchObject({ name: expect.stringMatching(/Error/) });
  await expect(named("wires: imports arrive")()).resolves.toBeUndefined();
});

test("every guarantee has several cases", () => {
  const names = [];
  runConformance(
    (name) => names.push(name),
    () => new TypeWireContainer(),
  );
  for (let guarantee = 1; guarantee <= 28; guarantee++) {
    expect(names.filter((name) => name.startsWith(`${guarantee}: `)).length).toBeGreaterThan(1);
  }
});
