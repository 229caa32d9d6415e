import type { PlannedWire } from "@anywire/core/adapter";
import { Scope } from "@nestjs/common";
import { METADATA } from "./internals.js";
import type { NativeProviders } from "./native-providers.js";
import { type NestModule, providerSeenFrom, type Wrapper, wrappersOf } from "./nest.js";

/** A wire, or anything that Nest builds. */
export type Node = PlannedWire | Wrapper;

export function isWire(node: Node): node is PlannedWire {
  return "wire" in node;
}

/** Who needs whom, across wires and Nest's providers, read from what they declare. */
export class Graph {
  private readonly dependents = new Map<Node, Node[]>();
  private readonly dependencies = new Map<Node, Node[]>();
  /** What must be built first: no `lazy` import and no `forwardRef`. */
  private readonly prerequisites = new Map<Node, Node[]>();

  /** `tokenWires` gives the wire behind each provider that stands for one. */
  constructor(
    modules: Iterable<NestModule>,
    readonly plan: readonly PlannedWire[],
    natives: NativeProviders,
    tokenWires: (wrapper: Wrapper) => PlannedWire | undefined,
  ) {
    const wires = new Map<unknown, PlannedWire>(
      plan.flatMap((wire) => wire.keys.map((key) => [key, wire])),
    );
    const nodesFor = (keys: Iterable<unknown>): Node[] =>
      [...keys].flatMap((key) => wires.get(key) ?? natives.find(key) ?? []);
    for (const wire of plan) this.add(wire, nodesFor(wire.uses), nodesFor(wire.externalKeys));

    for (const module of modules) {
      const providersFor = (tokens: unknown[]): Node[] =>
        tokens.flatMap((token) => providerSeenFrom(module, token) ?? []);
      for (const wrapper of wrappersOf(module)) {
        const declared = tokenWires(wrapper);
        if (declared) {
          const wire = wires.get(wrapper.token) ?? declared;
          this.add(wrapper, [wire], [wire]);
          continue;
        }
        const tokens = tokensOf(wrapper);
        const all = providersFor(
          tokens.map((token) => (token as Deferred)?.forwardRef?.() ?? token),
        );
        this.add(
          wrapper,
          [...all, ...(wrapper.getEnhancersMetadata() ?? [])],
          providersFor(tokens),
        );
      }
    }
  }

  get nodes(): Node[] {
    return [...this.prerequisites.keys()];
  }

  prerequisitesOf(node: Node): readonly Node[] {
    return this.prerequisites.get(node) ?? [];
  }

  addDependent(node: Node, dependent: Node): void {
    const known = this.dependents.get(node);
    if (known) known.push(dependent);
    else this.dependents.set(node, [dependent]);
  }

  /** The nodes and all that need them at any depth, each after those that need it. */
  withDependents(nodes: readonly Node[], passes: (node: Node) => boolean = () => true): Node[] {
    return deepestFirst(nodes, this.dependents, passes);
  }

  /** The same, but never by way of a singleton wire, which belongs to no request. */
  withUnsharedDependents(nodes: readonly Node[]): Node[] {
    return this.withDependents(nodes, ({ scope }) => scope !== "singleton");
  }

  /** The nodes and all that they need at any depth, each after those that it needs. */
  withDependencies(nodes: readonly Node[]): Node[] {
    return deepestFirst(nodes, this.dependencies, () => true);
  }

  /** The providers that stand for a wire. */
  providersOf(wire: PlannedWire): Node[] {
    return this.dependents.get(wire)?.filter((node) => !isWire(node)) ?? [];
  }

  /** All that cannot be built without a request. */
  requestBound(): Set<Node> {
    const sources = this.nodes.filter(({ scope }) => scope === "scoped" || scope === Scope.REQUEST);
    return new Set(this.withUnsharedDependents(sources));
  }

  private add(node: Node, dependencies: Node[], prerequisites: Node[]): void {
    this.dependencies.set(node, dependencies);
    this.prerequisites.set(node, prerequisites);
    for (const dependency of dependencies) this.addDependent(dependency, node);
  }
}

function deepestFirst(
  nodes: readonly Node[],
  edges: ReadonlyMap<Node, readonly Node[]>,
  passes: (node: Node) => boolean,
): Node[] {
  const visited = new Set<Node>();
  const order: Node[] = [];
  const visit = (node: Node): void => {
    if (visited.has(node) || !passes(node)) return;
    visited.add(node);
    edges.get(node)?.forEach(visit);
    order.push(node);
  };
  nodes.forEach(visit);
  return order;
}

type Deferred = { forwardRef?(): unknown } | undefined;

/** The tokens that a provider injects. A `forwardRef` stays wrapped. */
function tokensOf({ inject, metatype }: Wrapper): unknown[] {
  if (inject) return inject.map((each) => (typeof each === "object" && each?.token) || each);
  if (!metatype) return [];
  const read = <T>(key: string): T[] => Reflect.getMetadata(key, metatype) ?? [];
  const parameters = [...read("design:paramtypes")];
  for (const { index, param } of read<{ index: number; param: unknown }>(METADATA.parameters)) {
    parameters[index] = param;
  }
  return [...parameters, ...read<{ type: unknown }>(METADATA.properties).map(({ type }) => type)];
}
