import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";

/** Runs a program that has a container for each of these wires' options, and signals it twice. */
async function signalled(signal, timeout, ...options) {
  const source = `
    import { TypeWireContainer, typeWireOf } from "@anywire/core";
    import { closeOnSignals } from "@anywire/server";
    const say = (text, wait = 5) => () => new Promise((r) => setTimeout(r, wait)).then(() => console.log(text));
    const db = typeWireOf({ token: "Db", creator: () => ({}), dispose: () => console.log("db") });
    for (const options of [${options}]) {
      const container = new TypeWireContainer();
      const wire = typeWireOf({ token: "Consumer", imports: [db], createWith: () => ({}), ...options });
      await wire.apply(container);
      await wire.getInstance(container);
      closeOnSignals(container, { timeout: ${timeout} });
    }
    process.on("message", () => {}).send("ready");`;
  const child = spawn(process.execPath, ["--input-type=module", "-e", source], {
    cwd: import.meta.dirname,
    stdio: ["ignore", "pipe", "pipe", "ipc"],
    timeout: 50_000,
    killSignal: "SIGKILL",
  });
  const ending = Promise.all([once(child, "exit"), text(child.stdout), text(child.stderr)]);
  await Promise.race([once(child, "message"), ending]);
  child.kill(signal);
  child.kill(signal);
  const [[code], out, errors] = await ending;
  return { code, out: out.trim().split("\n"), errors };
}

test.each(["SIGTERM", "SIGINT"])("%s stops, disposes and exits", async (signal) => {
  const result = await signalled(signal, 40_000, '{ stop: say("stop"), dispose: say("dispose") }');
  expect(result).toEqual({ code: 0, out: ["stop", "dispose", "db"], errors: "" });
});

test.each([
  ["hangs", "{ stop: () => new Promise(() => {}) }", /Consumer: given up.*within 50 ms/s],
  ["fails", '{ dispose: () => { throw new Error("stuck"); } }', /Consumer: .*stuck/],
])("a wire that %s is named, the rest still close, and the code is 1", async (_, wire, message) => {
  const errors = expect.stringMatching(message);
  expect(await signalled("SIGTERM", 50, wire)).toEqual({ code: 1, out: ["db"], errors });
});

test("the process ends when the last of its containers has closed", async () => {
  const { code, out } = await signalled("SIGTERM", 40_000, "{}", '{ stop: say("slow", 50) }');
  expect([code, out]).toEqual([0, ["db", "slow", "db"]]);
});
