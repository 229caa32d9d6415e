import {
  type AnyTypeWire,
  typeWireGroupOf,
  typeWireOf,
  type WireContainer,
  type WireScope,
} from "@anywire/core";

/** What every service builds. These graphs are too large to give each service a class. */
export const serviceOf = (a?: unknown, b?: unknown, c?: unknown): object => ({ a, b, c });

/** Defines `count` services, of which each but the first imports three earlier ones. */
export function layered<K>(count: number, define: (name: string, imports: K[]) => K): K[] {
  const keys: K[] = [];
  for (let at = 0; at < count; at++) {
    const imports = at ? [keys[at - 1], keys[at >> 1], keys[at >> 2]] : [];
    keys.push(define(`service${at}`, imports as K[]));
  }
  return keys;
}

function wireOf(token: string, imports: AnyTypeWire[], scope?: WireScope): AnyTypeWire {
  return typeWireOf({ token, scope, imports, createWith: ([a, b, c]) => serviceOf(a, b, c) });
}

/** Applies and resolves the wires, imports first, since no lookup may be over 256 wires deep. */
function resolveAll(container: WireContainer, wires: AnyTypeWire[]): unknown[] {
  void typeWireGroupOf(wires).apply(container);
  return wires.map((each) => each.getInstanceSync(container));
}

/** Each fills a container, and gives `count` instances or scopes. */
export const SHAPES = {
  "Three imports each": (container, count) => resolveAll(container, layered(count, wireOf)),

  "Wide fan-in"(container, count) {
    const base = wireOf("base", []);
    const middle = Array.from({ length: count - 2 }, () => wireOf("middle", [base]));
    return resolveAll(container, [wireOf("top", middle), base, ...middle]);
  },

  "Ladder of diamonds"(container, count) {
    const wires: AnyTypeWire[] = [];
    while (wires.length < count) wires.push(...[0, 1].map(() => wireOf("rung", wires.slice(-2))));
    return resolveAll(container, wires);
  },

  Scopes(container, count) {
    const wires = layered<AnyTypeWire>(4, (name, imports) =>
      wireOf(name, imports, imports.length ? "scoped" : "singleton"),
    );
    void typeWireGroupOf(wires).apply(container);
    return Array.from({ length: count }, () => {
      const scope = container.createScope();
      wires[3]?.getInstanceSync(scope);
      return scope;
    });
  },
} satisfies Record<string, (container: WireContainer, count: number) => unknown[]>;

export type Shape = keyof typeof SHAPES;
