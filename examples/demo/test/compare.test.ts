import { expect, test } from "vitest";
import { compare } from "../src/compare.js";

const report = (...cells) => cells.map((cell, at) => [`row ${at}`, cell]);
const agree = (a, b) => compare(new Map(Object.entries({ a, b }))).agree;

test("reports agree only if every cell does, in order, and none is a server error", () => {
  expect(agree(report("x", "y"), report("x", "y"))).toBe(true);
  expect(agree(report("x", "y"), report("y", "x"))).toBe(false);
  expect(agree(report("x"), report("x", "y"))).toBe(false);
  expect(agree(report("500 broken"), report("500 broken"))).toBe(false);
});
