import { runConformance } from "@anywire/conformance";
import { TypeWireContainer } from "@anywire/core";
import { compile } from "@anywire/core/compile";
import { expect, test } from "vitest";

runConformance(test, () => {
  const container = new TypeWireContainer();
  expect(compile(container)).toBe(true);
  return container;
});
