import { validate } from "../diagnostics/validate.js";
import type { Scope } from "../engine/model.js";
import { SCOPE } from "../engine/scope.js";
import { refuse, TypeWireError } from "../errors.js";
import { asIs } from "../helpers/as-is.js";
import { preload } from "../helpers/preload.js";
import { scopeOf } from "../scope-of.js";
import { externalWireOf } from "../wire/external.js";
import type {
  AnyApp,
  AnyTypeSymbol,
  AnyTypeWire,
  AnyTypeWireGroup,
  Deadline,
  WireContainer,
  Wiring,
} from "../wire/types.js";

export type Wires = readonly (AnyTypeWire | AnyTypeWireGroup)[];
export type Values = Readonly<Record<string | symbol, unknown>>;

/** Registered, so that the ESM and CommonJS copies know each other's applications. */
const IS_APP: unique symbol = Symbol.for("anywire.app");

/** An `App` without its checks, which are all in its type. A wire can use it as a container. */
export class Application {
  constructor(readonly container: WireContainer) {}

  get [IS_APP](): true {
    return true;
  }

  [SCOPE](): Scope {
    return scopeOf(this.container, "appOf");
  }

  async get(wanted: AnyTypeWire | AnyTypeSymbol): Promise<unknown> {
    return this.container.get(typeOf(wanted, "get"));
  }

  getSync(wanted: AnyTypeWire | AnyTypeSymbol): unknown {
    return this.container.getSync(typeOf(wanted, "getSync"));
  }

  bind(wire: AnyTypeWire | AnyTypeWireGroup): Promise<void> {
    return this.container.bind(wire);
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

/** Whether a value is what `appOf` gives, or a scope of that. */
export function isApp(value: unknown): value is AnyApp {
  return IS_APP in Object(value);
}

/** An application's view of one of its scopes. */
export function appOver(scope: WireContainer): AnyApp {
  return new Application(scope);
}

/** The wires that supply an object of values, as an application's `createScope` takes it. */
export function wiringOfValues(caller: string, values: unknown): Wiring {
  return wiringOf(caller, [], values as Values);
}

/** A wire's `getInstance` passes its type. */
function typeOf(wanted: AnyTypeWire | AnyTypeSymbol, caller: string): AnyTypeSymbol {
  const type = ((wanted as AnyTypeWire)?.type ?? wanted) as AnyTypeSymbol;
  return type?.symbol ? type : refuse(caller, "pass a wire or a collection.");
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
export function wiringOf(
  caller: string,
  wires: Wires,
  externals: Values = {},
  overrides: Wires = [],
): Wires {
  if (!Array.isArray(wires) || !Array.isArray(overrides)) {
    refuse(caller, "pass the wires, and the overrides, as an array.");
  }
  if (externals instanceof Promise) refuse(caller, "the values are a promise. Await it first.");
  if (externals instanceof Map) refuse(caller, "pass Object.fromEntries(map), not the Map.");
  if (Object(externals) !== externals || Array.isArray(externals) || isWiring(externals)) {
    const order = /^(appOf|createScope)$/.test(caller) ? " Overrides come after it." : "";
    refuse(caller, `pass an object of values, by key.${order}`);
  }
  // The types promise the importer the value that was given, even if it is a promise.
  const supplied = keysOf(externals).map((key) =>
    asIs(externalWireOf(key)).withValue(externals[key]),
  );
  return [...wires, ...supplied, ...overrides];
}

function isWiring(values: Values): boolean {
  return "withCreator" in values || "withExtraWires" in values;
}

/** An object's keys, with those that it inherits, such as a class's getters: its type shows them. */
function keysOf(values: object | null): (string | symbol)[] {
  if (!values || values === Object.prototype) return [];
  const own = Reflect.ownKeys(values).filter((key) => key !== "constructor");
  return [...keysOf(Object.getPrototypeOf(values)), ...own];
}
