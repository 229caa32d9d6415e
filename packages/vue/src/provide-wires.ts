import type { WireContainer, Wiring } from "@anywire/core";
import {
  effectScope,
  getCurrentInstance,
  nextTick,
  onMounted,
  onScopeDispose,
  onUnmounted,
} from "vue";
import { isOnServer, nearestProvision, type Provision, provideHere, refuse } from "./provision.js";

/** A server unmounts nothing. A scope that no request's scope closes is closed once its render is gone. */
const rendered = new FinalizationRegistry(close);

/**
 * Opens a scope for this component and those below it, in which `wires` override the container's.
 * It is closed after they have unmounted.
 */
export function provideWires(wires?: Wiring): WireContainer;
export function provideWires(wires?: Wiring, ...more: []): WireContainer {
  const parent = nearestProvision("provideWires");
  const component =
    getCurrentInstance() ?? refuse("provideWires", "call it in a component's setup.");
  const container = parent.container.createScope(wires, ...more);
  const provision = { container, effects: effectScope(true), parent };
  provideHere(provision);
  if (isOnServer()) rendered.register(component, provision);
  else closeAfterUnmount(provision);
  return container;
}

function closeAfterUnmount(provision: Provision): void {
  let isMounted = false;
  onMounted(() => {
    isMounted = true;
  });
  onUnmounted(() => close(provision));
  // A component that is removed while suspended is never unmounted. This runs before its children go.
  onScopeDispose(() => {
    if (!isMounted) void nextTick(() => close(provision));
  });
}

function close({ container, effects }: Provision): void {
  if (!effects.active) return;
  effects.stop();
  container.dispose().catch((error) => console.error("Anywire could not close a scope:", error));
}
