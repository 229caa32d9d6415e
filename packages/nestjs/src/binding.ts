import {
  type AnyTypeWire,
  combineWireGroups,
  TypeWireError,
  typeWireGroupOf,
  validate,
  type WiringProblem,
} from "@anywire/core";
import { type PlannedWire, planOf } from "@anywire/core/adapter";
import { Logger } from "@nestjs/common";
import type { NestAdapter } from "./adapter.js";
import type { Declared } from "./declaration.js";

// Which wires an application's engine is given, and which of them start with it.

/** Binds the wires of every module, and checks them. Gives the symbols of those to build now. */
export async function bindAtStart(
  adapter: NestAdapter,
  declared: readonly Declared[],
  replacements: readonly AnyTypeWire[],
): Promise<Set<symbol>> {
  const groups = declared.map(({ group }) => group);
  await adapter.bindUnsealed(combineWireGroups([...groups, typeWireGroupOf(replacements)]));

  // A wire that a test's override leaves with no importer is not checked, and is built on demand.
  const unused = symbolsOf(
    planOf(declared.filter(({ kind }) => kind !== "override").map(({ group }) => group)),
  );
  for (const symbol of symbolsOf(planOf(groups))) unused.delete(symbol);
  const isUsed = ({ wire }: PlannedWire): boolean => !unused.has(wire.type.symbol);

  // An import has its provider even if the wire that imported it was overridden.
  const planned = declared.flatMap(({ plan }) => plan);
  await bindMissing(adapter, planned.filter(isUsed));
  const isLazy = declared.some((each) => each.isLazy);
  report(validate(adapter), ({ reason }) => !isLazy || reason === "BindingNotFound");
  await bindMissing(adapter, planned);

  const eager = declared.filter(({ kind }) => kind === "forFeature" || !isLazy);
  return symbolsOf(eager.flatMap(({ plan }) => plan).filter(isUsed));
}

/** The same for lazily loaded features. A wire that the application has stays as it is. */
export async function bindLater(
  adapter: NestAdapter,
  declared: readonly Declared[],
  earlier: readonly Declared[],
): Promise<Set<symbol>> {
  const fresh = combineWireGroups(declared.map(({ group }) => group)).wires.filter(
    ({ type }) => !adapter.isBound(type),
  );
  report(validate(fresh, adapter), () => true);
  await adapter.bindUnsealed(typeWireGroupOf(fresh));
  await bindMissing(
    adapter,
    declared.flatMap(({ plan }) => plan),
  );
  const overrides = earlier.filter(({ kind }) => kind === "override");
  return symbolsOf(planOf([...declared, ...overrides].map(({ group }) => group)));
}

async function bindMissing(adapter: NestAdapter, plan: readonly PlannedWire[]): Promise<void> {
  for (const { wire } of plan) if (!adapter.isBound(wire.type)) await adapter.bindUnsealed(wire);
}

export function symbolsOf(plan: readonly PlannedWire[]): Set<symbol> {
  return new Set(plan.map(({ wire }) => wire.type.symbol));
}

/** Throws the first problem that `isDue`. One that no lookup would fail on is only logged. */
function report(problems: readonly WiringProblem[], isDue: (it: WiringProblem) => boolean): void {
  for (const problem of problems) {
    const { reason, path, message } = problem;
    if (reason === "InvalidWire") new Logger("Anywire").warn(message);
    else if (isDue(problem)) throw Object.assign(new TypeWireError(reason, path, ""), { message });
  }
}
