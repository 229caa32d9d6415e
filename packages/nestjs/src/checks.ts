import { TypeWireError } from "@anywire/core";
import { type PlannedWire, unfold } from "@anywire/core/adapter";
import { Logger } from "@nestjs/common";
import { INQUIRER } from "@nestjs/core";
import { type Graph, isWire, type Node } from "./graph.js";
import { METADATA } from "./internals.js";
import { requestScoped } from "./native-providers.js";
import { SHUTDOWN_HOOKS } from "./shutdown-order.js";

const START_HOOKS = ["onModuleInit", "onApplicationBootstrap"];

/**
 * Refuses a loop of declared dependencies that passes through both a wire and a Nest provider.
 * Each side would wait for the other for ever.
 */
export function refuseCrossingCycles(graph: Graph, standsForWire: (node: Node) => boolean): void {
  const cleared = new Set<Node>();
  const trail: Node[] = [];

  const visit = (node: Node): void => {
    if (cleared.has(node)) return;
    if (trail.includes(node)) {
      const loop = [...trail.slice(trail.indexOf(node)), node];
      if (!loop.some(isWire)) return;
      const path = loop.filter((each) => !standsForWire(each)).map(nameOf);
      const advice = "these need each other. Make the wire's import lazy().";
      throw new TypeWireError("CircularDependency", path, advice);
    }
    trail.push(node);
    graph.prerequisitesOf(node).forEach(visit);
    cleared.add(trail.pop() as Node);
  };
  graph.plan.forEach(visit);
}

/** Refuses a singleton that needs one of Nest's request-scoped providers. */
export function refuseRequestInSingleton(
  graph: Graph,
  singletons: ReadonlySet<symbol>,
  requestBound: ReadonlySet<Node>,
): void {
  for (const planned of graph.plan) {
    if (planned.scope !== "singleton" || !singletons.has(planned.wire.type.symbol)) continue;
    const provider = graph.prerequisitesOf(planned).find((node) => requestBound.has(node));
    if (provider) throw requestScoped([planned, provider].map(nameOf));
  }
}

/** Warns of what starts, but does not work for a wire as it would for a provider of Nest's. */
export function warnOfLimits(graph: Graph, wires: ReadonlySet<PlannedWire>): void {
  const logger = new Logger("Anywire");
  for (const wire of wires) {
    if (wire.uses.includes(INQUIRER)) {
      logger.warn(
        `"${nameOf(wire)}" imports INQUIRER, but a wire is not told of its consumer. Keep it a provider of Nest's.`,
      );
    }
    const { Class, close } = unfold(wire.wire, "forRoot");
    const keys = Class && wire.scope !== "singleton" ? Reflect.getMetadataKeys(Class) : [];
    if (keys.some((key) => METADATA.isCqrsHandler.test(String(key)))) {
      logger.warn(
        `@nestjs/cqrs will not find "${nameOf(wire)}", because its wire is no singleton. Keep the class a provider of Nest's, and inject wires into it.`,
      );
    }
    const opener =
      wire.scope === "singleton" && (close || hasHooks(Class)) && hookedModuleBelow(graph, wire);
    if (opener) {
      logger.warn(
        `"${nameOf(wire)}" imports a provider of ${opener.name}, and is not ordered against that class's own life-cycle hooks. If they open or close what it imports, move them into a provider.`,
      );
    }
    const holders = wire.scope === "scoped" ? graph.withUnsharedDependents([wire]) : [];
    const durable = holders.find((node) => !isWire(node) && node.durable);
    if (durable) {
      logger.warn(
        `Durable "${nameOf(durable)}" may outlive scoped "${nameOf(wire)}", which closes with a request. Make the wire transient.`,
      );
    }
  }
}

function hasHooks(Class: unknown): boolean {
  const prototype = Object((Class as { prototype?: object } | undefined)?.prototype);
  return [...START_HOOKS, ...SHUTDOWN_HOOKS].some((hook) => hook in prototype);
}

/** A module class with hooks, one of whose providers the wire imports. */
function hookedModuleBelow(graph: Graph, wire: PlannedWire): { name: string } | undefined {
  return graph
    .prerequisitesOf(wire)
    .map((node) => (isWire(node) ? undefined : node.host?.metatype))
    .find(hasHooks);
}

function nameOf(node: Node): string {
  const token = isWire(node) ? node.wire.type.symbol : node.token;
  return typeof token === "symbol"
    ? (token.description ?? "")
    : ((token as { name?: string }).name ?? String(token));
}
