import { externalWireOf, typeWireOf } from "@anywire/core";
import { createInversifyAdapter } from "@anywire/inversify";
import { Container } from "inversify";
import { expect, onTestFinished, test, vi } from "vitest";
import { whenParentIs } from "./major.js";

// A file of its own, since what is read from source text is read once.

test("a constraint on a parent holds where the engine hides source text", async () => {
  const spy = vi
    .spyOn(Function.prototype, "toString")
    .mockReturnValue("function () { [bytecode] }");
  onTestFinished(() => spy.mockRestore());
  const container = new Container();
  whenParentIs(container.bind("db").toConstantValue("replica"), "report");
  await typeWireOf({ token: "Report", imports: [externalWireOf("db")], createWith: ([db]) => db })
    .exposedAs("report")
    .apply(createInversifyAdapter(container));
  expect(container.get("report")).toBe("replica");
});
