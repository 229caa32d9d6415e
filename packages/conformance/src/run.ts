import assert from "node:assert/strict";
import process from "node:process";
import { typeWireGroupOf, type WireContainer } from "@anywire/core";
import type { Bench, Case } from "./case.js";
import { applying } from "./cases/applying.js";
import { cycles } from "./cases/cycles.js";
import { diagnostics } from "./cases/diagnostics.js";
import { disposing } from "./cases/disposing.js";
import { errorsAndLimits } from "./cases/errors.js";
import { failures } from "./cases/failures.js";
import { helpers } from "./cases/helpers.js";
import { importing } from "./cases/importing.js";
import { keepingOpen } from "./cases/keeping-open.js";
import { nativeCode } from "./cases/native.js";
import { outcomes } from "./cases/outcomes.js";
import { resolving } from "./cases/resolving.js";
import { scoping } from "./cases/scoping.js";
import { signals } from "./cases/signals.js";
import { stoppingAndClosing } from "./cases/stopping.js";
import { values } from "./cases/values.js";
import { wires } from "./cases/wires.js";
import { pause } from "./kit.js";
import {
  type NativeDriver,
  type NativeReader,
  type Start,
  throughExternalWires,
} from "./subject.js";

/** Declares a test: the `test` of vitest, Jest, node:test, Bun or Deno. */
type DeclareTest = (name: string, run: () => Promise<void>) => unknown;

const CASES: readonly Case[] = [
  wires,
  applying,
  resolving,
  cycles,
  scoping,
  disposing,
  nativeCode,
  errorsAndLimits,
  stoppingAndClosing,
  signals,
  failures,
  values,
  keepingOpen,
  outcomes,
  helpers,
  importing,
  diagnostics,
].flat();

/**
 * Declares a test for every case of every guarantee.
 *
 * @param native How native code uses the container. Without it, the cases about native code go
 * through external wires, which is all the native side that the built-in container has.
 */
export function runConformance<C extends WireContainer>(
  test: DeclareTest,
  createContainer: () => C,
  native?: NativeDriver<C>,
): void {
  const driver = (native ?? throughExternalWires) as NativeDriver<WireContainer>;
  const start: Start<WireContainer> = async (wires, natives) => {
    const container = createContainer();
    for (const binding of natives) driver.bind(container, binding);
    await typeWireGroupOf(wires).apply(container);
    return container;
  };
  for (const each of CASES) test(each.name, () => runCase(each, start, driver));
}

/**
 * For a container that takes bindings only at start-up: declares the cases that need no others.
 * Returns the names of those left out.
 */
export function runStartupConformance<C extends WireContainer>(
  test: DeclareTest,
  start: Start<C>,
  native: NativeReader<C>,
): string[] {
  for (const each of CASES.filter(({ rebinds }) => !rebinds)) {
    test(each.name, () => runCase(each, start, native as NativeDriver<WireContainer>));
  }
  return CASES.filter(({ rebinds }) => rebinds).map(({ name }) => name);
}

async function runCase(
  each: Case,
  start: Start<WireContainer>,
  native: Bench["native"],
): Promise<void> {
  const unhandled: unknown[] = [];
  const note = (error: unknown): void => void unhandled.push(error);
  process.on("unhandledRejection", note);
  try {
    await each.run({ native, start: (wires = [], natives = []) => start(wires, natives) });
    await pause();
    assert.deepEqual(unhandled, [], "a rejection was left unhandled");
  } finally {
    process.off("unhandledRejection", note);
  }
}
