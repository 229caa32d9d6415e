import { describeGraph, type WireContainer } from "@anywire/core";
import { copiesNear } from "./near.js";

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
  const cores = copiesNear(files, NAMES).flatMap(({ name, require }): Core[] => {
    try {
      return [{ ...require(`${name}/adapter`), ...require(name) }];
    } catch {
      // A copy that cannot be loaded has made no container.
      return [];
    }
  });
  return [...cores, { describeGraph }];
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
