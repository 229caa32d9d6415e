import { reset, TypeWireError } from "@anywire/core";
import { lifeOf, type PlannedWire, stopWires } from "@anywire/core/adapter";
import { LONGEST_TIMER, type Settings } from "@anywire/work";
import { Inject, Scope } from "@nestjs/common";
import { type ContextId, ExternalContextCreator } from "@nestjs/core";
import { NestAdapter } from "./adapter.js";
import { bindAtStart, bindLater, symbolsOf } from "./binding.js";
import { type Declared, declaredIn } from "./declaration.js";
import { logFailure } from "./log.js";
import { NativeProviders } from "./native-providers.js";
import type { NestContainer, NestModule } from "./nest.js";
import {
  CONTEXT_ID,
  contextFor,
  provideContextId,
  REQUEST_SCOPE,
  RequestScopes,
} from "./request-scopes.js";
import { Responses } from "./responses.js";
import { type Hook, inShutdownOrder } from "./shutdown-order.js";
import { inStartOrder } from "./start-order.js";
import { type Mocker, mockMissing, replacementsOf } from "./testing.js";
import { followGraphQL } from "./transports/graphql.js";
import { followLibraries } from "./transports/libraries.js";
import { followMessages } from "./transports/messages.js";
import { followSockets } from "./transports/sockets.js";
import { WireProviders } from "./wire-providers.js";

type Step = () => unknown;

/** Has Nest call one of its hooks on these modules. */
export type CallHooks = (modules: NestModule[]) => unknown;

/** How Nest's injector has been set up. Only a testing module's has a `mocker`. */
export interface Injection {
  readonly options?: { readonly preview?: boolean };
  readonly mocker?: Mocker;
}

/** The token under which `forRoot` passes on how requests are run. */
export const SETTINGS: unique symbol = Symbol.for("anywire.nest.settings");

/** How long a failure waits for the wires to close before it is reported. */
const PATIENCE_MS = 10_000;

/** The wires of one Nest application, from before its providers are built until it has closed. */
export class Application {
  readonly responses = new Responses();
  readonly natives = new NativeProviders();
  readonly adapter = new NestAdapter({ providers: this.natives, contextFor });
  readonly scopes: RequestScopes;
  private readonly providers: WireProviders;
  /** What failed while wires were stopped, or closed ahead of a provider. */
  private readonly failures: unknown[] = [];

  constructor(
    private readonly container: NestContainer,
    private readonly root: NestModule,
  ) {
    const settings = root.getProviderByKey(SETTINGS).instance as Settings;
    this.scopes = new RequestScopes(container, this.adapter, this.natives, settings);
    this.providers = new WireProviders(this, root, container.getModules());
  }

  /** Binds and checks the wires of the first modules, and has Nest `build` them. */
  async start(
    modules: readonly NestModule[],
    build: Step,
    { options, mocker }: Injection,
  ): Promise<void> {
    const { root, scopes, container } = this;
    const declared = declaredIn(modules);
    refuseSecondRoot(declared, root);
    root.addProvider({ provide: Application, useValue: this });
    root.addProvider({ provide: NestAdapter, useValue: this.adapter });
    root.addProvider({ provide: CONTEXT_ID, useValue: undefined });
    provideContextId(root.getProviderByKey(CONTEXT_ID));
    root.addProvider({
      provide: REQUEST_SCOPE,
      scope: Scope.REQUEST,
      inject: [CONTEXT_ID],
      useFactory: (contextId: ContextId) => scopes.handOver(contextId),
    });
    // Global modules are the farthest from the root, and Nest shuts the nearest down first.
    for (const module of modules) if (module.metatype === LastToClose) module.distance = Infinity;

    const replacements = replacementsOf(declared);
    if (mocker) mockMissing(declared, modules, root, mocker);
    this.providers.index(declared);
    const eager = await bindAtStart(this.adapter, declared, replacements);
    // In its preview mode Nest builds nothing.
    if (options?.preview) eager.clear();
    await this.providers.load(modules, eager, build);

    followSockets(container, modules, scopes);
    followLibraries(modules, scopes);
    followMessages(container.getModules(), scopes);
    followGraphQL(
      this.natives.get(ExternalContextCreator) as ExternalContextCreator,
      modules,
      scopes,
    );
  }

