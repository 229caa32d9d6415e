import { requireMembers } from "@anywire/core/adapter";
import { NestApplication, NestApplicationContext } from "@nestjs/core";
import { ExceptionsZone } from "@nestjs/core/errors/exceptions-zone.js";
import { NestContainer } from "@nestjs/core/injector/container.js";
import { Injector } from "@nestjs/core/injector/injector.js";
import { InstanceLoader } from "@nestjs/core/injector/instance-loader.js";
import { InstanceWrapper } from "@nestjs/core/injector/instance-wrapper.js";
import { Module } from "@nestjs/core/injector/module.js";
import { InterceptorsConsumer } from "@nestjs/core/interceptors/interceptors-consumer.js";
import { InterceptorsContextCreator } from "@nestjs/core/interceptors/interceptors-context-creator.js";
import { RouterExecutionContext } from "@nestjs/core/router/router-execution-context.js";
import { DependenciesScanner } from "@nestjs/core/scanner.js";

// Every private part of Nest that this package imports, wraps or calls.

export { SSE_METADATA } from "@nestjs/common/constants.js";
export { STATIC_CONTEXT } from "@nestjs/core/injector/constants.js";
export { REQUEST_CONTEXT_ID } from "@nestjs/core/router/request/request-constants.js";
export {
  DependenciesScanner,
  ExceptionsZone,
  Injector,
  InstanceLoader,
  InterceptorsConsumer,
  InterceptorsContextCreator,
  RouterExecutionContext,
};

/** The keys of metadata that Nest's decorators write. */
export const METADATA = {
  parameters: "self:paramtypes",
  properties: "self:properties_metadata",
  isCqrsHandler: /^__(command|query|events)Handler__$/,
  isGateway: "websockets:is_gateway",
  isSocketServer: "websockets:is_socket",
} as const;

/** Refuses a release that lacks one of the methods, since a wrapper of it would never be called. */
export function checkInternals(): void {
  const members: [object, string][] = [
    [NestApplication.prototype, "init"],
    [
      NestApplicationContext.prototype,
      "getModulesToTriggerHooksOn callInitHook callBootstrapHook callDestroyHook callBeforeShutdownHook callShutdownHook",
    ],
    [NestContainer.prototype, "getModules registerRequestProvider"],
    [DependenciesScanner.prototype, "applyApplicationProviders"],
    [ExceptionsZone, "asyncRun"],
    [InstanceLoader.prototype, "createInstancesOfDependencies createPrototypes"],
    [Injector.prototype, "loadPerContext resolveConstructorParams"],
    [Module.prototype, "addProvider getProviderByKey getNonAliasProviders"],
    [
      InstanceWrapper.prototype,
      "getInstanceByContextId setInstanceByContextId removeInstanceByContextId cloneStaticInstance getStaticTransientInstances getEnhancersMetadata isDependencyTreeStatic isDependencyTreeDurable mergeWith",
    ],
    [InterceptorsConsumer.prototype, "intercept"],
    [InterceptorsContextCreator.prototype, "create"],
    [RouterExecutionContext.prototype, "createHandleResponseFn"],
  ];
  for (const [object, names] of members) requireMembers(SUPPORTED, object, names);
  const module = new Module(class {}, new NestContainer());
  requireMembers(
    SUPPORTED,
    module,
    "container providers controllers injectables middlewares imports exports metatype distance",
  );
  requireMembers(SUPPORTED, new InstanceWrapper(), "isTransient isAlias");
}

const SUPPORTED = "Nest 11 and 12";
