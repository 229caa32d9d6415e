import type { Logger } from "@example/orders";
import type { Application } from "./server.js";

/** What an application did, as rows of a heading and a cell. */
export type Report = [heading: string, cell: string][];

const ORDERS: Record<string, string> = {
  a: "item=cable&quantity=2",
  b: "item=plug&quantity=10",
  c: "item=switch&quantity=1",
  d: "item=anvil&quantity=1",
};

/** Starts an application, places orders all at once, reads them back all at once, and stops it. */
export async function visit(start: (logger: Logger) => Promise<Application>): Promise<Report> {
  const log: string[] = [];
  const { url, stop } = await start({ info: (message) => log.push(message) });
  const call = async (method: string, id: string, query = ""): Promise<Report[number]> => {
    const response = await fetch(`${url}/orders/${id}?${query}`, { method });
    return [`${method} /orders/${id}`, `${response.status} ${await response.text()}`];
  };

  const report: Report = [];
  try {
    const orders = Object.entries(ORDERS);
    report.push(...(await Promise.all(orders.map(([id, query]) => call("PUT", id, query)))));
    report.push(...(await Promise.all(orders.map(([id]) => call("GET", id)))));
  } finally {
    await stop();
  }
  return [...report, ...runsOf(log)];
}

/** The log in order, with a message that repeats told once with its count. */
function runsOf(log: readonly string[]): Report {
  const runs: { message: string; count: number }[] = [];
  for (const message of log) {
    const last = runs.at(-1);
    if (last?.message === message) last.count++;
    else runs.push({ message, count: 1 });
  }
  return runs.map(({ message, count }, index) => {
    const [verb, ...what] = message.split(" ");
    return [`${index + 1}. ${verb}`, `${count > 1 ? `${count} x ` : ""}${what.join(" ")}`];
  });
}
