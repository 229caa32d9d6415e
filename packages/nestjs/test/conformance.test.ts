import { runStartupConformance } from "@anywire/conformance";
import { AnywireModule, NestAdapter } from "@anywire/nestjs";
import { Inject } from "@nestjs/common";
import { ModuleRef } from "@nestjs/core";
import { Test } from "@nestjs/testing";
import { expect, test } from "vitest";

const applications = new WeakMap();

async function start(wires, natives) {
  const providers = natives.map(({ key, inject, make }) => ({
    provide: key,
    inject,
    useFactory: make,
  }));
  const native = { module: class Native {}, providers, exports: providers };
  // Lazy, because the cases look at what happens during the first lookup.
  const root = AnywireModule.forRoot({ wires, imports: [native], lazy: true });
  const application = await Test.createTestingModule({ imports: [root] }).compile();
  await application.init();
  const adapter = application.get(NestAdapter);
  applications.set(adapter, application);
  return adapter;
}

const leftOut = runStartupConformance(test, start, {
  async get(adapter, key) {
    class Consumer {
      constructor(@Inject(key) readonly value: unknown) {}
    }
    return (await applications.get(adapter).get(ModuleRef).create(Consumer)).value;
  },
  shutdown: (adapter) => applications.get(adapter).close(),
});

test("only the cases that bind at run time are left out", async () => {
  await expect(`${leftOut.join("\n")}\n`).toMatchFileSnapshot("left-out.txt");
});
