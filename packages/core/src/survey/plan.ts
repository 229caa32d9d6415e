import type { AnyTypeWire, NativeKey, WireContainer, WireScope, Wiring } from "../wire/types.js";
import { type Node, survey } from "./survey.js";
import { walk } from "./walk.js";

/** What a container that takes declarations only at start-up must know of a wire. */
export interface PlannedWire {
  readonly wire: AnyTypeWire;
  readonly scope: WireScope;
  /** Its type's symbol and its native keys. */
  readonly keys: readonly NativeKey[];
  /** The keys of the external wires that building it needs, at any depth. */
  readonly externalKeys: ReadonlySet<NativeKey>;
  /** Whether it can only be built in a scope. */
  readonly needsScope: boolean;
  /** A key of each wire or native binding that it imports, `lazy` too, or was seen to look up. */
  readonly uses: readonly NativeKey[];
  /** Whether the container holds its instance. */
  readonly isBuilt: boolean;
  /** Whether its value must never be awaited. */
  readonly isAsIs: boolean;
}

/** The wires that applying some wiring would bind, or that a container has, imports first. */
export function planOf(wiring: Wiring | WireContainer): PlannedWire[] {
  const needs = new Map<Node, Pick<PlannedWire, "externalKeys" | "needsScope">>();
  const plan: PlannedWire[] = [];
  walk(survey(wiring), {
    leave(node) {
      const { binding, edges, key } = node;
      const eager = edges.filter(({ kind }) => kind !== "lazy");
      const below = eager.flatMap(({ to }) => [...(needs.get(to)?.externalKeys ?? [])]);
      const importsScoped = edges.some(
        ({ to }) => to.binding?.lifetime === "scoped" || needs.get(to)?.needsScope,
      );
      const own = {
        externalKeys: new Set(key ? [key] : below),
        needsScope:
          binding?.lifetime === "scoped" || (binding?.lifetime !== "singleton" && importsScoped),
      };
      needs.set(node, own);
      if (!binding) return;
      const wire = binding.wire as unknown as AnyTypeWire;
      const keys = [...new Set([wire.type.symbol, ...binding.keys])];
      const uses = edges.flatMap(({ to }) => keysFor(to));
      const [isBuilt, isAsIs] = [!!node.instance, !!binding.recipe.asIs];
      plan.push({ wire, scope: binding.lifetime, keys, ...own, uses, isBuilt, isAsIs });
    },
  });
  return plan;
}

/** A collection stands for its members. */
function keysFor({ binding, key, edges }: Node): NativeKey[] {
  if (binding) return [binding.wire.type.symbol];
  return key ? [key] : edges.flatMap(({ to }) => keysFor(to));
}
