import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { describeGraph, type WireContainer } from "@anywire/core";

/** What the command needs of one copy of the core. */
export interface Core {
  readonly describeGraph: typeof describeGraph;
  /** Absent from the first release. */
  readonly adapterOf?: (container: object) => WireContainer | undefined;
}

const NAMES = ["anywire", "@anywire/core"];

/**
 * The copies of the core that these files can import, and last the command's own. Only a copy of
 * the version that made a container can look into it.
 */
export function coresNear(files: readonly string[]): Core[] {
  const cores = new Map<string, Core>();
  for (const folder of new Set(files.map((file) => dirname(file)))) {
    const require = createRequire(join(folder, "index.js"));
    for (const name of NAMES) {
      try {
        const path = require.resolve(name);
        if (!cores.has(path)) cores.set(path, { ...require(`${name}/adapter`), ...require(path) });
      } catch {
        // A project seldom has the core under both names.
      }
    }
  }
  return [...cores.values(), { describeGraph }];
}

/** The result from the first copy that can give one. If none can, the first refusal. */
export function withAnyCore<T>(cores: readonly Core[], use: (core: Core) => T): T {
  const refusals: unknown[] = [];
  for (const core of cores) {
    try {
      return use(core);
    } catch (error) {
      refusals.push(error);
    }
  }
  throw refusals[0];
}
