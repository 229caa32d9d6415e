import type { TypeWire } from "@anywire/core";
import { followWire, type WireState } from "@anywire/follow";
import { getCurrentScope, onScopeDispose, type Ref, shallowRef, toRef } from "vue";
import { isOnServer, nearestProvision, within } from "./provision.js";

/** A ref that is `undefined` until its wire is built. Awaiting it gives one that has the instance. */
export type WireRef<T> = Readonly<Ref<T | undefined>> & PromiseLike<Readonly<Ref<T>>>;

/**
 * A ref of a wire's instance, which follows a replacement, and keeps the old instance until the new
 * one is built. If the wire fails, reading the ref throws its error, and awaiting it rejects.
 */
export function useTypeWireRef<T>(wire: TypeWire<T>): WireRef<T> {
  const provision = nearestProvision("useTypeWireRef");
  // Shallow, since a reactive proxy of an instance cannot reach its `#private` fields.
  const state = shallowRef<WireState>({ status: "pending" });
  let settle: () => void;
  const settled = new Promise<void>((resolve) => {
    settle = resolve;
  });

  const follower = followWire(
    provision.container,
    wire,
    (lookUp) => within(provision, lookUp),
    (next) => {
      if (next.status === "pending") return;
      state.value = next;
      settle();
    },
  );
  // Where nothing would end a subscription, none is made.
  if (getCurrentScope() && !isOnServer()) {
    follower.subscribe();
    onScopeDispose(follower.stop);
  }

  const read = (): T => {
    const { status, result } = state.value;
    if (status === "failed") throw result;
    return result as T;
  };
  // Another ref, since a promise would await this one again.
  const ready = (): Readonly<Ref<T>> => {
    read();
    return toRef(read);
  };
  const then: WireRef<T>["then"] = (fulfilled, rejected) =>
    settled.then(ready).then(fulfilled, rejected);
  return Object.assign(toRef(read), { then });
}
