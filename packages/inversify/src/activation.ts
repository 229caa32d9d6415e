import type { PlainKey, WireSource } from "@anywire/core/adapter";
import { isThenable } from "./thenable.js";

// A handler in any container may apply to a lookup, and a child's cannot be read on 7 and 8. So
// these hold every key that has ever had one. A key that no longer does only loses a shortcut.
// They are shared, because another copy of this package may be the one that hears of the handler.
const ACTIVATED: unique symbol = Symbol.for("anywire.inversify.activated.1");

function activatedKeysLike(key: PlainKey): Set<PlainKey> {
  const holder = globalThis as { [ACTIVATED]?: [Set<PlainKey>, WeakSet<object>] };
  return (holder[ACTIVATED] ??= [new Set(), new WeakSet()])[
    typeof key === "function" ? 1 : 0
  ] as Set<PlainKey>;
}

export function noteActivation(key: PlainKey): void {
  activatedKeysLike(key).add(key);
}

/** Whether `onActivation` may apply to a key, so that only the container knows its value. */
export function isActivated(key: PlainKey): boolean {
  return activatedKeysLike(key).has(key);
}

interface Activation {
  readonly instance: object;
  /** Until Inversify has written the handlers' result. */
  isRunning: boolean;
  result?: { value: unknown };
}

/**
 * Stands in for the cache of a singleton wire's binding, so that Inversify activates and
 * deactivates each instance once. The engine says which instance is the live one; this only
 * remembers what activation handlers made of it.
 */
export class SingletonCache {
  private activation: Activation | undefined;

  constructor(
    private readonly key: PlainKey,
    private readonly source: WireSource,
  ) {}

  /** The value to inject, or nothing if Inversify must ask the wire for it. */
  read(): { readonly value: unknown } | undefined {
    const instance = this.source.singleton();
    if (instance && instance === this.activation?.instance) return this.activation.result;
    return instance?.state === "built" ? instance : undefined;
  }

  /** Called once the wire has answered, before any handler runs. */
  expectActivation(): void {
    const instance = isActivated(this.key) && this.source.singleton();
    this.activation = instance ? { instance, isRunning: true } : undefined;
  }

  get isActivating(): boolean {
    return !!this.activation?.isRunning;
  }

  write(value: unknown): void {
    const { activation } = this;
    if (!activation?.isRunning) return;
    activation.isRunning = false;
    activation.result = { value };
    if (!isThenable(value)) return;
    value.then(
      (settled) => (activation.result = { value: settled }),
      () => (activation.result = undefined),
    );
  }
}
