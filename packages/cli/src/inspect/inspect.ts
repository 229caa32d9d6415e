import { fork } from "node:child_process";
import { count } from "../text.js";
import type { Inspection, Message, Request } from "./messages.js";

const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * Loads modules and describes their wiring. That happens in a process of its own, so that a module
 * that exits, loops for ever or prints cannot decide the command's exit code or spoil its output.
 */
export function inspect(request: Request, seconds: number): Promise<Inspection> {
  const child = fork(new URL("./inspector.js", import.meta.url), {
    stdio: ["ignore", process.stderr.fd, process.stderr.fd, "ipc"],
  });
  process.once("exit", () => child.kill("SIGKILL"));
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => {
      child.kill("SIGKILL");
      process.kill(process.pid, signal);
    });
  }
  child.send(request);

  return new Promise((resolve, reject) => {
    let awaited = "The compiler";
    let timer: NodeJS.Timeout | undefined;
    const fail = (message: string): void => reject(new Error(message));
    const giveUp = (): void =>
      fail(
        `${awaited} did not finish loading in ${count(seconds, "second")}. Export the wiring from a module that starts nothing, or raise --timeout.`,
      );

    child.on("message", (message: Message) => {
      clearTimeout(timer);
      if ("inspection" in message) resolve(message.inspection);
      else if ("failure" in message) fail(message.failure);
      else {
        awaited = message.awaiting;
        timer = setTimeout(giveUp, Math.min(seconds * 1000, LONGEST_TIMER));
      }
    });
    child.on("error", reject);
    child.on("close", (code, signal) =>
      fail(`${awaited} ended the process while loading, with ${signal ?? `exit code ${code}`}.`),
    );
  });
}
