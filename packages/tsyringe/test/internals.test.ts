import "reflect-metadata";
import { createTsyringeAdapter } from "@anywire/tsyringe";
import { container } from "tsyringe";
import { expect, onTestFinished, test, vi } from "vitest";
import { expectRefusalWithout } from "../../core/test/support/hiding.js";

// tsyringe is checked until it passes once, so nothing in this file lets it pass.

test.each([
  "parent",
  "disposables",
  "_registry",
  ...["_registryMap", "entries", "set", "setAll", "clear"].map((it) => `_registry.${it}`),
  "interceptors",
  "interceptors.preResolution",
  "interceptors.postResolution",
  "ensureNotDisposed",
  "resolveRegistration",
  "construct",
])("a tsyringe without %s is refused", (path) => {
  const child = container.createChildContainer();
  expectRefusalWithout(child, path, () => createTsyringeAdapter(child), "tsyringe 4");
});

test("a tsyringe whose resolution has another shape is refused", () => {
  const prototype = Object.getPrototypeOf(container);
  const { resolve } = prototype;
  const spy = vi.spyOn(prototype, "resolve").mockImplementation(function (key) {
    return resolve.call(this, key, { renamed: new Map() });
  });
  onTestFinished(() => spy.mockRestore());
  expect(() => createTsyringeAdapter(container)).toThrow(/scopedResolutions.*tsyringe 4/);
});
