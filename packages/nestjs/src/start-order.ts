import { type Graph, isWire, type Node } from "./graph.js";
import { HookStep } from "./hook-step.js";
import type { NestModule } from "./nest.js";

/**
 * The modules as Nest should see them in one step of its start. Nest goes by module, and begins with
 * the global ones, such as that of `forRoot`. A wire's hook, and those of all that inject the
 * wire, must follow those of what it imports.
 */
export function inStartOrder(
  hook: string,
  modules: readonly NestModule[],
  graph: Graph,
): NestModule[] {
  const step = new HookStep(hook, modules);
  const providersOf = (node: Node): Node[] => (isWire(node) ? graph.providersOf(node) : [node]);
  const inOrder = (nodes: Node[]): Node[] => graph.withDependencies(nodes).flatMap(providersOf);

  const isDue = (node: Node): boolean => providersOf(node).some((it) => step.isDue(it));
  // Nest's own order does not reach through a wire, whether or not that has a hook itself.
  const onTheWay = graph.withDependents(graph.nodes.filter(isDue)).filter(isWire);
  const hooked = graph.withDependents(onTheWay).filter(isDue);
  return step.view(new Set(inOrder(hooked)), async (wrapper, args) => {
    for (const provider of inOrder([wrapper])) await Promise.all(step.call(provider, args));
  });
}
