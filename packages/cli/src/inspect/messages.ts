import type { WireGraph, WiringProblem } from "@anywire/core";

/** A module to load: its path as the user knows it, and its real path. */
export interface Module {
  readonly name: string;
  readonly file: string;
}

/** What the command asks of the process that loads the modules. */
export interface Request {
  readonly modules: readonly Module[];
  /** The value of `--export`. */
  readonly only: string | undefined;
  readonly externals: readonly string[];
}

/** What the modules wire up. */
export interface Inspection {
  readonly graph: WireGraph;
  /** The wires that are exported beside a container that lacks them, and their own problems. */
  readonly unapplied: { readonly labels: string[]; readonly problems: WiringProblem[] };
}

/** What that process says. `awaiting` names what it has begun to wait for. */
export type Message =
  | { readonly awaiting: string }
  | { readonly failure: string }
  | { readonly inspection: Inspection };
