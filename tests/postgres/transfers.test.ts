import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { request } from "node:http";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import pg from "pg";
import { expect, inject, onTestFinished, test } from "vitest";

const SEED = Number(process.env.POSTGRES_SEED ?? 1);
const [ACCOUNTS, OPENING_BALANCE, TRANSFERS, CLIENTS, SIGTERM_AT] = [40, 1000, 500, 12, 450];
const FAULTS = ["none", "none", "none", "throw", "refuse", "swallow"];
const HANG_UPS = ["never", "never", "never", "after the debit", "at any time"];

function planOf(seed) {
  let state = (Math.abs(seed) % 2147483646) + 1;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  return Array.from({ length: TRANSFERS }, (_, id) => {
    const from = below(ACCOUNTS);
    const to = (from + 1 + below(ACCOUNTS - 1)) % ACCOUNTS;
    const fault = FAULTS[below(FAULTS.length)];
    const hangUp = HANG_UPS[below(HANG_UPS.length)];
    const transfer = {
      id,
      from,
      to,
      amount: 1 + below(50),
      pause: below(20),
      delay: below(60),
      fault,
      hangUp,
    };
    // The signal comes between this one's two writes.
    return id === SIGTERM_AT
      ? { ...transfer, fault: "none", hangUp: "never", pause: 300 }
      : transfer;
  });
}

async function openBank() {
  const db = new pg.Client(inject("databaseUrl"));
  await db.connect();
  onTestFinished(() => db.end());
  await db.query(`
    DROP TABLE IF EXISTS transfers, accounts;
    CREATE TABLE accounts (id int PRIMARY KEY, balance int);
    CREATE TABLE transfers (
      id int PRIMARY KEY, source int, target int, amount int,
      approver int REFERENCES accounts DEFERRABLE INITIALLY DEFERRED
    );
    INSERT INTO accounts SELECT id, ${OPENING_BALANCE} FROM generate_series(0, ${ACCOUNTS - 1}) id`);
  return db;
}

/** Starts a server, which reports by a line of JSON. `events` emits each as "name" and "name value". */
async function startServer(framework) {
  const child = spawn(process.execPath, [join(import.meta.dirname, "server.js"), framework], {
    env: { ...process.env, DATABASE_URL: inject("databaseUrl") },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const events = new EventEmitter();
  createInterface(child.stdout).on("line", (line) => {
    const [[name, value]] = Object.entries(JSON.parse(line));
    events.emit(name, value);
    events.emit(`${name} ${value}`);
  });
  const errors = text(child.stderr);
  const failedStart = errors.then((it) => Promise.reject(new Error(it)));
  const [port] = await Promise.race([once(events, "port"), failedStart]);
  return { child, events, port, errors };
}

/** Gives the status of a complete answer, or "none". */
function send({ port, events }, transfer) {
  const path = `/?${new URLSearchParams(transfer)}`;
  const outgoing = request({ host: "127.0.0.1", port, path, method: "POST", agent: false }).end();
  const hangUp = () => outgoing.destroy();
  if (transfer.hangUp === "after the debit") events.once(`debited ${transfer.id}`, hangUp);
  if (transfer.hangUp === "at any time") setTimeout(hangUp, transfer.delay);
  return once(
    outgoing.on("error", () => {}),
    "response",
  )
    .then(([response]) => text(response).then(() => response.statusCode))
    .catch(() => "none");
}

test.each(["Express", "Koa", "Fastify", "Hono", "Nest"])(
  `on %s the books balance, with the seed ${SEED}`,
  async (framework) => {
    const [db, plan] = [await openBank(), planOf(SEED)];
    const server = await startServer(framework);
    const { child, events } = server;
    const [inUse, debited] = [[], new Set()];
    events.on("inUse", (count) => inUse.push(count)).on("debited", (id) => debited.add(id));
    events.once(`debited ${SIGTERM_AT}`, () => child.kill("SIGTERM"));
    const closed = once(child, "close");

    const waiting = plan.values();
    const client = async () => {
      for (const transfer of waiting) {
        transfer.status = await send(server, transfer);
        const { rows } = await db.query("SELECT sum(balance)::int FROM accounts");
        expect(rows[0].sum).toBe(ACCOUNTS * OPENING_BALANCE);
        if (transfer.status !== 200) continue;
        const stored = await db.query("SELECT FROM transfers WHERE id = $1", [transfer.id]);
        expect(stored.rowCount, "a 200 is stored by the time it arrives").toBe(1);
      }
    };
    await Promise.all(Array.from({ length: CLIENTS }, client));
    const [code, signal] = await closed;

    const stored = new Set((await db.query("SELECT id FROM transfers")).rows.map(({ id }) => id));
    const balances = Array(ACCOUNTS).fill(OPENING_BALANCE);
    for (const { id, from, to, amount, fault, hangUp, status } of plan) {
      const what = JSON.stringify(plan[id]);
      if (status !== "none") expect(stored.has(id), what).toBe(status === 200);
      // Once a handler has started, only its own fault decides what is stored.
      expect(stored.has(id), what).toBe(debited.has(id) && fault === "none");
      if (debited.has(id) && hangUp === "never")
        expect(status, what).toBe(fault === "none" ? 200 : 500);
      if (!stored.has(id)) continue;
      balances[from] -= amount;
      balances[to] += amount;
    }
    const { rows } = await db.query("SELECT balance FROM accounts ORDER BY id");
    expect(rows.map(({ balance }) => balance)).toEqual(balances);
    expect(inUse, "connections in use when the pool closed").toEqual([0]);
    expect(await server.errors).not.toMatch(/gave up|could not close|rolled back/);
    // Nest ends itself with the signal that it was sent.
    expect([code, signal]).toEqual(framework === "Nest" ? [null, "SIGTERM"] : [0, null]);

    const unanswered = plan.filter(({ id, status }) => debited.has(id) && status === "none");
    expect(new Set(unanswered.map(({ fault }) => fault))).toEqual(new Set(FAULTS));
  },
);
