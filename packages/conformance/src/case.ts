import type { AnyTypeWire, WireContainer } from "@anywire/core";
import type { NativeBinding, NativeDriver } from "./subject.js";

/** What a case is given. */
export interface Bench {
  start(wires?: readonly AnyTypeWire[], natives?: readonly NativeBinding[]): Promise<WireContainer>;
  readonly native: NativeDriver<WireContainer>;
}

export interface Case {
  readonly name: string;
  /** Whether it changes the root container's bindings after start-up. */
  readonly rebinds: boolean;
  run(bench: Bench): Promise<void>;
}

/** A case whose bindings are all known at start-up. */
export function fixed(name: string, run: Case["run"]): Case {
  return { name, rebinds: false, run };
}

/** A case that binds at run time. */
export function rebinding(name: string, run: Case["run"]): Case {
  return { name, rebinds: true, run };
}
