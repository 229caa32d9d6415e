import "reflect-metadata";
import fc from "fast-check";
import { testAgainstNative } from "../../core/test/support/differential.js";
import { DIFFERENCES } from "./differential/differences.js";
import { applications, scripts } from "./differential/generate.js";
import { run } from "./differential/run.js";

testAgainstNative(fc, {
  applications,
  scripts,
  run,
  page: "tsyringe.md",
  differences: DIFFERENCES,
});
