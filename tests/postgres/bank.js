import { setTimeout } from "node:timers/promises";
import { typeWireOf } from "@anywire/core";
import pg from "pg";

// One unit of work, which every framework's server uses unchanged.

export const poolWire = typeWireOf({
  token: "Pool",
  creator: () => new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 5 }),
  dispose: async (pool) => {
    console.log(JSON.stringify({ inUse: pool.totalCount - pool.idleCount + pool.waitingCount }));
    await pool.end();
  },
});

/** It guards nothing itself: a query that came after its end would reach another request's work. */
export const transactionWire = typeWireOf({
  token: "Transaction",
  scope: "scoped",
  imports: [poolWire],
  createWith: async ([pool]) => {
    const client = await pool.connect();
    await client.query("BEGIN");
    return client;
  },
  commit: async (client) => {
    const { command } = await client.query("COMMIT");
    if (command !== "COMMIT") throw new Error("An earlier statement failed.");
  },
  rollback: (client) => client.query("ROLLBACK"),
  dispose: (client) => client.release(),
});

/** Makes the transfer that a URL describes, with the fault that it asks for. */
export async function transfer(client, url) {
  const { id, from, to, amount, fault, pause } = Object.fromEntries(
    new URL(url, "http://localhost").searchParams,
  );
  await client.query("SELECT FROM accounts WHERE id IN ($1, $2) ORDER BY id FOR UPDATE", [
    from,
    to,
  ]);
  await client.query("UPDATE accounts SET balance = balance - $2 WHERE id = $1", [from, amount]);
  console.log(JSON.stringify({ debited: Number(id) }));
  await setTimeout(Number(pause));
  if (fault === "throw") throw new Error("failed");
  await client.query("UPDATE accounts SET balance = balance + $2 WHERE id = $1", [to, amount]);
  // The reference to the approver is deferred, so it is the COMMIT that fails.
  const approver = fault === "refuse" ? -1 : from;
  await client.query("INSERT INTO transfers VALUES ($1, $2, $3, $4, $5)", [
    id,
    from,
    to,
    amount,
    approver,
  ]);
  if (fault === "swallow") await client.query("SELECT 1 / 0").catch(() => {});
  return "done";
}
