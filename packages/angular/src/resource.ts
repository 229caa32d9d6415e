import {
  computed,
  DestroyRef,
  inject,
  PendingTasks,
  type Resource,
  type ResourceStatus,
  signal,
  untracked,
} from "@angular/core";
import type { TypeWire } from "@anywire/core";
import { followWire, type WireState } from "@anywire/follow";
import { nearestWires } from "./inject.js";

/** A wire's instance as a resource. */
export type WireResource<T> = ReloadableResource<T | undefined>;

interface ReloadableResource<T> extends Resource<T> {
  hasValue(
    this: T extends undefined ? this : never,
  ): this is ReloadableResource<Exclude<T, undefined>>;
  hasValue(): boolean;
  /** Looks a wire that has failed up again, and tells whether it did. */
  reload(): boolean;
}

const STATUSES = { ready: "resolved", pending: "loading", failed: "error" } as const;

/**
 * A resource for a wire that may be asynchronous. It is ready at once if the wire is built, and
 * follows a replacement. Angular's own `resource` would always begin as loading.
 */
export function wireResource<T>(wire: TypeWire<T>): WireResource<T> {
  const wires = nearestWires(wireResource, "wireResource");
  const tasks = inject(PendingTasks, { optional: true });
  const state = signal<WireState>({ status: "pending" });
  let endTask: (() => void) | undefined;

  const follower = followWire(
    wires.container,
    wire,
    (lookUp) => wires.run(lookUp),
    (next) => {
      // Server rendering, and a test's `whenStable`, wait for a task.
      const ended = endTask;
      endTask = next.status === "pending" ? tasks?.add() : undefined;
      untracked(() => state.set(next));
      ended?.();
    },
  );
  follower.subscribe();
  inject(DestroyRef).onDestroy(() => {
    follower.stop();
    endTask?.();
  });

  const status = computed((): ResourceStatus => STATUSES[state().status]);
  const error = computed(() => (status() === "error" ? asError(state().result) : undefined));
  const value = computed(() => {
    if (status() === "error") throw error();
    return state().result;
  });
  const resource = {
    status,
    error,
    value,
    isLoading: computed(() => status() === "loading"),
    hasValue: () => status() === "resolved" && value() !== undefined,
    // From Angular 21.2.
    snapshot: computed(() =>
      status() === "error"
        ? { status: status(), error: error() }
        : { status: status(), value: value() },
    ),
    reload: () => follower.retry(),
  };
  return resource as unknown as WireResource<T>;
}

function asError(thrown: unknown): Error {
  return thrown instanceof Error
    ? thrown
    : new Error("A wire's creator failed.", { cause: thrown });
}
