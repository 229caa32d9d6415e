import { AnywireModule } from "@anywire/nestjs";
import { NestApplicationContext } from "@nestjs/core";
import { ExceptionsZone } from "@nestjs/core/errors/exceptions-zone.js";
import { NestContainer } from "@nestjs/core/injector/container.js";
import { Injector } from "@nestjs/core/injector/injector.js";
import { InstanceLoader } from "@nestjs/core/injector/instance-loader.js";
import { InstanceWrapper } from "@nestjs/core/injector/instance-wrapper.js";
import { Module } from "@nestjs/core/injector/module.js";
import { InterceptorsConsumer } from "@nestjs/core/interceptors/interceptors-consumer.js";
import { RouterExecutionContext } from "@nestjs/core/router/router-execution-context.js";
import { DependenciesScanner } from "@nestjs/core/scanner.js";
import { test } from "vitest";
import { expectRefusalWithout } from "../../core/test/support/hiding.js";

// Nest is checked until it passes once, so nothing in this file lets it pass.

const MEMBERS = [
  [
    NestApplicationContext.prototype,
    "getModulesToTriggerHooksOn callInitHook callBootstrapHook callDestroyHook callBeforeShutdownHook callShutdownHook",
  ],
  [NestContainer.prototype, "getModules registerRequestProvider"],
  [DependenciesScanner.prototype, "applyApplicationProviders"],
  [ExceptionsZone, "asyncRun"],
  [InstanceLoader.prototype, "createInstancesOfDependencies createPrototypes"],
  [Injector.prototype, "loadPerContext resolveConstructorParams"],
  [
    Module.prototype,
    "addProvider getProviderByKey getNonAliasProviders controllers injectables middlewares imports exports",
  ],
  [
    InstanceWrapper.prototype,
    "getInstanceByContextId removeInstanceByContextId cloneStaticInstance getStaticTransientInstances getEnhancersMetadata isDependencyTreeStatic isDependencyTreeDurable mergeWith isTransient",
  ],
  [InterceptorsConsumer.prototype, "intercept"],
  [RouterExecutionContext.prototype, "createHandleResponseFn"],
].flatMap(([object, names]) => names.split(" ").map((name) => [name, object]));

test.each(MEMBERS)("a Nest without %s is refused", (name, object) => {
  expectRefusalWithout(object, name, () => AnywireModule.forRoot({ wires: [] }), "Nest 11 and 12");
});
