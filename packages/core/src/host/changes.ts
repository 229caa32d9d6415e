import { contest, noteOverrides } from "../engine/binding.js";
import type { Scope } from "../engine/model.js";
import { bindingsIn, find } from "../engine/scope.js";
import type { NativeKey } from "../wire/types.js";
import { knownHostOf } from "./known-host.js";
import type { NativeHost } from "./native-host.js";

// How the engine hears that a container's own bindings have changed.

/** Takes note that a scope's container has, or had, a binding of its own for a key. */
export function noteChange(scope: Scope, key: NativeKey): void {
  noteOverrides(scope);
  contest(find(scope, key));
}

/**
 * For a port that `announcesChanges`: a native binding of `key` was made in, or removed from, a
 * container that has an adapter. With no key, anything may have changed, its parent too.
 */
export function nativeChanged(container: object, key?: NativeKey): void {
  const host = knownHostOf(container);
  if (!host || host.isRegistering) return;
  const { scope } = host;
  if (key) noteChange(scope, key);
  else {
    noteOverrides(scope);
    bindingsIn(scope).forEach(contest);
    scope.tree.revision++;
  }
}

/**
 * For a port that `announcesChanges` but may miss some in this container. The wires in and above
 * it, later ones too, then ask the container at each lookup.
 */
export function expectSilentChanges(container: object): void {
  nativeChanged(container);
  (knownHostOf(container) as NativeHost).scope.isOverridden = true;
}
