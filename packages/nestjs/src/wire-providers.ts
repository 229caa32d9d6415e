import { type PlannedWire, planOf, trackLookup } from "@anywire/core/adapter";
import { symbolsOf } from "./binding.js";
import { refuseCrossingCycles, refuseRequestInSingleton, warnOfLimits } from "./checks.js";
import type { Declared } from "./declaration.js";
import { loadDirectly } from "./direct-load.js";
import { Graph, isWire, type Node } from "./graph.js";
import { listOneForEachInstance, listOneForEachWire } from "./listing.js";
import { type NestModule, type Wrapper, wrappersOf } from "./nest.js";
import { type Engine, providerOf } from "./provider.js";
import { CONTEXT_ID } from "./request-scopes.js";

/** The providers that stand for wires in one application. */
export class WireProviders {
  private readonly wires = new WeakMap<Node, PlannedWire>();
  private readonly built: NestModule[] = [];

  constructor(
    private readonly engine: Engine,
    private readonly root: NestModule,
    private readonly modules: ReadonlyMap<string, NestModule>,
  ) {}

  /** Tells the placeholders of these declarations from the application's own providers. */
  index(declared: readonly Declared[]): void {
    for (const { module, plan } of declared)
      for (const wire of plan)
        for (const key of wire.keys) this.wires.set(module.getProviderByKey(key as symbol), wire);
    this.engine.natives.index(this.modules.values(), this.root, (it) => !this.wires.has(it));
  }

  graph(): Graph {
    const { adapter, natives } = this.engine;
    return new Graph(this.modules.values(), planOf(adapter), natives, (it) => this.wires.get(it));
  }

  /**
   * Checks the modules' wires against Nest's providers, puts real providers in the placeholders'
   * places, and has Nest `build` the modules. `eager` has the singletons that start with them.
   */
  async load(
    modules: readonly NestModule[],
    eager: ReadonlySet<symbol>,
    build: () => unknown,
  ): Promise<void> {
    const { natives, scopes } = this.engine;
    const graph = this.graph();
    const requestBound = graph.requestBound();
    refuseCrossingCycles(graph, (node) => this.wires.has(node));
    refuseRequestInSingleton(graph, eager, requestBound);
    natives.requestBound = requestBound;
    const holders = graph.withUnsharedDependents([
      ...graph.plan,
      this.root.getProviderByKey(CONTEXT_ID),
    ]);
    scopes.holders = new Set(holders.flatMap((node) => (isWire(node) ? [] : [node.token])));

    const providers = new Map<Wrapper, PlannedWire>();
    for (const placeholder of modules.flatMap(wrappersOf).filter((it) => this.wires.has(it))) {
      const [module, { token }] = [placeholder.host as NestModule, placeholder];
      const planned = graph.prerequisitesOf(placeholder)[0] as PlannedWire;
      const circumstances = {
        // Nest would await the value of an `asIs` wire, so `settle` builds that.
        isEager: eager.has(planned.wire.type.symbol) && !planned.isAsIs,
        needsRequest: requestBound.has(planned),
        consumers: () =>
          graph.withDependents([placeholder]).filter((it) => !isWire(it)) as Wrapper[],
      };
      const provider = providerOf(planned, circumstances, this.engine);
      module.addProvider({ provide: token, ...provider });
      const wrapper = module.getProviderByKey(token);
      if (planned.scope === "scoped") loadDirectly(wrapper, provider.useFactory);
      providers.set(wrapper, planned);
    }
    for (const [wrapper, planned] of providers) this.wires.set(wrapper, planned);

    warnOfLimits(graph, new Set(providers.values()));
    listOneForEachWire(providers);
    await build();
    natives.noteBuilt(modules);
    await this.settle(providers, eager);
    this.built.push(...modules);
    const all = this.built.flatMap(wrappersOf);
    listOneForEachInstance(
      providers,
      all.filter((wrapper) => !providers.has(wrapper)),
    );
  }

  /** Makes each singleton that now exists a plain value to Nest, whoever asked for it. */
  private async settle(
    providers: ReadonlyMap<Wrapper, PlannedWire>,
    eager: ReadonlySet<symbol>,
  ): Promise<void> {
    const { adapter } = this.engine;
    const built = symbolsOf(planOf(adapter).filter(({ isBuilt }) => isBuilt));
    for (const [wrapper, { wire, scope, isAsIs }] of providers) {
      const { symbol } = wire.type;
      if (scope !== "singleton" || !(built.has(symbol) || eager.has(symbol))) continue;
      const lookup = trackLookup(adapter, wire);
      if (lookup.status === "failed") throw lookup.result;
      const [useValue] = lookup.boxed ? await lookup.boxed : [lookup.result];
      if (isAsIs && typeof Object(useValue).then === "function") continue;
      wrapper.mergeWith({ provide: wrapper.token, useValue });
      // Libraries such as `@nestjs/cqrs` read a decorated class from here, as of a class provider.
      const Class = Object.getPrototypeOf(Object(useValue))?.constructor;
      if (Class && Reflect.getMetadataKeys(Class).length) wrapper.metatype = Class;
      wrapper.getStaticTransientInstances = () => [];
    }
  }
}
