import type { ContextId } from "@nestjs/core";
import type { NestContainer, Wrapper } from "./nest.js";

type Slot = ReturnType<Wrapper["cloneStaticInstance"]>;

/**
 * Has a request-scoped provider start its `lookup` as soon as Nest makes its slot in a context.
 * Nest then waits for it as for a load under way, and skips its own steps for a factory, which
 * cost about a tenth of a small request.
 */
export function loadDirectly(
  wrapper: Wrapper,
  lookup: (contextId: ContextId) => Promise<unknown>,
): void {
  // Only Nest's own steps call an application's `instanceDecorator`.
  const container: NestContainer = Reflect.get(wrapper.host as object, "container");
  if (container.contextOptions?.instrument) return;

  const { cloneStaticInstance } = wrapper;
  wrapper.cloneStaticInstance = (contextId) => {
    // Nest does not wait for the load under way of a provider that is injected through `forwardRef`.
    if (wrapper.forwardRef) return cloneStaticInstance.call(wrapper, contextId);
    const donePromise = lookup(contextId).then(
      (instance) => {
        slot.instance = instance;
        slot.isResolved = true;
      },
      (error) => {
        wrapper.removeInstanceByContextId(contextId);
        throw error;
      },
    );
    // Whoever loads the provider is told of a failure.
    donePromise.catch(() => {});
    const slot: Slot = { instance: undefined, isResolved: false, isPending: true, donePromise };
    wrapper.setInstanceByContextId(contextId, slot);
    return slot;
  };
}
