import type { WireGraph } from "@anywire/core";

/** What a drawing is of. */
export interface Subject {
  readonly graph: WireGraph;
  /** The ids of the nodes that `--focus` named. */
  readonly focus: readonly string[];
  readonly title: string;
}
