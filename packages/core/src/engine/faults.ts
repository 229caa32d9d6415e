import { TypeWireError, type TypeWireErrorReason } from "../errors.js";
import { isNear } from "../spelling.js";
import { labelOf } from "../wire/recipe.js";
import type { NativeKey } from "../wire/types.js";
import type { Frame, Instance, Scope } from "./model.js";
import { accepts, disposed, lineageOf, stateOf } from "./scope.js";

export const UNSUPPORTED_KEY: string = "this container has no such keys. Use a string or symbol.";

export const CYCLE_ADVICE: string = "these need each other. Make one import lazy().";

export function mismatchAdvice(singleton: string, lifetime: string | undefined): string {
  return `singleton "${singleton}" would outlive this ${lifetime} wire. Make "${singleton}" ${lifetime} too.`;
}

/** Labels from the wire asked for down to this frame. */
export function pathOf(frame: Frame | undefined): string[] {
  const path: string[] = [];
  for (; frame; frame = frame.parent) if (frame.binding?.label) path.unshift(frame.binding.label);
  return path;
}

/** The error for a fault met at `from`, the path going on through `rest`. */
export function fault(
  reason: TypeWireErrorReason,
  from: Frame,
  rest: readonly (string | undefined)[],
  advice: string,
  retriable?: boolean,
): TypeWireError {
  const path = [...pathOf(from), ...rest].filter(Boolean) as string[];
  // Whatever else is wrong with a lookup that starts during a shutdown, it comes too late.
  const isOwnCall = !from.binding && !from.parent && path.length === 1;
  if (isOwnCall && stateOf(from.scope) !== "open") return disposed(path[0] as string);
  const limit = lineageOf(from.scope).findLast((it) => it.numberOfPathsToPrint);
  return new TypeWireError(reason, path, advice, limit?.numberOfPathsToPrint, retriable);
}

/** Restarts a fault's stack at the call, since the frames of a deep lookup crowd the caller out. */
export function showCaller(error: unknown): unknown {
  if (error instanceof TypeWireError && error.reason !== "InvalidWire" && !Object.isFrozen(error)) {
    (Error as { captureStackTrace?(error: Error, above: unknown): void }).captureStackTrace?.(
      error,
      showCaller,
    );
  }
  return error;
}

export function notFound(from: Frame, key: NativeKey, isExternal?: boolean): TypeWireError {
  const { scope } = from;
  const cause = isExternal
    ? "nothing supplies this external wire. Pass its value, or apply its .withValue(value)"
    : "nothing is bound. Apply its wire";
  const advice = accepts(scope, key)
    ? `${cause}${scope.host ? ", or bind its key" : ""}.${hintAt(scope, key)}`
    : UNSUPPORTED_KEY;
  return fault("BindingNotFound", from, [labelOf(key)], advice);
}

function hintAt(scope: Scope, key: NativeKey): string {
  const label = labelOf(key);
  const labels = lineageOf(scope).map((each) => nearestLabelIn(each, label));
  if (labels.includes(label)) {
    return typeof key === "symbol"
      ? " A wire with the same label is bound: is there a second definition or copy of a package?"
      : " A wire with the same label is bound, but not exposedAs() that key.";
  }
  const near = labels.find(Boolean);
  return near ? ` Did you mean "${near}"?` : "";
}

function nearestLabelIn(scope: Scope, label: string): string | undefined {
  const hints = (scope.hints ??= new Map());
  if (!hints.has(label)) {
    let nearest: string | undefined;
    for (const { label: other } of scope.bindings?.values() ?? []) {
      if (other === label || (!nearest && isNear(label, other))) nearest = other;
    }
    hints.set(label, nearest);
  }
  return hints.get(label);
}

export function circular(from: Frame, rest: readonly (string | undefined)[]): TypeWireError {
  return fault("CircularDependency", from, rest, CYCLE_ADVICE);
}

function stillWaitedFor(frame: Frame): Instance[] {
  return frame.waiting?.filter((instance) => instance.joiners) ?? [];
}

/** The error for a synchronous call that found something pending. */
export function asyncOnly(call: Frame): TypeWireError {
  const rest: string[] = [];
  for (let [next] = stillWaitedFor(call); next; [next] = stillWaitedFor(next)) {
    rest.push(next.binding.label);
  }
  // Which of the asynchronous creators a retry would run anew, and which `preload` would not run.
  let retriable = true;
  let preloadable = true;
  const pending = new Set(stillWaitedFor(call));
  for (const next of pending) {
    const { lifetime } = next.binding;
    if (lifetime === "singleton") continue;
    const imports = stillWaitedFor(next);
    preloadable &&= imports.length > 0;
    if (lifetime === "scoped")
      preloadable &&= imports.every(({ binding }) => binding.lifetime === "singleton");
    else {
      retriable &&= imports.length > 0;
      for (const instance of imports) pending.add(instance);
    }
  }
  const advice = `it is asynchronous. Await getInstance()${preloadable ? ", or preload() first" : ""}.`;
  return fault("AsyncOnlyBinding", call, rest, advice, retriable);
}
