import "reflect-metadata";
import { runConformance } from "@anywire/conformance";
import { createInversifyAdapter } from "@anywire/inversify";
import { Container, decorate, inject, injectable } from "inversify";
import { expect, test } from "vitest";
import { awaited, childOf, major, now } from "./major.js";

test("runs on the major that its project names", ({ task }) => {
  expect(task.file.projectName).toContain(`inversify ${major}`);
});

runConformance(test, () => createInversifyAdapter(new Container()), {
  bind({ container }, { key, inject: keys = [], make }) {
    if (container.isCurrentBound(key)) now(container, "unbind", key);
    if (!keys.length) return container.bind(key).toDynamicValue(() => make());
    // A class with injected parameters, whose activation swaps it for the value.
    class Injected {
      constructor(...values) {
        this.values = values;
      }
    }
    for (const [at, each] of keys.entries()) decorate(inject(each), Injected, at);
    decorate(injectable(), Injected);
    container
      .bind(key)
      .to(Injected)
      .onActivation((_, { values }) => make(...values));
  },
  get: ({ container }, key) => container.get(key),
  shutdown: ({ container }) => awaited(container, "unbindAll"),
  createChild: ({ container }) => createInversifyAdapter(childOf(container)),
});
