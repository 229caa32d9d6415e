import { startAwilix } from "./apps/awilix.js";
import { startBuiltIn } from "./apps/built-in.js";
import { startInversify } from "./apps/inversify.js";
import { startNest } from "./apps/nest.js";
import { startTsyringe } from "./apps/tsyringe.js";
import { compare } from "./compare.js";
import { type Report, visit } from "./visit.js";

const applications = {
  "built-in": startBuiltIn,
  Inversify: startInversify,
  tsyringe: startTsyringe,
  awilix: startAwilix,
  Nest: startNest,
};

console.log("One orders library, in an application on each container. Starting each in turn...\n");
const reports = new Map<string, Report>();
for (const [name, start] of Object.entries(applications)) reports.set(name, await visit(start));

const { table, agree } = compare(reports);
console.log(table);
console.log(
  agree
    ? `\nAll ${reports.size} gave the same answers and closed in the same order.`
    : "\nThey differ, or failed.",
);
process.exitCode = agree ? 0 : 1;
