import { runConformance } from "@anywire/conformance";
import { TypeWireContainer } from "@anywire/core";
import { test } from "vitest";

runConformance(test, () => new TypeWireContainer());
