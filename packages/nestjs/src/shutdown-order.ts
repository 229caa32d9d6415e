import type { PlannedWire } from "@anywire/core/adapter";
import { type Graph, isWire, type Node } from "./graph.js";
import { isListed } from "./listing.js";
import { CONSUMERS, instancesOf, type NestModule, type Wrapper } from "./nest.js";

/** Nest's steps of shutdown. It calls each on every provider before it begins the next. */
const HOOKS = ["onModuleDestroy", "beforeApplicationShutdown", "onApplicationShutdown"] as const;
export type Hook = (typeof HOOKS)[number];

type Hooked = Record<Hook, (...args: unknown[]) => unknown>;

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
  const called = new Set(modules);
  const having = (name: Hook, node: Node): Hooked[] =>
    isWire(node) || !called.has(node.host as NestModule) || !isListed(node)
      ? []
      : (instancesOf(node) as Hooked[]).filter((it) => typeof it?.[name] === "function");

  const imported = graph.nodes.filter(
    (node) => having(hook, node).length && graph.withDependents([node]).some(isWire),
  );
  const involved = new Set(graph.withDependents(imported));

  const steps = new Map<object, Promise<unknown>>();
  const once = (subject: object, step: () => Promise<unknown>): Promise<unknown> => {
    if (!steps.has(subject)) steps.set(subject, step());
    return steps.get(subject) as Promise<unknown>;
  };
  const finished = new Set<Hooked>();
  const callHook = (instance: Hooked, args: unknown[]): Promise<unknown> =>
    once(instance, async () => {
      try {
        return await instance[hook](...args);
      } finally {
        finished.add(instance);
      }
    });

  const hasHookToCome = (node: Node): boolean =>
    having(hook, node).some((instance) => !finished.has(instance)) ||
    HOOKS.slice(HOOKS.indexOf(hook) + 1).some((later) => having(later, node).length);

  const clearWayFor = async (wrapper: Wrapper, args: unknown[]): Promise<void> => {
    for (const node of graph.withDependents([wrapper]).slice(0, -1)) {
      // Nest is given a hook's failure when it comes to that hook itself.
      await Promise.allSettled(having(hook, node).map((instance) => callHook(instance, args)));
      if (isWire(node) && (steps.has(node) || !graph.withDependents([node]).some(hasHookToCome)))
        await once(node, () => close(node));
    }
  };

  const viewOfWrapper = ([token, wrapper]: [unknown, Wrapper]): [unknown, Wrapper] => {
    if (!involved.has(wrapper)) return [token, wrapper];
    const standIns = having(hook, wrapper).map((instance) => ({
      instance: {
        [hook]: (...args: unknown[]) =>
          clearWayFor(wrapper, args).then(() => callHook(instance, args)),
      },
    }));
    const getStaticTransientInstances = () => (wrapper.isTransient ? standIns : []);
    return [
      token,
      viewOf(wrapper, { instance: standIns[0]?.instance, getStaticTransientInstances }),
    ];
  };

  return modules.map((module) =>
    viewOf(module, {
      getNonAliasProviders: () => module.getNonAliasProviders().map(viewOfWrapper),
      ...Object.fromEntries(
        CONSUMERS.map((name) => [name, new Map([...module[name]].map(viewOfWrapper))]),
      ),
    }),
  );
}

/** An object that differs from `original` in these members, and leaves it as it is. */
function viewOf<T extends object>(original: T, members: object): T {
  return Object.create(original, Object.getOwnPropertyDescriptors(members));
}
