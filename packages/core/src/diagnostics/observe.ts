import { pathOf } from "../engine/faults.js";
import { apart } from "../engine/instance.js";
import { addInterceptor } from "../engine/intercept.js";
import type { Instance } from "../engine/model.js";
import { refuse } from "../errors.js";
import { scopeOf } from "../scope-of.js";
import { awaited, isPending, isThenable } from "../thenable.js";
import type { AnyApp, WireContainer } from "../wire/types.js";

/** A creation, a failed creation or a disposal. */
export interface WireEvent {
  readonly type: "created" | "failed" | "disposed";
  readonly label: string;
  /** Labels from the wire asked for to this one. For a disposal, this one alone. */
  readonly path: readonly string[];
  /** In milliseconds. A creation's includes the imports that it built or waited for. */
  readonly duration: number;
  /** What was created or disposed. Logging, copying or serialising the event leaves it out. */
  readonly instance?: unknown;
  /** What the creator, or the disposer, threw. */
  readonly error?: unknown;
}

type Listener = (event: WireEvent) => void;

/** Reports what a container and its scopes build and dispose. Returns a function that stops it. */
export function observe(
  container: WireContainer | AnyApp,
  listener: (event: WireEvent) => void,
): () => void {
  const scope = scopeOf(container, "observe");
  if (typeof listener !== "function") refuse("observe", "pass a listener function.");
  return addInterceptor(scope, (instance, proceed) =>
    instance.binding.recipe.external ? proceed(instance) : watch(instance, proceed, listener),
  );
}

/** Watching must not change what is watched. */
function logListenerFailure(error: unknown): void {
  console.error("An observe() listener threw:", error);
}

function watch(
  instance: Instance,
  proceed: (instance: Instance) => unknown,
  listener: Listener,
): unknown {
  const isDisposal = instance.state === "ended";
  const { label } = instance.binding;
  const path = isDisposal ? [label] : pathOf(instance);
  const start = performance.now();
  const report = (created: unknown, failure?: { error: unknown }): void => {
    const type = isDisposal ? "disposed" : failure ? "failed" : "created";
    const value = isDisposal ? instance.value : created;
    const event = { type, label, path, duration: performance.now() - start, ...failure } as const;
    // A getter, since `%o` shows even what is not enumerable.
    if (type !== "failed") Object.defineProperty(event, "instance", { get: () => value });
    try {
      const result: unknown = apart(instance.scope, () => listener(event));
      if (isThenable(result)) result.then(undefined, logListenerFailure);
    } catch (error) {
      logListenerFailure(error);
    }
  };

  try {
    const result = isDisposal ? awaited(proceed(instance)) : proceed(instance);
    if (!isPending(result)) report(result);
    else {
      result.boxed.then(
        ([value]) => report(value),
        (error) => report(undefined, { error }),
      );
    }
    return result;
  } catch (error) {
    report(undefined, { error });
    throw error;
  }
}
