/** Shows a logger only what its `toJSON` gives: labels, and never the values that it holds. */
export class Loggable {
  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): unknown {
    return (this as unknown as { toJSON(): unknown }).toJSON();
  }
}

/**
 * A function that gives the value, which loggers and reactive proxies do not look into. It is made
 * here because V8 takes a function literal that is assigned to a property for long-lived.
 */
export function hide<T>(value: T): () => T {
  return () => value;
}
