import { pathOf } from "../engine/faults.js";
import type { Frame, Instance, Scope } from "../engine/model.js";
import { runtime } from "../engine/runtime.js";
import { refuse } from "../errors.js";
import { lineageOf, scopeOf } from "../scope-of.js";
import { isThenable } from "../thenable.js";
import type { WireContainer } from "../wire/types.js";

/** A creation, a failed creation or a disposal. */
export interface WireEvent {
  readonly type: "created" | "failed" | "disposed";
  readonly label: string;
  /** Labels from the wire asked for to this one. For a disposal, this one alone. */
  readonly path: readonly string[];
  /** In milliseconds. A creation's includes the imports that it built or waited for. */
  readonly duration: number;
  /** What the creator, or the disposer, threw. */
  readonly error?: unknown;
}

type Listener = (event: WireEvent) => void;

interface Observers {
  count: number;
  readonly byScope: WeakMap<Scope, Set<Listener>>;
}

function observers(): Observers {
  const shared = runtime as { observers?: Observers };
  shared.observers ??= { count: 0, byScope: new WeakMap() };
  return shared.observers;
}

/** Reports what a container and its scopes build and dispose. Returns a function that stops it. */
export function observe(
  container: WireContainer,
  listener: (event: WireEvent) => void,
): () => void {
  const scope = scopeOf(container, "observe");
  if (typeof listener !== "function") refuse("observe", "pass a listener function.");
  const all = observers();
  const listeners = all.byScope.get(scope) ?? new Set();
  const own: Listener = (event) => listener(event);
  all.byScope.set(scope, listeners.add(own));
  all.count++;
  runtime.watch = watch;
  return () => {
    if (listeners.delete(own) && --all.count === 0) runtime.watch = undefined;
  };
}

function watch<S extends Frame | Instance>(subject: S, run: (subject: S) => unknown): unknown {
  const { binding, scope } = subject;
  const listeners = lineageOf(scope).flatMap((each) => [...(observers().byScope.get(each) ?? [])]);
  if (!binding || binding.recipe.external || !listeners.length) return run(subject);

  const isDisposal = "closing" in subject;
  const { label } = binding;
  const path = isDisposal ? [label] : pathOf(subject as Frame).filter(Boolean);
  const start = performance.now();
  const report = (failure?: { error: unknown }): void => {
    const type = isDisposal ? "disposed" : failure ? "failed" : "created";
    const event = { type, label, path, duration: performance.now() - start, ...failure } as const;
    for (const listener of listeners) {
      try {
        listener(event);
      } catch (error) {
        // Watching must not change what is watched.
        console.error("An observe() listener threw:", error);
      }
    }
  };

  try {
    const value = run(subject);
    if (!isThenable(value)) {
      report();
      return value;
    }
    const promise = Promise.resolve(value);
    promise.then(
      () => report(),
      (error) => report({ error }),
    );
    return promise;
  } catch (error) {
    report({ error });
    throw error;
  }
}
