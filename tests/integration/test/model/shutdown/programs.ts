import fc from "fast-check";
import { command, lifetime, pick, place, WIRES } from "../programs.js";

/** `gated` waits until the program lets it go on. */
const hook = (...more) => fc.constantFrom("none", "sync", "gated", "throws", ...more);

const spec = (at) =>
  fc.record({
    lifetime,
    imports: at ? fc.array(fc.nat(at - 1), { maxLength: 2 }) : fc.constant([]),
    /** What it imports through `lazy`. It may be any wire, so loops occur. */
    later: place,
    /** Whether its creator starts that lookup, and does not wait for it. */
    startsLater: fc.constantFrom(false, false, true),
    /** `listens` is gated, and gives up when its signal aborts. */
    creator: fc.constantFrom(...Array(5).fill("sync"), "asIs", "gated", "listens", "throws"),
    asksForSignal: fc.boolean(),
    stop: hook("none", "none"),
    dispose: hook("sync", "sync"),
    isExposed: fc.constantFrom(false, false, true),
  });

const work = [
  command(8, "get", { scope: pick, wire: place }),
  command(6, "useLazy", { instance: fc.nat(20) }),
  command(6, "settle", { gate: pick, succeeds: fc.constantFrom(true, true, true, false) }),
  command(3, "createScope", { scope: pick }),
];
const ending = [
  command(5, "dispose", { scope: fc.oneof(fc.constant(0), pick), hasSignal: fc.boolean() }),
  command(1, "abort", {}),
];
const commands = (kinds) => fc.array(fc.oneof(...kinds), { maxLength: 20, size: "max" });

/** A graph of wires, its use, and then its use while it is shut down. */
export const shutdowns = fc.record({
  specs: fc.tuple(...Array.from({ length: WIRES }, (_, at) => spec(at))),
  commands: fc.tuple(commands(work), commands([...work, ...ending])).map((both) => both.flat()),
});
