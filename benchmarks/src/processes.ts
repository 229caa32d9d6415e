import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";

/** Starts one of the benchmark's scripts, as in production: brandi makes checks otherwise. */
export function launch(script: string, args: string[], execArgv: string[] = []): ChildProcess {
  const env = { ...process.env, NODE_ENV: "production" };
  return fork(new URL(script, import.meta.url), args, { env, execArgv });
}

/** The next message of a process; rejects if it ends first, as it does on a wrong result. */
export function answerOf<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`${child.spawnargs.slice(1).join(" ")} failed.`));
    child.once("close", fail).once("message", (message) => {
      child.off("close", fail);
      resolve(message as T);
    });
  });
}

/** Lets a process end by itself, so that it can write a profile and is gone before the next starts. */
export async function finish(child: ChildProcess): Promise<void> {
  if (child.connected) child.disconnect();
  if (child.exitCode === null && child.signalCode === null) await once(child, "exit");
}

/** The answer of a process that gives only one. */
export async function resultOf<T>(child: ChildProcess): Promise<T> {
  const answer = await answerOf<T>(child);
  await finish(child);
  return answer;
}
