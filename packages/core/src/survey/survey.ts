import { entriesOf } from "../engine/list-entries.js";
import type { Binding, Instance, Scope } from "../engine/model.js";
import { accepts, decidingKey, find, hasKey, lineageOf } from "../engine/scope.js";
import { scopeOf } from "../scope-of.js";
import { idOf, isListKey, labelOf, type Need, type WireData } from "../wire/recipe.js";
import type { AnyApp, AnyTypeSymbol, NativeKey, WireContainer, Wiring } from "../wire/types.js";
import { wiresOf } from "../wire/wiring.js";
import { type Contest, contestsIn } from "./contests.js";
import { draftOf } from "./draft.js";
import { placedBindingsOf } from "./placed-bindings.js";

/** A wire, a collection, or a key that no wire holds. */
export interface Node {
  readonly label: string;
  readonly kind: "wire" | "collection" | "native";
  readonly binding?: Binding;
  readonly key?: NativeKey;
  /** For a native node: whether nothing is known to supply it. */
  readonly unbound?: boolean;
  /** For a native node: whether its key is another container's kind, as `named` and `allOf` make. */
  readonly isForeign?: boolean;
  /** For a native node: whether it is declared to come from each scope. */
  readonly isPerScope?: boolean;
  /** For a wire: the keys that it holds and that other wires claim too. */
  contests?: Contest[];
  /** The instance that the container holds. */
  readonly instance?: Instance;
  readonly edges: Edge[];
}

export interface Edge {
  readonly to: Node;
  readonly kind: "import" | "optional" | "lazy" | "member" | "lookup";
  readonly name?: string;
}

type NodeId = Binding | NativeKey | AnyTypeSymbol;

/** What supplies external wires: a container, or a list of keys. */
export type Supplier = WireContainer | AnyApp | readonly NativeKey[];

export function isContainer(value: unknown): value is WireContainer | AnyApp {
  return typeof (value as Partial<WireContainer> | undefined)?.createScope === "function";
}

/** All that some wires, or a container's, declare. The nodes asked about come first. */
export function survey(source: Wiring | WireContainer | AnyApp, supplier: Supplier = []): Node[] {
  const keys = Array.isArray(supplier) ? supplier : [];
  const container = isContainer(source) ? source : Array.isArray(supplier) ? undefined : supplier;
  const base = container && scopeOf(container, "validate");
  const wires = isContainer(source) ? [] : wiresOf(source);
  const draft = draftOf(wires, base, keys);
  const nodes = new Map<NodeId, Node>();

  const nodeFor = (id: NodeId, make: () => Node): Node => {
    const node = nodes.get(id) ?? make();
    nodes.set(id, node);
    return node;
  };

  const wireNode = (binding: Binding): Node =>
    nodeFor(binding, () => {
      const instance = binding.singleton ?? base?.scoped?.get(binding);
      const isBuilt = instance?.state === "built";
      return {
        label: binding.label,
        kind: "wire",
        binding,
        instance: isBuilt ? instance : undefined,
        edges: [],
      };
    });

  const isForeign = (key: NativeKey): boolean =>
    typeof key === "object" && !!base && !accepts(base, key);

  const listNode = (list: NativeKey, view: Scope): Node =>
    nodeFor(list, () => ({
      label: labelOf(list),
      kind: typeof list === "symbol" ? "collection" : "native",
      isForeign: isForeign(list),
      edges: [
        ...entriesOf(view, (list as { entries?: NativeKey }).entries ?? list).flatMap(
          ({ recipe }) => recipe.needs.map((member) => targetOf(member, view)),
        ),
        ...placedUnder(list, view).map(wireNode),
      ].map((to): Edge => ({ to, kind: "member" })),
    }));

  const placedUnder = (key: NativeKey, view: Scope): Binding[] =>
    placedBindingsOf(view === draft ? base : view, key);

  const lookUp = (id: NativeKey, view: Scope): Node => {
    const key = decidingKey(id, find(view, id));
    const binding = find(view, key);
    const list = binding?.recipe.entryOf ?? (isListKey(key) && key);
    if (list) return listNode(list, view);
    const [wire, rival] = binding ? [binding] : placedUnder(key, view);
    if (wire && !rival) return wireNode(wire);
    return nodeFor(key, () => ({
      label: labelOf(key),
      kind: "native",
      key,
      unbound: !hasKey(draft, key, true),
      isForeign: isForeign(key),
      edges: [],
    }));
  };

  const targetOf = (need: Need, view: Scope): Node => {
    const key = idOf(need.type);
    const wire = need.read ? need.binds?.() : need;
    if (!wire || !isScopeExternal(wire) || find(view, key)) return lookUp(key, view);
    // By type, since the same key imported plainly is a node that the root must supply.
    return nodeFor(need.type, () => ({
      label: labelOf(key),
      kind: "native",
      key,
      isPerScope: true,
      edges: [],
    }));
  };

  const edgeFor = (need: Need, view: Scope, name?: string): Edge => {
    const kind = need.read ? need.kind : "import";
    return kind === "collection"
      ? { to: listNode(need.type.symbol, view), kind: "import", name }
      : { to: targetOf(need, view), kind, name };
  };

  const bound = base && isContainer(source) ? lineageOf(base) : [];
  for (const { bindings } of bound)
    for (const { id } of bindings?.values() ?? []) lookUp(id, draft);
  for (const wire of wires) targetOf(wire, draft);

  for (const node of nodes.values()) {
    if (!node.binding) continue;
    const { lifetime, owner, recipe } = node.binding;
    // A singleton is built from the container that owns it.
    const view = lifetime === "singleton" && owner !== base ? owner : draft;
    for (const [at, need] of recipe.needs.entries()) {
      node.edges.push(edgeFor(need, view, recipe.names?.[at]));
    }
    if (!node.instance || !mayLookUp(node.binding)) continue;
    const reached = new Set(node.edges.map(({ to }) => to));
    for (const id of directLookupsOf(node.instance)) {
      const to = lookUp(id, view);
      if (!reached.has(to)) node.edges.push({ to, kind: "lookup" });
      reached.add(to);
    }
  }
  for (const contest of contestsIn(draft, wires)) {
    const holder = nodes.get(contest.holder);
    if (holder) holder.contests = [...(holder.contests ?? []), contest];
  }
  return [...nodes.values()];
}

/** Whether a wire is external and `scoped`, as those of `scopeExternalsOf` are. */
function isScopeExternal({ recipe, scope }: WireData): boolean {
  return !!recipe.external && scope === "scoped";
}

/** Whether a wire's creator takes the context, and so may look up more than it declares. */
export function mayLookUp({ recipe }: Binding): boolean {
  return recipe.create.length > (recipe.takesImports ? 1 : 0);
}

/** An instance also records what its transients imported. This leaves those out. */
function directLookupsOf({ uses = [] }: Instance): NativeKey[] {
  const indirect = new Set(
    uses.flatMap(({ binding }) =>
      binding?.lifetime === "transient" ? binding.recipe.needs.map(({ type }) => idOf(type)) : [],
    ),
  );
  return uses
    .map((use) => ("id" in use ? use.id : use.binding.id))
    .filter((id) => !indirect.has(id));
}
