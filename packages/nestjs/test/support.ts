import { AnywireModule, InjectWire } from "@anywire/nestjs";
import { Inject, Injectable } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { Test } from "@nestjs/testing";
import { wire } from "../../core/test/support/wire.js";

export const QUIET = { logger: false, abortOnError: false };
export const sleep = () => new Promise((resolve) => setTimeout(resolve, 5));

export const moduleOf = (providers, imports = [], more = {}) => ({
  module: class Feature {},
  imports,
  providers,
  exports: providers,
  ...more,
});
export const root = (wires, imports = []) => AnywireModule.forRoot({ wires, imports });
export const feature = (wires, providers = []) =>
  moduleOf(providers, [AnywireModule.forFeature(wires)]);
export const builder = (imports, providers = []) =>
  Test.createTestingModule({ imports, providers });
export const start = (imports, providers = []) =>
  NestFactory.createApplicationContext(moduleOf(providers, imports), QUIET);

/** A provider with these methods, which keeps the wires and tokens that it injects as `values`. */
export function injecting(dependencies, methods = {}, options = {}) {
  class Consumer {
    constructor(...values) {
      this.values = values;
    }
  }
  for (const [at, each] of dependencies.entries())
    (each.getInstance ? InjectWire(each) : Inject(each))(Consumer, undefined, at);
  Injectable(options)(Consumer);
  Object.assign(Consumer.prototype, methods);
  return Consumer;
}

/** A wire whose instances have an `id`, are in `open` until they are disposed, and know that. */
export function counted(scope = "scoped") {
  const open = new Set();
  let made = 0;
  const createWith = () => {
    const instance = { id: ++made, check: () => (open.has(instance) ? instance.id : "closed") };
    open.add(instance);
    return instance;
  };
  return { open, wire: wire("tx", { scope, createWith, dispose: (it) => open.delete(it) }) };
}

/** An application's options, with a logger that keeps its warnings and errors in `logged`. */
export function logging() {
  const logged = [];
  const keep = (message) => void logged.push(`${message}`);
  return { logged, abortOnError: false, logger: { log() {}, warn: keep, error: keep } };
}
