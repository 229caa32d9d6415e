import { TypeWireError, type TypeWireErrorReason } from "../errors.js";
import { labelOf } from "../wire/recipe.js";
import type { NativeKey } from "../wire/types.js";
import type { Binding, Frame, Instance, Scope } from "./model.js";
import { accepts } from "./scope.js";

export const UNSUPPORTED_KEY: string = "this container has no such keys. Use a string or symbol.";

export const CYCLE_ADVICE: string = "these need each other. Make one import lazy().";

export function mismatchAdvice(singleton: string, lifetime: string | undefined): string {
  return `singleton "${singleton}" would outlive this ${lifetime} wire. Make it ${lifetime} too.`;
}

/** Labels from the wire asked for down to this frame. */
export function pathOf(frame: Frame | undefined): string[] {
  const path: string[] = [];
  for (; frame; frame = frame.parent) path.unshift(frame.binding?.label ?? "");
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
  return new TypeWireError(reason, path, advice, from.scope.tree.numberOfPathsToPrint, retriable);
}

export function notFound(from: Frame, key: NativeKey): TypeWireError {
  const advice = accepts(from.scope, key)
    ? `nothing is bound. Apply its wire, or bind its key.${hintAt(from.scope, key)}`
    : UNSUPPORTED_KEY;
  return fault("BindingNotFound", from, [labelOf(key)], advice);
}

function hintAt(scope: Scope | undefined, key: NativeKey): string {
  const label = labelOf(key);
  let hint = "";
  for (; scope; scope = scope.parent) {
    for (const binding of scope.bindings?.values() ?? []) {
      if (binding.label === label) {
        return typeof key === "symbol"
          ? " A wire with the same label is bound: is there a second definition or copy of a package?"
          : " A wire with the same label is bound, but not exposedAs() that key.";
      }
      if (isNear(label.toLowerCase(), binding.label.toLowerCase()))
        hint ||= ` Did you mean "${binding.label}"?`;
    }
  }
  return hint;
}

/** Whether two labels differ in one short stretch, as a typo makes them. */
function isNear(a: string, b: string): boolean {
  let same = 0;
  while (a[same] && a[same] === b[same]) same++;
  for (let end = 1; same < a.length && a.at(-end) === b.at(-end); end++) same++;
  const different = Math.max(a.length, b.length) - same;
  return different < 3 && different < same;
}

export function circular(from: Frame, rest: readonly (string | undefined)[]): TypeWireError {
  return fault("CircularDependency", from, rest, CYCLE_ADVICE);
}

/**
 * Throws if a creation of `binding` in `scope` led to `from`, whether as its ancestor or through
 * lookups that started separately and joined each other. One that has since failed counts too.
 */
export function assertNoCycle(binding: Binding, scope: Scope, from: Frame): void {
  const waitsFor = new Map<Frame, Frame | undefined>([[from, undefined]]);
  for (const [frame] of waitsFor) {
    if (frame.binding === binding && frame.scope === scope) {
      const loop: (string | undefined)[] = [];
      for (let step = waitsFor.get(frame); step; step = waitsFor.get(step)) {
        loop.push(step.binding?.label);
      }
      throw circular(frame, [...loop, binding.label]);
    }
    for (const waiter of [frame.parent, ...(frame.joiners ?? [])]) {
      if (waiter && !waitsFor.has(waiter)) waitsFor.set(waiter, frame);
    }
  }
}

function stillWaitedFor(frame: Frame | undefined): Instance[] {
  return frame?.waiting?.filter((instance) => instance.frame) ?? [];
}

/** The error for a synchronous call that found something pending. */
export function asyncOnly(call: Frame): TypeWireError {
  const rest: string[] = [];
  for (let [next] = stillWaitedFor(call); next; [next] = stillWaitedFor(next.frame)) {
    rest.push(next.binding.label);
  }
  // A retry works unless it would run an asynchronous creator anew.
  let retriable = true;
  const pending = new Set(stillWaitedFor(call));
  for (const next of pending) {
    if (next.binding.lifetime === "singleton" || next.binding.lifetime === "scoped") continue;
    const imports = stillWaitedFor(next.frame);
    retriable &&= imports.length > 0;
    for (const instance of imports) pending.add(instance);
  }
  const advice = `it is asynchronous. Await getInstance()${retriable ? ", or preload() first" : ""}.`;
  return fault("AsyncOnlyBinding", call, rest, advice, retriable);
}
