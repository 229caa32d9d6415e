import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { writeSection } from "./docs.js";
import { bytes, table } from "./format.js";

// `target` is the aim, which the code misses. `ceiling` keeps it from growing: it fails the check.
const CORE = { name: "Container, wire and group", target: 4500, ceiling: 6400 };
const ADAPTERS = [
  { name: "Inversify", target: 1500, ceiling: 2600 },
  { name: "Tsyringe", target: 1500, ceiling: 2050 },
  { name: "Awilix", target: 1500, ceiling: 1900 },
];

function sizeOf(contents: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    external: ["inversify", "tsyringe", "awilix"],
  });
  return gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length;
}

const base = 'export { TypeWireContainer, typeWireOf, typeWireGroupOf } from "@anywire/core";';
const baseSize = sizeOf(base);
const sizes = [
  { ...CORE, size: baseSize },
  ...ADAPTERS.map(({ name, ...limits }) => ({
    ...limits,
    name: `\`create${name}Adapter\`, on top`,
    size:
      sizeOf(`${base} export { create${name}Adapter } from "@anywire/${name.toLowerCase()}";`) -
      baseSize,
  })),
];

const text = table([
  ["Bundle", "Size", "Target", "Ceiling"],
  ...sizes.map(({ name, size, target, ceiling }) => [
    name,
    bytes(size),
    `${bytes(target)}${size > target ? " (**missed**)" : ""}`,
    bytes(ceiling),
  ]),
]);
console.log(text);
if (process.argv.includes("--write")) writeSection("size", text);
for (const { name, size, ceiling } of sizes) {
  if (size <= ceiling) continue;
  console.error(`${name} is ${size - ceiling} bytes over its ceiling.`);
  process.exitCode = 1;
}
