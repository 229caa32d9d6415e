import { bytes, duration, table } from "../format.js";
import { launch, resultOf } from "../processes.js";
import { HOSTS } from "../source/peers.js";
import type { Growth } from "./process.js";
import type { Shape } from "./shapes.js";
import type { Builder } from "./subjects.js";

const ROWS: readonly [Shape, Builder][] = [
  ["Wide fan-in", "Wires, built-in"],
  ["Ladder of diamonds", "Wires, built-in"],
  ["Three imports each", "Wires, built-in"],
  ["Three imports each", "tsyringe"],
  ["Three imports each", "awilix"],
  ["Three imports each", "By hand"],
];

function grow(shape: Shape, builder: Builder, count: number): Promise<Growth> {
  return resultOf(launch("./growth/process.js", [shape, builder, String(count)], ["--expose-gc"]));
}

/** Memory at `memoryCount` wires or scopes, and how time and memory grow over `counts`. */
export async function growthReport(
  counts: readonly number[],
  memoryCount: number,
): Promise<string> {
  const containers = ["built-in", ...HOSTS.map(({ title }) => title)];
  const [wire, scope] = [["A wire, applied and built"], ["A scope with three instances"]];
  for (const container of containers) {
    const builder = `Wires, ${container}` as Builder;
    wire.push(bytes((await grow("Three imports each", builder, memoryCount)).bytes));
    scope.push(bytes((await grow("Scopes", builder, memoryCount)).bytes));
  }

  const rows: string[][] = [];
  for (const [shape, builder] of ROWS) {
    const cells: string[] = [];
    for (const count of counts) {
      const each = await grow(shape, builder, count);
      cells.push(`${duration(each.nanoseconds)}, ${bytes(each.bytes)}`);
    }
    rows.push([shape, builder, ...cells]);
  }
  return [
    "### Memory",
    table([["Retained by", ...containers], wire, scope]),
    "### Growth",
    "Time to define, apply and resolve, and memory retained, for each service, by number of services.",
    table([["Shape", "Subject", ...counts.map((count) => count.toLocaleString("en"))], ...rows]),
  ].join("\n\n");
}
