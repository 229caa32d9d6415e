import fc from "fast-check";
import { command, pick } from "../programs.js";

const WIRES = 5;

/** `gated` waits until the program lets it go on, or has it fail. */
const hook = fc.constantFrom("sync", "sync", "sync", "gated", "gated", "throws");

const spec = (at) =>
  fc.record({
    imports: at ? fc.array(fc.nat(at - 1), { maxLength: 2 }) : fc.constant([]),
    commit: hook,
    rollback: hook,
  });

const work = [
  command(8, "get", { scope: pick, wire: fc.nat(WIRES - 1) }),
  command(3, "keepOpen", { scope: pick }),
  command(2, "createScope", { scope: pick }),
  command(3, "commit", { scope: pick }),
  command(6, "settle", { gate: pick, succeeds: fc.constantFrom(true, true, true, false) }),
];
const ending = [
  command(4, "dispose", { scope: pick, hasSignal: fc.boolean() }),
  command(1, "abort", {}),
];
const commands = (kinds) => fc.array(fc.oneof(...kinds), { maxLength: 20, size: "max" });

/** Scoped wires with outcomes, and work on them that goes on while scopes are closed. */
export const workloads = fc.record({
  specs: fc.tuple(...Array.from({ length: WIRES }, (_, at) => spec(at))),
  commands: fc.tuple(commands(work), commands([...work, ...ending])).map((both) => both.flat()),
});
