import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { CONNECTIONS, load } from "./load.js";

// With --check, this makes one short round and leaves the docs alone.
const isCheck = process.argv.includes("--check");
const [WARM_UP_MS, ROUNDS, ROUND_MS] = isCheck ? [50, 1, 50] : [1500, 60, 100];
const LEAST_RATIO = 0.9;
const ROUTES = { plain: "no imports", request: "`REQUEST`" };
const PAGE = join(import.meta.dirname, "../../../docs/reference/nestjs.md");

// A median of short rounds would leave out the full collections.
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

function nextMessage(child) {
  return new Promise((resolve, reject) => {
    child.once("message", resolve).once("exit", () => reject(new Error("A server has exited.")));
  });
}

/** Starts an application, and checks that each request has a service of its own. */
async function start(platform, maker) {
  const child = fork(join(import.meta.dirname, "server.js"), [platform, maker]);
  const port = await nextMessage(child);
  const answers = [];
  for (const path of ["plain", "plain", "request", "request"]) {
    const headers = { user: `user${answers.length}` };
    answers.push(await (await fetch(`http://127.0.0.1:${port}/${path}`, { headers })).text());
  }
  assert.deepEqual(answers, ["1 nobody;", "2 nobody;", "3 user2;", "4 user3;"]);
  return { child, port };
}

async function assertAllClosed({ child }) {
  child.send("counts");
  const { made, closed } = await nextMessage(child);
  assert.equal(closed, made);
}

async function measure(platform) {
  const servers = await Promise.all([start(platform, "nest"), start(platform, "wire")]);
  await assertAllClosed(servers[1]);
  const rows = [];
  for (const [path, imports] of Object.entries(ROUTES)) {
    for (const { port } of servers) await load(port, path, WARM_UP_MS);
    const [nest, wire] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      for (const at of round % 2 ? [1, 0] : [0, 1])
        [nest, wire][at].push(await load(servers[at].port, path, ROUND_MS));
    }
    const ratio = mean(wire) / mean(nest);
    rows.push({ platform, imports, nest: mean(nest), wire: mean(wire), ratio });
  }
  await assertAllClosed(servers[1]);
  for (const { child } of servers) child.disconnect();
  return rows;
}

const rows = [...(await measure("Express")), ...(await measure("Fastify"))];
const rate = (value) => Math.round(value).toLocaleString("en-US");
const { version } = JSON.parse(
  readFileSync(new URL(import.meta.resolve("@nestjs/core/package.json"))),
);
const figures = [
  "| Platform | The service takes | Nest's provider, requests/s | Wire, requests/s | Ratio |",
  "| --- | --- | --: | --: | --: |",
  ...rows.map(
    ({ platform, imports, nest, wire, ratio }) =>
      `| ${platform} | ${imports} | ${rate(nest)} | ${rate(wire)} | ${ratio.toFixed(2)} |`,
  ),
  "",
  `These are means of ${ROUNDS} alternating rounds of ${ROUND_MS} ms on ${CONNECTIONS} loopback connections, with Nest ${version}`,
  `and Node ${process.versions.node} on ${availableParallelism()} cores (${cpus()[0].model.trim()}).`,
].join("\n");
console.log(figures);

if (!isCheck) {
  const [page, section] = [
    readFileSync(PAGE, "utf8"),
    /(?<=<!-- routes -->\n)[\s\S]*(?=<!-- \/routes -->)/,
  ];
  assert.match(page, section);
  writeFileSync(PAGE, page.replace(section, `${figures}\n`));
  if (rows.some(({ ratio }) => ratio < LEAST_RATIO)) {
    console.error(`A ratio is below ${LEAST_RATIO}.`);
    process.exitCode = 1;
  }
}
