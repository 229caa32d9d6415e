import { type AnyTypeWireGroup, preload, typeWireGroupOf, type Wiring } from "@anywire/core";
import { planOf } from "@anywire/core/adapter";
import {
  type DynamicModule,
  Inject,
  type ModuleMetadata,
  type Provider,
  Scope,
} from "@nestjs/common";
import { HttpAdapterHost, ModulesContainer, REQUEST } from "@nestjs/core";
import { NestAdapter } from "./adapter.js";
import { IS_LAZY, PROVIDERS_INDEX, providersOf, REQUEST_SCOPE } from "./providers.js";
import { ProvidersIndex, WIRING } from "./providers-index.js";
import { noteResponse, openRequestScope } from "./request-scopes.js";
import { type ModuleWiring, startEngine } from "./start.js";

/** What `AnywireModule.forRoot` takes. */
export interface AnywireOptions {
  /** Wires for the whole application. They override those of any `forFeature`. */
  wires: Wiring;
  /** Modules with providers that the wires import. */
  imports?: ModuleMetadata["imports"];
  /** Builds these wires' singletons, and finds cycles, on first use instead of at start-up. */
  lazy?: boolean;
}

/** Makes wires injectable in a Nest application. */
// biome-ignore lint/complexity/noStaticOnlyClass: Nest's convention for a dynamic module
export class AnywireModule {
  /** The application's one engine, with wires that every module can inject. */
  static forRoot({ wires, imports = [], lazy = false }: AnywireOptions): DynamicModule {
    const { providers, exports } = metadataOf(wires, true, lazy);
    const engine: Provider[] = [
      { provide: IS_LAZY, useValue: lazy },
      {
        provide: PROVIDERS_INDEX,
        inject: [ModulesContainer],
        useFactory: (modules: ModulesContainer) => new ProvidersIndex(modules),
      },
      {
        provide: NestAdapter,
        inject: [ModulesContainer, PROVIDERS_INDEX, IS_LAZY],
        useFactory: startEngine,
      },
      {
        provide: REQUEST_SCOPE,
        scope: Scope.REQUEST,
        inject: [NestAdapter, REQUEST],
        useFactory: openRequestScope,
      },
    ];
    return {
      module: AnywireRoot,
      global: true,
      imports,
      providers: [...providers, ...engine],
      exports: [...exports, PROVIDERS_INDEX, NestAdapter, REQUEST_SCOPE],
    };
  }

  /** Wires that the importing module can inject. They join the engine of `forRoot`. */
  static forFeature(wires: Wiring): DynamicModule {
    // A class of its own, so that Nest never takes two calls for one module.
    return { module: class AnywireFeature {}, ...metadataOf(wires, false, false) };
  }
}

function metadataOf(
  wiring: Wiring,
  isRoot: boolean,
  isLazy: boolean,
): Required<Pick<ModuleMetadata, "providers" | "exports">> {
  const group: AnyTypeWireGroup = typeWireGroupOf([wiring as never]);
  const plan = planOf(group);
  const { wires, externals } = providersOf(plan, isLazy);
  const useValue: ModuleWiring = { group, plan, isRoot };
  return {
    providers: [{ provide: WIRING, useValue }, ...externals, ...wires],
    exports: wires.map(({ provide }) => provide),
  };
}

/** Ties the engine to the application's life cycle. */
class AnywireRoot {
  constructor(
    @Inject(NestAdapter) private readonly adapter: NestAdapter,
    @Inject(PROVIDERS_INDEX) private readonly index: ProvidersIndex,
    @Inject(IS_LAZY) private readonly isLazy: boolean,
    @Inject(HttpAdapterHost) private readonly http: HttpAdapterHost,
  ) {}

  configure(): void {
    this.http.httpAdapter?.use(noteResponse);
  }

  async onModuleInit(): Promise<void> {
    this.index.isStarted = true;
    // Nest silently skips a provider that needs a request. A singleton that does must fail here.
    if (!this.isLazy) await preload(this.adapter);
  }

  onApplicationShutdown(): Promise<void> {
    return this.adapter.dispose();
  }
}
