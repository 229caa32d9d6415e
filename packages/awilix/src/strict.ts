import { TypeWireError } from "@anywire/core";
import type { NativeLookup } from "@anywire/core/adapter";
import type { AwilixContainer } from "awilix";
import { followCache } from "./cache.js";
import type { Name } from "./internals.js";

// Strict mode refuses a service that would be kept by a longer-lived one. For a wire that is done
// here, because a wire may keep a transient service, as it may on every other container.

interface Registration {
  readonly lifetime?: string;
  readonly isLeakSafe?: boolean;
  readonly provide?: unknown;
}

/** Resolves a name for a wire. A singleton may not keep a scoped service, at any depth. */
export function resolveStrictly(
  container: AwilixContainer,
  name: Name,
  lookup: NativeLookup,
): unknown {
  const keeper = lookup
    .origin?.()
    .wires.findLast(({ scope }) => scope !== "transient" && scope !== "request");
  const state = followCache(container);
  const { family, checkCached } = state;
  const complaintAbout = (each: Name, shorter: string): string | undefined => {
    const registration = container.getRegistration(each) as Registration | null;
    if (!keeper || !registration || registration.isLeakSafe || registration.provide) return;
    if ((registration.lifetime ?? "TRANSIENT") !== shorter) return;
    return `'${String(each)}' has a shorter lifetime than its ancestor: '${keeper.type.symbol.description}'. Give the wire that lifetime, or set isLeakSafe.`;
  };

  const warning = !family.hasWarned && complaintAbout(name, "TRANSIENT");
  if (warning) {
    console.warn(warning);
    family.hasWarned = true;
  }
  // awilix looks in the cache for each scoped service that it meets.
  state.checkCached = (each) => {
    const isSingleton = keeper?.scope !== "scoped" && container === family.root;
    const refusal = isSingleton && complaintAbout(each, "SCOPED");
    if (refusal) throw new TypeWireError("ScopeMismatch", [String(each)], refusal);
  };
  try {
    return container.resolve(name);
  } finally {
    state.checkCached = checkCached;
  }
}
