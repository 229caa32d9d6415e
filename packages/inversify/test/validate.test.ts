import { externalWireOf, optional, TypeWireContainer, typeWireOf, validate } from "@anywire/core";
import { allOf, createInversifyAdapter, named } from "@anywire/inversify";
import { Container } from "inversify";
import { expect, test } from "vitest";
import { whenNamed } from "./major.js";

test.each([
  ["allOf", allOf("job")],
  ["named", externalWireOf(named("job", "nightly"))],
  ["an optional named", optional(externalWireOf(named("job", "nightly")))],
])("validate reports %s only in a container that cannot serve it", async (_, wanted) => {
  const wire = typeWireOf({ token: "Monitor", imports: [wanted], createWith() {} });
  const builtIn = new TypeWireContainer();
  const problem = {
    reason: "BindingNotFound",
    path: ["Monitor", expect.stringContaining("job")],
    message: expect.stringContaining("this container has no such keys"),
  };
  expect(validate(wire, builtIn)).toEqual([problem]);
  await wire.apply(builtIn);
  expect(validate(builtIn)).toEqual([problem]);

  const native = new Container();
  whenNamed(native.bind("job").toConstantValue(1), "nightly");
  expect(validate(wire, createInversifyAdapter(native))).toEqual([]);
});
