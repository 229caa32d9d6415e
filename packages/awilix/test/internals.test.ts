import { createAwilixAdapter } from "@anywire/awilix";
import { createContainer } from "awilix";
import { expect, test } from "vitest";
import { hiding } from "../../core/test/support/hiding.js";

test.each(["familyTree", "rollUpRegistrations"])("an awilix without %s is refused", (name) => {
  const container = createContainer();
  const scope = container.createScope();
  const symbol = Object.getOwnPropertySymbols(container).find((it) => it.description === name);
  const attach = () => [container, scope].map((it) => createAwilixAdapter(it));
  hiding(container, symbol, () =>
    expect(attach).toThrow(`${name}: this release lacks it. Anywire supports awilix 8`),
  );
});
