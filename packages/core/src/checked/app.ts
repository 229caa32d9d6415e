import { refuse } from "../errors.js";
import type { AnyTypeWire, AnyTypeWireGroup, WireContainer } from "../index.js";
import {
  asIs,
  externalWireOf,
  preload,
  TypeWireContainer,
  TypeWireError,
  typeWireGroupOf,
  validate,
} from "../index.js";
import type { Deadline } from "../wire/types.js";
import type { AppOf } from "./app-types.js";

type Wires = readonly (AnyTypeWire | AnyTypeWireGroup)[];
type Values = Readonly<Record<string | symbol, unknown>>;

/** An `App` without its checks, which are all in its type. */
class Application {
  constructor(readonly container: WireContainer) {}

  async get(wire: AnyTypeWire): Promise<unknown> {
    return readable(wire, "get").getInstance(this.container);
  }

  getSync(wire: AnyTypeWire): unknown {
    return readable(wire, "getSync").getInstanceSync(this.container);
  }

  async start(options?: Deadline): Promise<this> {
    try {
      assertValid(this.container);
      await preload(this.container, options);
      return this;
    } catch (error) {
      // `await appOf(...).start()` leaves the caller nothing by which to close what was opened.
      await this.dispose(options).catch((suppressed) =>
        Object.assign(error as Error, { suppressed }),
      );
      throw error;
    }
  }

  createScope(externals?: Values, overrides?: Wires): Application {
    return new Application(
      this.container.createScope(wiringOf("createScope", [], externals, overrides)),
    );
  }

  dispose(options?: Deadline): Promise<void> {
    return this.container.dispose(options);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.dispose();
  }
}

function readable(wire: AnyTypeWire, caller: string): AnyTypeWire {
  return typeof wire?.getInstance === "function"
    ? wire
    : refuse(caller, "pass a wire or a collection, not its .type.");
}

function assertValid(container: WireContainer): void {
  const problems = validate(container);
  if (!problems[0]) return;
  const { reason, path } = problems[0];
  const message = problems.map((problem) => problem.message).join("\n");
  throw Object.assign(new TypeWireError(reason, message), {
    path,
    problems,
  });
}

/** The wires, then one for each value, then the overrides: a later one wins. */
function wiringOf(
  caller: string,
  wires: Wires,
  externals: Values = {},
  overrides: Wires = [],
): Wires {
  if (!Array.isArray(wires) || !Array.isArray(overrides)) {
    refuse(caller, "pass the wires, and the overrides, as an array.");
  }
  if (Object(externals) !== externals || Array.isArray(externals)) {
    refuse(caller, "pass an object of values, by key. Overrides come after it.");
  }
  // The types promise the importer the value that was given, even if it is a promise.
  const supplied = keysOf(externals).map((key) =>
    asIs(externalWireOf(key)).withValue(externals[key]),
  );
  return [...wires, ...supplied, ...overrides];
}

/** An object's keys, with those that it inherits, such as a class's getters: its type shows them. */
function keysOf(values: object | null): (string | symbol)[] {
  if (!values || values === Object.prototype) return [];
  const own = Reflect.ownKeys(values).filter((key) => key !== "constructor");
  return [...keysOf(Object.getPrototypeOf(values)), ...own];
}

/**
 * An application on the built-in container: its wires, a value for each key that they import, and
 * wires that override. It does not compile unless they fit together.
 */
export const appOf = ((wires: Wires, externals?: Values, overrides?: Wires): Application => {
  const group = typeWireGroupOf(wiringOf("appOf", wires, externals, overrides) as AnyTypeWire[]);
  // `apply` reports by its promise. A trial in a scope throws here, where the caller can see it.
  new TypeWireContainer().createScope(group);
  const container = new TypeWireContainer();
  void group.apply(container);
  return new Application(container);
}) as unknown as AppOf;