  /** The same for the modules that `LazyModuleLoader` adds. If they fail, their own wires close. */
  async loadLazily(modules: readonly NestModule[], build: Step): Promise<void> {
    const declared = declaredIn(modules);
    const planned = declared.flatMap(({ plan }) => plan);
    const others = (): Declared[] =>
      declaredIn([...this.container.getModules().values()].filter((it) => !modules.includes(it)));
    refuseSecondRoot(declared, this.root);
    this.providers.index(declared);
    try {
      await this.providers.load(modules, await bindLater(this.adapter, declared, others()), build);
      followLibraries(modules, this.scopes);
    } catch (error) {
      const kept = symbolsOf(others().flatMap(({ plan }) => plan));
      for (const { wire } of planned.filter(({ wire }) => !kept.has(wire.type.symbol)).reverse())
        await this.adapter.unbindUnsealed(wire.type).catch(logFailure);
      throw error;
    }
  }

  /** Takes one of Nest's steps. If it fails, Nest takes no more, so the wires are closed now. */
  async closingOnFailure(step: Step): Promise<unknown> {
    try {
      return await step();
    } catch (error) {
      await this.abandon();
      throw error;
    }
  }

  /** Closes the wires after a failure, which whatever fails here must not hide. */
  async abandon(): Promise<void> {
    const patience = new AbortController();
    // Unlike `AbortSignal.timeout`, this keeps the process alive until the failure is reported.
    const timer = setTimeout(() => patience.abort(), PATIENCE_MS);
    await this.close(patience.signal).catch(logFailure);
    clearTimeout(timer);
  }

  /** Has Nest call one of its start-up hooks on `modules`. */
  startUp(hook: string, modules: NestModule[], call: CallHooks): unknown {
    return this.closingOnFailure(() => call(inStartOrder(hook, modules, this.providers.graph())));
  }

  /** The same for a shutdown hook. */
  shutDown(hook: Hook, modules: NestModule[], call: CallHooks): unknown {
    if (this.adapter.isDisposed) return call(modules);
    const fail = (error: unknown): void => void this.failures.push(error);
    const life = lifeOf(this.adapter);
    const closeEarly = async ({ wire }: PlannedWire): Promise<void> => {
      // Nest's servers answer until the last step, and a request may need any wire.
      const isServing = this.responses.pending + this.scopes.pending > 0 || life.hasWork;
      if (!isServing || hook === "onApplicationShutdown")
        await reset(this.adapter, wire).catch(fail);
    };
    return this.closingOnFailure(async () => {
      if (hook === "onModuleDestroy") await life.stop().catch(fail);
      // Only now have the servers closed, and the providers' hooks ended what they started.
      if (hook === "onApplicationShutdown") await this.awaitWork().catch(fail);
      const graph = this.providers.graph();
      // What injects the adapter may look any wire up.
      for (const wire of graph.plan)
        graph.addDependent(wire, this.root.getProviderByKey(NestAdapter));
      await call(inShutdownOrder(hook, modules, graph, closeEarly));
    });
  }

  /** Nest's `close()` takes no deadline, so `giveUpAfter` is one for whatever keeps a scope open. */
  private async awaitWork(): Promise<void> {
    const { giveUpAfter } = this.scopes.settings;
    const patience = new AbortController();
    const waiting = stopWires(this.adapter, { signal: patience.signal });
    if (giveUpAfter > LONGEST_TIMER) return waiting;
    // Started second, so that a handler's own timer gives up on it first, with a log line.
    const timer = setTimeout(() => patience.abort(), giveUpAfter);
    await Promise.resolve(waiting).finally(() => clearTimeout(timer));
  }

  /** Disposes the wires that are still open. Rejects with all that has failed since they stopped. */
  async close(signal?: AbortSignal): Promise<void> {
    await this.adapter.dispose({ signal }).catch((error) => this.failures.push(error));
    const failures = this.failures.splice(0);
    if (failures.length === 1) throw failures[0];
    if (failures.length) {
      const errors = failures.flatMap((error) => (error as AggregateError).errors ?? [error]);
      throw new AggregateError(
        errors,
        failures.map((error) => (error as Error).message).join("\n"),
      );
    }
  }
}

/** The module that Nest shuts down last. Nest reports a failure here as it does any hook's. */
export class LastToClose {
  constructor(@Inject(Application) private readonly application: Application) {}

  onApplicationShutdown(): Promise<void> {
    return this.application.close();
  }
}

function refuseSecondRoot(declared: readonly Declared[], root: NestModule): void {
  if (declared.some(({ kind, module }) => kind === "forRoot" && module !== root)) {
    const advice = "it is imported twice. Use forFeature() for the second.";
    throw new TypeWireError("InvalidWire", ["forRoot"], advice);
  }
}
