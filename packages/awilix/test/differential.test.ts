import fc from "fast-check";
import { vi } from "vitest";
import { testAgainstNative } from "../../core/test/support/differential.js";
import { DIFFERENCES } from "./differential/differences.js";
import { applications, scripts } from "./differential/generate.js";
import { run } from "./differential/run.js";

// Strict mode warns of a wire that keeps a transient service.
vi.spyOn(console, "warn").mockImplementation(() => {});

testAgainstNative(fc, { applications, scripts, run, page: "awilix.md", differences: DIFFERENCES });
