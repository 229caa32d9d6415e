import { TypeWireError, type Wiring } from "@anywire/core";
import { settingsOf } from "@anywire/work";
import { type DynamicModule, Inject, type ModuleMetadata } from "@nestjs/common";
import { HttpAdapterHost } from "@nestjs/core";
import { NestAdapter } from "./adapter.js";
import { Application, LastToClose, SETTINGS } from "./application.js";
import { declare } from "./declaration.js";
import { joinLifeCycle } from "./life-cycle.js";
import { log } from "./log.js";
import { CONTEXT_ID, REQUEST_SCOPE } from "./request-scopes.js";

/** What `AnywireModule.forRoot` takes. */
export interface AnywireOptions {
  /** Wires for the whole application. They override those of any `forFeature`. */
  wires: Wiring;
  /** Modules with providers that the wires import. */
  imports?: ModuleMetadata["imports"];
  /** Builds these wires' singletons, and finds cycles, on first use instead of at start-up. */
  lazy?: boolean;
  /**
   * How many milliseconds a handler may go on after a hang-up, or once a shutdown waits for it. It is
   * then logged and rolled back. Five minutes unless given.
   */
  giveUpAfter?: number;
  /** Whether an HTTP response's work is committed. Unless given, that is so for a status under 400. */
  // biome-ignore lint/suspicious/noExplicitAny: it is what the platform injects as `REQUEST`
  isSuccess?(status: number, request: any): boolean;
}

/** Makes wires injectable in a Nest application. */
// biome-ignore lint/complexity/noStaticOnlyClass: Nest's convention for a dynamic module
export class AnywireModule {
  /** The application's one engine, with wires that every module can inject. */
  static forRoot(options: AnywireOptions): DynamicModule {
    if (!options?.wires)
      throw new TypeWireError("InvalidWire", ["forRoot"], "pass { wires: [...] }, even if empty.");
    const { wires, imports = [], lazy = false } = options;
    const settings = { ...settingsOf("forRoot", options), log };
    const tokens = [Application, NestAdapter, CONTEXT_ID, REQUEST_SCOPE];
    const { providers, exports } = declare("forRoot", wires, lazy, tokens);
    joinLifeCycle();
    return {
      module: AnywireRoot,
      global: true,
      imports: [LastToClose, ...imports],
      providers: [...providers, { provide: SETTINGS, useValue: settings }],
      exports,
    };
  }

  /** Wires that the importing module can inject. They join the engine of `forRoot`. */
  static forFeature(wires: Wiring): DynamicModule {
    // A class of its own, so that Nest never takes two calls for one module.
    return { module: class AnywireFeature {}, ...declare("forFeature", wires, false) };
  }

  /** For a testing module: wires that take the place of those of `forRoot` and every feature. */
  static override(wires: Wiring): DynamicModule {
    return { module: class AnywireOverride {}, ...declare("override", wires, false) };
  }
}

class AnywireRoot {
  constructor(
    @Inject(Application) private readonly application: Application,
    @Inject(HttpAdapterHost) private readonly http: HttpAdapterHost,
  ) {}

  configure(): void {
    if (this.http.httpAdapter) this.application.responses.follow(this.http.httpAdapter);
  }
}
