/** The type of constructor parameter `I` of class `C`. */
type ParameterOf<C, I extends number> = C extends abstract new (
  ...parameters: infer P
) => unknown
  ? P[I]
  : unknown;

/** Nothing if a `T` fits the target's type; else a shape that no argument has, for the message. */
type Fit<T, Target> = [T] extends [Target] ? unknown : { "the wire's value does not fit": Target };

/** Decorates a constructor parameter that a `T` can be assigned to. */
export type WireParameterDecorator<T> = <C, I extends number>(
  target: C & Fit<T, ParameterOf<C, I>>,
  property: undefined,
  index: I,
) => void;

/** Decorates a property that a `T` can be assigned to. A private one's type cannot be seen. */
export type WirePropertyDecorator<T> = <O, K extends string | symbol>(
  target: O & Fit<T, K extends keyof O ? O[K] : unknown>,
  property: K,
) => void;
