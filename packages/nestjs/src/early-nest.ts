import { ModulesContainer, NestApplicationContext } from "@nestjs/core";
import { Injector, InstanceLoader } from "./internals.js";
import { around, CONSUMERS, type NestContainer, type NestModule, type Wrapper } from "./nest.js";

// What later releases of Nest 11 do themselves, supplied for the earlier ones.

type HasWires = (container: NestContainer) => boolean;
type ServerListener = (server: object) => void;

const serverListeners = new WeakMap<ModulesContainer, ServerListener>();

/**
 * An early Nest replaces each class's wrapper with a copy as it starts to build, and this package
 * knows a provider by its wrapper. The two share their instances, so the first is put back.
 */
export function keepWrappers(hasWires: HasWires): void {
  around<[Map<string, NestModule>], { container: NestContainer }>(
    InstanceLoader.prototype,
    "createPrototypes",
    (original, loader, [modules]) => {
      const restores: (() => void)[] = [];
      for (const module of hasWires(loader.container) ? modules.values() : [])
        for (const name of ["providers", ...CONSUMERS] as const)
          (module[name] as Map<unknown, Wrapper>).forEach((wrapper, token, collection) => {
            restores.push(() => collection.set(token, wrapper));
          });
      original.call(loader, modules);
      for (const restore of restores) restore();
    },
  );
}

/**
 * The `ModuleRef.create` of an early Nest does not say who is asking, so a transient provider is
 * injected without having been built. The class that is being created is the one that asks.
 */
export function nameInquirers(hasWires: HasWires): void {
  around<[Wrapper, { container: NestContainer }, ...unknown[]]>(
    Injector.prototype,
    "resolveConstructorParams",
    (original, injector, args) => {
      const [wrapper, module, , , context] = args;
      // A later Nest gives the inquirer as a sixth argument, or within the fifth.
      const isNameless = args.length === 5 && !("contextId" in Object(context));
      if (isNameless && hasWires(module.container)) args.push(wrapper);
      return original.apply(injector, args);
    },
  );
}

/** Calls `listener` with the server of each of an application's microservices, before it has handlers. */
export function onMicroservice(modules: ModulesContainer, listener: ServerListener): void {
  if ("getRpcTargetRegistry" in ModulesContainer.prototype) {
    modules.getRpcTargetRegistry<object>().subscribe(listener);
    return;
  }
  serverListeners.set(modules, listener);
  // A microservice is a context whose constructor assigns its server to this property.
  Reflect.defineProperty(NestApplicationContext.prototype, "serverInstance", {
    configurable: true,
    set(this: { container: NestContainer }, value: object) {
      Reflect.defineProperty(this, "serverInstance", { value, writable: true, enumerable: true });
      serverListeners.get(this.container.getModules())?.(value);
    },
  });
}
