import { type ContextId, NestApplication, NestApplicationContext } from "@nestjs/core";
import { NestAdapter } from "./adapter.js";
import { Application, type CallHooks, type Injection } from "./application.js";
import { keepWrappers, nameInquirers } from "./early-nest.js";
import { followHandlers } from "./handlers.js";
import {
  checkInternals,
  DependenciesScanner,
  ExceptionsZone,
  Injector,
  InstanceLoader,
} from "./internals.js";
import { around, type NestContainer, type NestModule } from "./nest.js";
import type { Hook } from "./shutdown-order.js";

interface Owner {
  readonly container: NestContainer;
}

interface Loader extends Owner {
  readonly injector: Injection;
}

interface Context extends Owner {
  getModulesToTriggerHooksOn(): NestModule[];
}

const START_STEPS: Record<string, string> = {
  callInitHook: "onModuleInit",
  callBootstrapHook: "onApplicationBootstrap",
};

const SHUTDOWN_STEPS: Record<string, Hook> = {
  callDestroyHook: "onModuleDestroy",
  callBeforeShutdownHook: "beforeApplicationShutdown",
  callShutdownHook: "onApplicationShutdown",
};

const applications = new WeakMap<NestContainer, Application>();
let hasJoined = false;

/**
 * Nest has no hook before it builds providers, for a failed start, or between two providers' hooks.
 * So this wraps the methods that take those steps. An application without wires passes through.
 */
export function joinLifeCycle(): void {
  if (hasJoined) return;
  checkInternals();
  hasJoined = true;

  const hasWires = (container: NestContainer): boolean => !!rootOf(container);
  keepWrappers(hasWires);
  nameInquirers(hasWires);
  closeIfEnhancersFail();
  followHandlers();

  around<[Map<string, NestModule>?], Loader>(
    InstanceLoader.prototype,
    "createInstancesOfDependencies",
    async (original, loader, args) => {
      const { container } = loader;
      const modules = [...(args[0] ?? container.getModules()).values()];
      const build = (): unknown => original.apply(loader, args);
      const running = applications.get(container);
      if (running) return running.loadLazily(modules, build);
      const root = rootOf(container);
      if (!root) return build();
      const application = new Application(container, root);
      await application.closingOnFailure(() => application.start(modules, build, loader.injector));
      applications.set(container, application);
    },
  );

  around<[], Owner>(NestApplication.prototype, "init", (original, context, args) => {
    const step = (): unknown => original.apply(context, args);
    return applications.get(context.container)?.closingOnFailure(step) ?? step();
  });

  for (const [name, hook] of Object.entries(START_STEPS))
    aroundHooks(name, (application, modules, call) => application.startUp(hook, modules, call));
  for (const [name, hook] of Object.entries(SHUTDOWN_STEPS))
    aroundHooks(name, (application, modules, call) => application.shutDown(hook, modules, call));

  around<[object, Owner & { controllers: unknown }, unknown, ContextId]>(
    Injector.prototype,
    "loadPerContext",
    (original, injector, args) => {
      const start = (): Promise<object> => original.apply(injector, args) as Promise<object>;
      const [template, module, collection, contextId] = args;
      const isController = collection === module?.controllers;
      const scopes = applications.get(module?.container)?.scopes;
      return scopes ? scopes.follow({ contextId, template, isController }, start) : start();
    },
  );
}

/** Lets `step` decide how Nest sees the modules in one of its methods that call a hook on each. */
function aroundHooks(
  name: string,
  step: (application: Application, modules: NestModule[], call: CallHooks) => unknown,
): void {
  around<[string?], Context>(NestApplicationContext.prototype, name, (original, context, args) => {
    const application = applications.get(context.container);
    if (!application) return original.apply(context, args);
    return step(application, context.getModulesToTriggerHooksOn(), (modules) => {
      const view = Object.create(context, { getModulesToTriggerHooksOn: { value: () => modules } });
      return original.apply(view, args);
    });
  });
}

function rootOf(container: NestContainer): NestModule | undefined {
  return [...container.getModules().values()].find(({ providers }) => providers.has(NestAdapter));
}

/**
 * With its providers built, Nest installs the global guards and the like, and may refuse one. That
 * step cannot wait for the wires to close, so the zone in which `NestFactory` takes it does.
 */
function closeIfEnhancersFail(): void {
  const closings = new WeakMap<object, Promise<unknown>>();
  around<[], Owner>(
    DependenciesScanner.prototype,
    "applyApplicationProviders",
    (apply, scanner) => {
      try {
        return apply.call(scanner);
      } catch (error) {
        const application = applications.get(scanner.container);
        if (application) closings.set(Object(error), application.abandon());
        throw error;
      }
    },
  );
  around<[() => Promise<void>, ...unknown[]]>(
    ExceptionsZone,
    "asyncRun",
    (run, zone, [step, ...rest]) => {
      const patient = async (): Promise<void> => {
        try {
          await step();
        } catch (error) {
          await closings.get(error as object);
          throw error;
        }
      };
      return run.call(zone, patient, ...rest);
    },
  );
}
