import { expect, test } from "vitest";
import { prove } from "./proof.js";

const proof = prove("theia");

// Processor time, which other work on the machine does not add to.
test("it takes under two minutes and 2 GB", () => {
  expect(proof.usage.processorSeconds).toBeLessThan(120);
  expect(proof.usage.megabytes).toBeLessThan(2000);
});
