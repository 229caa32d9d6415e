import type { PlannedWire } from "@anywire/core/adapter";
import { type Graph, isWire, type Node } from "./graph.js";
import { HookStep } from "./hook-step.js";
import type { NestModule } from "./nest.js";

/** Nest's steps of shutdown. It calls each on every provider before it begins the next. */
export const SHUTDOWN_HOOKS = [
  "onModuleDestroy",
  "beforeApplicationShutdown",
  "onApplicationShutdown",
] as const;
export type Hook = (typeof SHUTDOWN_HOOKS)[number];

/**
 * The modules as Nest should see them in one step of its shutdown. Before the hook of a provider
 * that wires import, those wires are closed, and before them come the hooks of all that inject them.
 * A wire stays open if something that needs it has a hook yet to come.
 */
export function inShutdownOrder(
  hook: Hook,
  modules: readonly NestModule[],
  graph: Graph,
  close: (wire: PlannedWire) => Promise<void>,
): NestModule[] {
  const step = new HookStep(hook, modules);
  const imported = graph.nodes.filter(
    (node) => step.isDue(node) && graph.withDependents([node]).some(isWire),
  );

  const hasHookToCome = (node: Node): boolean =>
    step.isDue(node) ||
    SHUTDOWN_HOOKS.slice(SHUTDOWN_HOOKS.indexOf(hook) + 1).some(
      (later) => step.having(node, later).length,
    );

  const closings = new Map<PlannedWire, Promise<void>>();
  return step.view(new Set(graph.withDependents(imported)), async (wrapper, args) => {
    for (const node of graph.withDependents([wrapper]).slice(0, -1)) {
      // Nest is given a hook's failure when it comes to that hook itself.
      await Promise.allSettled(step.call(node, args));
      if (!isWire(node)) continue;
      if (!closings.has(node) && !graph.withDependents([node]).some(hasHookToCome))
        closings.set(node, close(node));
      await closings.get(node);
    }
  });
}
