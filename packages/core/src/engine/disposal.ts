import { isThenable } from "../thenable.js";
import type { Instance, Scope } from "./model.js";
import { runtime } from "./runtime.js";
import { heldIn, release } from "./scope.js";
import { refresh } from "./staleness.js";

/** A promise only if something asynchronous is due, so that a synchronous shutdown can stay so. */
export type Disposal = Promise<void> | undefined;

/** Refuses further lookups, lets creations land, and disposes all in and below the scope. */
export function close(scope: Scope): Disposal {
  scope.closed = true;
  scope.ready = undefined;
  // Most scopes end with nothing to dispose.
  if (scope.parent && !scope.held && !runtime.running) return;
  const held = heldIn(scope);
  const flights = held.filter((instance) => instance.frame);
  if (flights.length || runtime.running) return landed(flights).then(() => close(scope));
  return disposeInTurn(held, scope.parent ? [] : scope.tree.failures.splice(0));
}

/** Takes note that bindings or instances were replaced, and disposes what that made stale. */
export function settleChange(scope: Scope): Disposal {
  scope.changedAt = ++runtime.tick;
  const held = heldIn(scope);
  for (const instance of held) refresh(instance.scope);
  // Waiting for a creator could hang the caller, so one in flight is disposed when it lands.
  const late = held.filter((instance) => instance.dropped && instance.frame);
  if (late.length) unattended(scope, () => landed(late).then(() => disposeDropped(scope)));
  for (const subscriber of runtime.subscribers) subscriber();
  return disposeDropped(scope);
}

/** Runs a disposal that no caller waits for, keeping its failures for the root's `dispose()`. */
export async function unattended(scope: Scope, dispose: () => Disposal): Promise<void> {
  try {
    await dispose();
  } catch (error) {
    scope.tree.failures.push(...(error as AggregateError).errors);
  }
}

function landed(flights: Instance[]): Promise<unknown> {
  return Promise.allSettled(flights.map((instance) => instance.value));
}

function disposeDropped(scope: Scope): Disposal {
  const dropped = heldIn(scope).filter((instance) => instance.dropped && !instance.frame);
  return disposeInTurn(dropped, []);
}

/**
 * Disposes from the end of the queue. An instance stays held until its disposer has finished, so
 * overlapping disposals wait for the same ones and keep the order between them.
 */
function disposeInTurn(queue: Instance[], errors: unknown[]): Disposal {
  for (let instance = queue.pop(); instance; instance = queue.pop()) {
    if (!instance.closing) startDisposer(instance, errors);
    if (isThenable(instance.closing)) {
      return instance.closing.then(() => disposeInTurn(queue, errors));
    }
  }
  if (errors.length) throw new AggregateError(errors, `Disposal failed: ${errors.join("; ")}`);
}

function startDisposer(instance: Instance, errors: unknown[]): void {
  instance.closing = true;
  try {
    const result = runtime.watch ? runtime.watch(instance, callDisposer) : callDisposer(instance);
    if (isThenable(result)) {
      instance.closing = Promise.resolve(result)
        .catch((error) => errors.push(error))
        .then(() => release(instance.scope, instance));
      return;
    }
  } catch (error) {
    errors.push(error);
  }
  release(instance.scope, instance);
}

function callDisposer({ binding, value }: Instance): unknown {
  return binding.recipe.dispose?.(value);
}
