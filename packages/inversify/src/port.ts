import { afterCall, type ContainerPort, checkpointOf, type Provide } from "@anywire/core/adapter";
import { inversify6 } from "./inversify6.js";
import { inversify7 } from "./inversify7.js";
import { type AnyContainer, type Major, SELF, unbindNow } from "./majors.js";

export function majorOf(container: AnyContainer): Major {
  return container.createChild ? inversify6 : inversify7;
}

/** The wire's binding whose constraint was evaluated last. */
let consulted: Provide<AnyContainer> | undefined;

export const port: ContainerPort<AnyContainer> = {
  kind: "inversify",
  awaitsPromises: true,
  // Inversify 6 reports any RangeError as a cycle.
  rewraps: /^Error: It looks like there is a circular/,
  isContainer: (value) => value.isCurrentBound,

  register(container, key, provide) {
    if (container.isCurrentBound(key)) unbindNow(container, key);
    return majorOf(container).add(container, key, provide, (binding) =>
      binding.when(() => {
        consulted = provide;
        return true;
      }),
    );
  },

  // Asking whether a key is bound evaluates the constraint of the binding that would answer.
  providerOf(container, key) {
    consulted = undefined;
    container.isBoundTagged?.(key, SELF) ?? container.isBound?.(key);
    const found = consulted;
    consulted = undefined;
    return found;
  },

  get: (container, key, lookup) =>
    majorOf(container).get(container, key, { serviceIdentifier: key }, lookup),
  has: (container, key, implicit) => majorOf(container).has(container, key, implicit),
  createChild: (container) => majorOf(container).createChild(container),
  parentOf: (container) => majorOf(container).parentOf(container),
  aliasOf: (container) => majorOf(container).aliasOf(container),

  connect(container, shutdown) {
    if (!container.bind || container.isCurrentBound(SELF)) return;
    container.bind(SELF).toConstantValue(container).onDeactivation(shutdown);
    // Only a binding that was resolved is deactivated.
    container.get(SELF);
  },

  attach(container) {
    if (!container.bind) return;
    // A snapshot older than the adapter has no wires in it.
    const empty = checkpointOf(container);
    const saved: (() => void)[] = [];
    afterCall(container, "snapshot", () => saved.push(checkpointOf(container)));
    afterCall(container, "restore", () => (saved.pop() ?? empty)());
  },
};
