import type { PlannedWire } from "@anywire/core/adapter";
import type { ProvidersIndex } from "./providers-index.js";

/**
 * A loop of declared dependencies that passes through both a wire and a Nest provider, as labels.
 * Nest 11 notices only a loop of two providers, and waits for ever on a longer one.
 */
export function findCrossingCycle(
  plan: readonly PlannedWire[],
  index: ProvidersIndex,
): string[] | undefined {
  const wires = new Map<unknown, PlannedWire>(
    plan.flatMap((each) => each.keys.map((key) => [key, each])),
  );
  const stepFor = (token: unknown): unknown =>
    index.isOverridden(token) ? token : (wires.get(token) ?? token);
  const planned = new Set<unknown>(wires.values());
  const cleared = new Set<unknown>();
  const trail: unknown[] = [];

  const visit = (step: unknown): unknown[] | undefined => {
    if (cleared.has(step)) return;
    if (trail.includes(step)) {
      const loop = [...trail.slice(trail.indexOf(step)), step];
      return loop.some((each) => planned.has(each)) ? loop : undefined;
    }
    trail.push(step);
    for (const token of planned.has(step)
      ? (step as PlannedWire).externalKeys
      : index.dependenciesOf(step)) {
      const loop = visit(stepFor(token));
      if (loop) return loop;
    }
    cleared.add(trail.pop());
  };

  for (const step of planned) {
    const loop = visit(step);
    if (loop)
      return loop.map((each) =>
        nameOf(planned.has(each) ? (each as PlannedWire).wire.type.symbol : each),
      );
  }
}

function nameOf(token: unknown): string {
  return typeof token === "symbol"
    ? (token.description ?? "")
    : ((token as { name?: string }).name ?? String(token));
}
