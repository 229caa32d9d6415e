import { newBinding } from "../engine/binding.js";
import { startCall } from "../engine/call.js";
import { asyncOnly, notFound, showCaller } from "../engine/faults.js";
import { resume } from "../engine/instance.js";
import type { Binding, Call, Frame, Instance, RequestHolder, Scope } from "../engine/model.js";
import { lookup, resolve } from "../engine/resolve.js";
import { find, lineageOf } from "../engine/scope.js";
import { TypeWireError } from "../errors.js";
import { awaited, isThenable, type Pending, promiseOf, whenAll } from "../thenable.js";
import { idOf, labelOf, type TypeData, type WireData } from "../wire/recipe.js";
import type { NativeKey } from "../wire/types.js";
import type { NativeCycle } from "./native-cycle.js";
import { originOf } from "./origin.js";
import type { ContainerPort, KeyPort, NativeLookup } from "./port.js";

// A lookup crosses into the container through `ask` and back through `provide`. Both run on one
// stack, so the tree's running creation carries the path, the cycle check and the scope check across.

/** What crossing needs of a scope's host. */
export interface Border {
  readonly scope: Scope;
  readonly port: ContainerPort<object>;
  /** The binding that stands in paths for each native key asked for. */
  steps: Map<NativeKey, Binding> | undefined;
  native(): object;
  portFor(key: NativeKey): KeyPort<object, NativeKey>;
  has(key: NativeKey, implicit?: boolean, from?: Frame): boolean;
}

/** One try at getting a key from the container. */
interface Attempt extends NativeLookup {
  failure?: { error: unknown; key?: NativeKey; pending?: Pending };
  /** Values that an earlier attempt waited for, each to be handed over once. */
  readonly ready: Map<NativeKey, unknown> | undefined;
}

/** The type of a step that asks the container. `isExternal` decides the advice if nothing answers. */
type Question = Partial<TypeData> & { key: NativeKey; isExternal?: boolean };

type Asking = Instance & { extras?: { attempt?: Attempt } };

/** Looks a key up in the container, as one transient step of the lookup. */
export function ask(
  border: Border,
  key: NativeKey,
  from: Frame,
  isExternal: boolean,
  asIs?: boolean,
): unknown {
  // A key that a wire holds leads to that wire, which names itself and finds its own cycles.
  const steps = find(border.scope, key) ? undefined : (border.steps ??= new Map());
  let step = steps?.get(key);
  const known = step?.wire.type as Question | undefined;
  if (!step || known?.asIs !== asIs || known?.isExternal !== isExternal) {
    step = newBinding(
      border.scope,
      askingWire(border, { key, asIs, isExternal }),
      steps ? labelOf(key) : "",
    );
    steps?.set(key, step);
  }
  return resolve(step, from);
}

function askingWire(border: Border, type: Question): WireData {
  const { key, asIs } = type;
  const create = (): unknown => attempt(border, key, border.scope.tree.running as Instance, asIs);
  // The attempt tells a promise from a value by itself, and gives a `Pending` for one.
  const recipe = { create, needs: [], ignoresContext: true, external: true, asIs: true };
  return { type, scope: "transient", recipe, keys: [] } as unknown as WireData;
}

function attempt(
  border: Border,
  key: NativeKey,
  step: Asking,
  asIs: boolean | undefined,
  waited?: Map<NativeKey, unknown>,
): unknown {
  let isAwaited = true;
  for (let up: Frame | undefined = step; up; up = up.parent) {
    isAwaited &&= !!up.binding || up.mode === "async";
  }
  const state: Attempt = {
    awaited: isAwaited,
    asIs,
    origin: () => originOf(step.parent as Frame),
    ready: waited && new Map(waited),
  };
  (step.extras ??= {}).attempt = state;

  const recover = (error: unknown): unknown => {
    const { failure } = state;
    if (!failure) {
      if (border.has(key, true, step.parent))
        throw (
          (error instanceof TypeWireError && (error as NativeCycle).withWholePath?.(step)) || error
        );
      throw notFound(step.parent as Frame, key, (step.binding.wire.type as Question).isExternal);
    }
    if (error !== failure.error && !border.port.rewraps?.test(String(error))) throw error;
    // A container that cannot await is asked again once the pending wire has settled.
    if (!failure.pending || waited?.has(failure.key as NativeKey)) throw failure.error;
    return whenAll([failure.pending], ([value]) =>
      resumeAsking(step, () =>
        attempt(border, key, step, asIs, new Map(waited).set(failure.key as NativeKey, value)),
      ),
    );
  };
  try {
    const container = border.native();
    const value = border.portFor(key).get(container, key, state);
    if (border.port.isPlain?.(container, value)) return value;
    // Even a value that is wanted as it is has to wait if a wire beneath it was pending.
    const isPromise = (!asIs || (step.waiting && border.port.awaitsPromises)) && isThenable(value);
    return isPromise ? awaited(Promise.resolve(value).catch(recover)) : value;
  } catch (error) {
    return recover(error);
  }
}

function resumeAsking(step: Instance, proceed: () => unknown): unknown {
  const { tree } = step.scope;
  const outer = tree.running;
  tree.running = step;
  try {
    return resume(step, proceed);
  } finally {
    tree.running = outer;
  }
}

/** Answers the container: with the binding that holds `key` or, if none is given, by `type`. */
export function provide(
  { scope, port }: Border,
  key: NativeKey,
  binding: Binding | undefined,
  type: TypeData,
  nativeLookup?: RequestHolder & { anywire?: Call },
  request?: unknown,
): unknown {
  const running: Asking | undefined = scope.tree.running as Instance | undefined;
  const state = running?.extras?.attempt;
  let pending: Pending | undefined;
  try {
    const handedOver = state?.ready?.get(key);
    if (state?.ready?.delete(key)) return handedOver;

    // A native factory that opens a scope of its own makes a lookup of its own there.
    const asker =
      state && lineageOf((running as Instance).scope).includes(scope) ? running : undefined;
    const call = startCall(scope, type.symbol, state ? "async" : "native", asker);
    call.nativeRequest = request;
    if (port.ownsRequestScope) call.nativeLookup = nativeLookup;
    else if (nativeLookup && !call.parent) {
      // All the wires of one native lookup hang from one call, which holds their `request` instances.
      call.parent = nativeLookup.anywire ??= startCall(scope, key, "async");
    }
    const value = binding ? resolve(binding, call) : lookUpPastSymbol(type, call);
    if (!call.waiting) return value;

    if (state) ((running as Instance).waiting ??= []).push(...call.waiting);
    if (port.awaitsPromises) return promiseOf(value as Pending);
    if (state) pending = value as Pending;
    else call.mode = "sync";
    throw asyncOnly(call);
  } catch (error) {
    if (state) state.failure = { error, key, pending };
    throw showNativeCaller(error);
  }
}

/** Looks a type up for a container that has answered for its symbol, and is not to be asked again. */
function lookUpPastSymbol(type: TypeData, call: Call): unknown {
  const found = find(call.scope, idOf(type));
  if (!found || found.isUncontested) return lookup(type, call);
  const [key] = found.keys;
  if (!key) return resolve(found, call);
  call.uses?.push({ id: found.id, binding: found });
  return lookup({ ...type, key, asIs: found.recipe.asIs }, call);
}

/** The container's own frames stand between the fault and the caller, so more are kept. */
function showNativeCaller(error: unknown): unknown {
  const limit = Reflect.get(Error, "stackTraceLimit");
  Reflect.set(Error, "stackTraceLimit", limit + 100);
  showCaller(error);
  Reflect.set(Error, "stackTraceLimit", limit);
  return error;
}
