import { HANDLERS, type Service, SINGLETONS, TREES } from "./application.js";
import type { SubjectModule } from "./source/module.js";

export const WORKLOADS = {
  boot: "Boot",
  rebuild: "Rebuild",
  singleton: "A singleton",
  transient: "A transient tree",
  request: "A request",
  served: "A served request",
} as const;

export type Workload = keyof typeof WORKLOADS;
/** Those that repeat in one process. A boot takes a process of its own. */
export type RepeatedWorkload = Exclude<Workload, "boot">;

export const ALL_WORKLOADS: readonly Workload[] = Object.keys(WORKLOADS) as Workload[];

/** Those of the subjects that are no servers. */
export const PLAIN_WORKLOADS: readonly Workload[] = ALL_WORKLOADS.filter((it) => it !== "served");

export function workloadOf(name: string): Workload {
  if (Object.hasOwn(WORKLOADS, name)) return name as Workload;
  throw new Error(`No workload "${name}". There are: ${ALL_WORKLOADS.join(", ")}.`);
}

/** Something to time. One call does `operations` of them, so that reading the clock costs little. */
export interface Batch {
  readonly operations: number;
  run(): unknown;
}

/** Keeps a result alive, so that the work cannot be optimised away. */
export const sink: { last?: unknown } = {};

function keysOf({ keys }: SubjectModule, services: readonly Service[]): unknown[] {
  return services.map(({ name }) => keys[name]);
}

/** What makes a new container and builds all its singletons. */
export function builderOf(subject: SubjectModule): () => unknown {
  const { createContainer, get } = subject;
  const keys = keysOf(subject, SINGLETONS);
  return () => {
    const container = createContainer();
    for (const key of keys) sink.last = get(container, key);
    return container;
  };
}

export function batchesOf(subject: SubjectModule): Record<RepeatedWorkload, Batch> {
  const { get, openScope, closeScope, serve } = subject;
  const build = builderOf(subject);
  const container = build();

  function lookups(services: readonly Service[], rotations: number): Batch {
    const keys = keysOf(subject, services);
    return {
      operations: keys.length * rotations,
      run() {
        for (let rotation = 0; rotation < rotations; rotation++) {
          for (let at = 0; at < keys.length; at++) sink.last = get(container, keys[at]);
        }
      },
    };
  }

  const handlers = keysOf(subject, [HANDLERS, HANDLERS, HANDLERS, HANDLERS].flat());
  return {
    rebuild: { operations: 1, run: () => void build() },
    singleton: lookups(SINGLETONS.slice(-32), 64),
    transient: lookups(TREES, 16),
    request: {
      operations: handlers.length,
      async run() {
        for (let at = 0; at < handlers.length; at++) {
          const scope = openScope(container, { at });
          sink.last = get(scope, handlers[at]);
          const closing = closeScope(scope);
          if (closing) await closing;
        }
      },
    },
    served: {
      operations: handlers.length,
      async run() {
        for (let at = 0; at < handlers.length; at++)
          sink.last = await serve?.(container, { at }, handlers[at]);
      },
    },
  };
}
