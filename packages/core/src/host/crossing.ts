import { newBinding } from "../engine/binding.js";
import { asyncOnly, notFound } from "../engine/faults.js";
import { resume } from "../engine/instance.js";
import type { Binding, Frame } from "../engine/model.js";
import { create, enter, lookup, resolve } from "../engine/resolve.js";
import { runtime } from "../engine/runtime.js";
import { find } from "../engine/scope.js";
import { isThenable } from "../thenable.js";
import { labelOf, type WireData } from "../wire/recipe.js";
import type { AnyTypeSymbol, NativeKey } from "../wire/types.js";
import type { Link } from "./link.js";
import type { NativeLookup } from "./port.js";

// A lookup crosses into the container through `ask` and back through `provide`. Both run on one
// stack, so the running frame carries the path, the cycle check and the scope check across.

interface Attempt extends NativeLookup {
  failure?: { error: unknown; key?: NativeKey; promise?: Promise<unknown> };
  /** Values that an earlier attempt waited for, each to be handed over once. */
  readonly ready: Map<NativeKey, unknown> | undefined;
}

type Asking = Frame & { attempt?: Attempt };

/** Looks a key up in the container, as one transient step of the lookup. */
export function ask(link: Link, key: NativeKey, from: Frame): unknown {
  // A key that a wire holds leads to that wire, which names itself and finds its own cycles.
  const steps = find(link.scope, key) ? undefined : (link.steps ??= new Map());
  const step =
    steps?.get(key) ?? newBinding(link.scope, askingWire(link, key), steps ? labelOf(key) : "");
  steps?.set(key, step);
  return create(step, link.scope, from);
}

function askingWire(link: Link, key: NativeKey): WireData {
  const recipe = { create: (frame: Frame) => attempt(link, key, frame), external: true };
  return { type: { key }, scope: "transient", recipe } as unknown as WireData;
}

function attempt(
  link: Link,
  key: NativeKey,
  frame: Asking,
  waited?: Map<NativeKey, unknown>,
): unknown {
  let awaited = true;
  for (let up: Frame | undefined = frame; up; up = up.parent) awaited &&= up.sync === undefined;
  const state: Attempt = { awaited, ready: waited && new Map(waited) };
  frame.attempt = state;

  const recover = (error: unknown): unknown => {
    const { failure } = state;
    if (!failure) throw link.has(key, true) ? error : notFound(frame.parent as Frame, key);
    if (error !== failure.error && !link.port.rewraps?.test(String(error))) throw error;
    // A container that cannot await is asked again once the pending wire has settled.
    if (!failure.promise || waited?.has(failure.key as NativeKey)) throw failure.error;
    return failure.promise.then((value) =>
      resume(frame, () =>
        attempt(link, key, frame, new Map(waited).set(failure.key as NativeKey, value)),
      ),
    );
  };
  try {
    const value = link.portFor(key).get(link.native(), key, state);
    return isThenable(value) ? Promise.resolve(value).catch(recover) : value;
  } catch (error) {
    return recover(error);
  }
}

/** Answers the container: with the binding that holds `key` or, if none is given, by `type`. */
export function provide(
  link: Link,
  key: NativeKey,
  binding: Binding | undefined,
  type: AnyTypeSymbol,
  nativeLookup?: { anywire?: Frame },
): unknown {
  const running: Asking | undefined = runtime.running;
  const state = running?.scope.tree === link.scope.tree ? running.attempt : undefined;
  let promise: Promise<unknown> | undefined;
  try {
    const handedOver = state?.ready?.get(key);
    if (state?.ready?.delete(key)) return handedOver;

    const call = enter(link.scope, type, state && running);
    if (!state) call.sync = false;
    if (nativeLookup) call.parent ??= nativeLookup.anywire ??= enter(link.scope, type);
    const value = binding ? resolve(binding, call) : lookup(type, call);
    if (!call.waiting) return value;

    if (state) ((running as Frame).waiting ??= []).push(...call.waiting);
    if (link.port.awaitsPromises) return value;
    if (state) promise = value as Promise<unknown>;
    else call.sync = true;
    throw asyncOnly(call);
  } catch (error) {
    if (state) state.failure = { error, key, promise };
    throw error;
  }
}
