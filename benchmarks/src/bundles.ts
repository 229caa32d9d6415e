import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { bytes, table } from "./format.js";
import { HOSTS } from "./source/peers.js";

// These stand just above the present sizes, so that growth is noticed.
const CORE_CEILING = 9600;
const ADAPTER_CEILINGS: Record<string, number> = {
  inversify: 14_400,
  tsyringe: 4600,
  awilix: 5650,
};

export interface Bundle {
  readonly name: string;
  readonly size: number;
  readonly ceiling: number;
}

function sizeOf(contents: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    external: HOSTS.map(({ id }) => id),
  });
  return gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length;
}

/** The core's size, and what each adapter adds to it. */
export function measureBundles(): Bundle[] {
  const core = 'export { TypeWireContainer, typeWireOf, typeWireGroupOf } from "@anywire/core";';
  const coreSize = sizeOf(core);
  return [
    { name: "Container, wire and group", size: coreSize, ceiling: CORE_CEILING },
    ...HOSTS.map(({ id, createAdapter }) => ({
      name: `\`${createAdapter}\`, on top`,
      size: sizeOf(`${core} export { ${createAdapter} } from "@anywire/${id}";`) - coreSize,
      ceiling: ADAPTER_CEILINGS[id] ?? 0,
    })),
  ];
}

export function sizeReportOf(bundles: readonly Bundle[]): string {
  return table([
    ["Bundle", "Size", "Ceiling"],
    ...bundles.map(({ name, size, ceiling }) => [name, bytes(size), bytes(ceiling)]),
  ]);
}
