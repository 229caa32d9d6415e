import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { Agent, request } from "node:http";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { CONTAINERS } from "./soak-containers.js";

// Sends SIGTERM to a server process under load. Its clients go on asking until they are turned away.

const [CLIENTS, BEFORE_SIGNAL, MOST_REQUESTS, MOST_MS] = [32, 1000, 10_000, 120_000];

async function put(port, agent, path, wait) {
  const headers = { "content-type": "application/json" };
  const outgoing = request({ host: "127.0.0.1", port, path, method: "PUT", agent, headers });
  const [response] = await once(outgoing.end(JSON.stringify({ wait })), "response");
  return text(response);
}

async function load(port, signal) {
  const agent = new Agent({ keepAlive: true });
  const answers = new Map();
  let sent = 0;
  const client = async () => {
    while (sent < MOST_REQUESTS) {
      const path = `/order${++sent}`;
      if (sent === BEFORE_SIGNAL) signal();
      answers.set(path, await put(port, agent, path, sent % 50));
    }
  };
  await Promise.allSettled(Array.from({ length: CLIENTS }, client));
  agent.destroy();
  assert.ok(sent >= BEFORE_SIGNAL && sent < MOST_REQUESTS, `the load ended after ${sent} requests`);
  return answers;
}

async function run(name) {
  const server = spawn(process.execPath, [join(import.meta.dirname, "soak-server.js"), name], {
    stdio: ["ignore", "pipe", "inherit"],
    timeout: MOST_MS,
    killSignal: "SIGKILL",
  });
  const exit = once(server, "close");
  const log = [];
  const port = new Promise((resolve, reject) => {
    createInterface(server.stdout).on("line", (line) => {
      const [subject, event] = line.split(": ");
      if (subject === "port") resolve(Number(event));
      else log.push({ subject, event });
    });
    exit.then(() => reject(new Error("The server did not start.")));
  });
  try {
    const answers = await load(await port, () => server.kill("SIGTERM"));
    assert.deepEqual(await exit, [0, null]);
    return { answers, log };
  } finally {
    server.kill("SIGKILL");
  }
}

for (const name of Object.keys(CONTAINERS)) {
  const { answers, log } = await run(name);
  const subjectsOf = (wanted, lines = log) =>
    lines.filter(({ event }) => event === wanted).map(({ subject }) => subject);
  const accepted = subjectsOf("accepted").sort();
  assert.deepEqual(accepted, [...answers.keys()].sort());
  assert.deepEqual(new Set(answers.values()), new Set(["saved 1"]));
  assert.deepEqual(subjectsOf("closed unit of work").sort(), accepted);
  assert.equal(
    log.findIndex(({ event }) => event === "closed database"),
    log.length - 1,
  );

  const afterSignal = log.slice(log.findIndex(({ event }) => event === "stopping"));
  const drained = subjectsOf("closed unit of work", afterSignal).length;
  assert.ok(drained > 0, "no request was under way at the signal");
  console.log(`${name}: ${accepted.length} requests answered, ${drained} of them after SIGTERM`);
}
