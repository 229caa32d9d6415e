import assert from "node:assert/strict";
import {
  type AnyTypeWire,
  type Lazy,
  lazy,
  type ResolutionContext,
  type TypeWire,
  TypeWireError,
  type TypeWireErrorReason,
  typeWireOf,
  type WireScope,
} from "@anywire/core";

export const LIFETIMES: readonly WireScope[] = ["singleton", "scoped", "request", "transient"];

/** The value of a {@link Lab} wire. */
export interface Made {
  readonly label: string;
  readonly imports: Made[];
  /** What it imports through `lazy`, if anything. */
  readonly later?: Lazy<Made>;
}

interface Options {
  imports?: AnyTypeWire[];
  lazily?(): TypeWire<Made>;
  scope?: WireScope;
  /** Runs in the creator; if it gives a promise, the creator is asynchronous. */
  work?(context: ResolutionContext): unknown;
  /** Runs in `stop`, which the wire has only if this is given. */
  stopping?(): unknown;
  /** Runs in `commit`. The wire has that and `rollback` only if this is given. */
  committing?(): unknown;
  /** Runs in `rollback`. */
  rollingBack?(): unknown;
  /** Runs in the disposer. `false` gives a wire with no `dispose`. */
  closing?: (() => unknown) | false;
}

/** Makes wires that record their creations, and the calls of their hooks. */
export class Lab {
  readonly built: string[] = [];
  readonly closed: string[] = [];
  /** Every hook in one list: `stop label`, `commit label`, `rollback label`, `close label`. */
  readonly log: string[] = [];

  wire(label: string, options: Options = {}): TypeWire<Made> {
    const { imports = [], lazily, scope, work, stopping, committing, closing } = options;
    const hook = (name: string, action?: () => unknown) => (): unknown => {
      this.log.push(`${name} ${label}`);
      return action?.();
    };
    const dispose = (): unknown => {
      this.closed.push(label);
      this.log.push(`close ${label}`);
      return (closing as Exclude<Options["closing"], false>)?.();
    };
    return typeWireOf({
      token: label,
      scope,
      imports: lazily ? [lazy(lazily), ...imports] : imports,
      createWith: (values, context): Made | Promise<Made> => {
        this.built.push(label);
        const made = lazily
          ? { label, imports: values.slice(1), later: values[0] }
          : { label, imports: values };
        const result = work?.(context);
        return result instanceof Promise ? result.then(() => made) : made;
      },
      stop: stopping && hook("stop", stopping),
      commit: committing && hook("commit", committing),
      rollback: committing && hook("rollback", options.rollingBack),
      dispose: closing !== false && dispose,
    });
  }

  /** `length` wires, each importing the one before. Gives the last. */
  chain(length: number, options: Options = {}): TypeWire<Made> {
    let top = this.wire("w1", options);
    for (let at = 2; at <= length; at++) top = this.wire(`w${at}`, { ...options, imports: [top] });
    return top;
  }
}

export function constant<T>(label: string, value: T): TypeWire<T> {
  return typeWireOf({ token: label, creator: () => value });
}

/** A promise that the case settles. */
export function gate(): {
  wait: () => Promise<void>;
  open: () => void;
  fail: (error: unknown) => void;
} {
  let open = (): void => {};
  let fail = (_: unknown): void => {};
  const promise = new Promise<void>((resolve, reject) => {
    open = resolve;
    fail = reject;
  });
  return { wait: () => promise, open, fail };
}

/** Lets all that can run, run. */
export function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

export function never(): Promise<never> {
  return new Promise(() => {});
}

export function throwing(error: unknown): () => never {
  return () => {
    throw error;
  };
}

/** What an action throws or rejects with. */
export async function errorOf(action: Promise<unknown> | (() => unknown)): Promise<unknown> {
  try {
    await (typeof action === "function" ? action() : action);
  } catch (error) {
    return error;
  }
  return assert.fail("expected a failure");
}

export async function failsWith(
  action: Promise<unknown> | (() => unknown),
  reason: TypeWireErrorReason,
  path?: readonly string[],
): Promise<TypeWireError> {
  const error = await errorOf(action);
  assert.ok(error instanceof TypeWireError, `expected ${reason}, got ${error}`);
  assert.equal(error.reason, reason, error.message);
  if (path) assert.deepEqual(error.path, path);
  return error;
}
