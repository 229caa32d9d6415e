/** Shows a logger only what its `toJSON` gives: labels, and never the values that it holds. */
export class Loggable {
  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): unknown {
    return (this as unknown as { toJSON(): unknown }).toJSON();
  }
}
