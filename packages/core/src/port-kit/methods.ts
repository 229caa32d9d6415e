// For what a container does without giving notice.

/**
 * Has `around` run in place of an object's method, with the same arguments after `call`. That runs
 * the method as it was called, and gives its result.
 */
export function wrapMethod<O extends object>(
  object: O,
  name: keyof O | (string & {}),
  around: (call: () => unknown, ...args: never[]) => unknown,
): void {
  const methods = object as Record<PropertyKey, (...args: unknown[]) => unknown>;
  const own = Object.hasOwn(object, name) && methods[name];
  // A class's method is found at each call, since a test may have put a spy there since.
  const original = (): (typeof methods)[string] => own || Object.getPrototypeOf(object)[name];
  // Named first: V8 takes a function literal assigned to a property for long-lived, and with it all
  // that it reaches, which makes a short-lived container several times dearer.
  const wrapped = (...args: unknown[]): unknown =>
    around(() => original().apply(object, args), ...(args as never[]));
  methods[name] = wrapped;
}

/** Calls `listener` after each call of a method. */
export function afterCall<C extends object>(
  container: C,
  method: keyof C,
  listener: () => void,
): void {
  wrapMethod(container, method, (call) => {
    const result = call();
    listener();
    return result;
  });
}
