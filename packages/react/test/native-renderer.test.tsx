// @vitest-environment jsdom
import "./clock.js";
import { typeWireOf } from "@anywire/core";
import { WireScope } from "@anywire/react";
import { Suspense } from "react";
import { expect, test, vi } from "vitest";
import { pass } from "./clock.js";
import { stage } from "./stage.js";
import { CONTAINERS, Show } from "./support.js";

// React Native's renderer ends no insertion effect in a subtree that Suspense has hidden.
vi.mock("react", async (load) => {
  const React = await load();
  const useInsertionEffect = (effect, deps) => React.useInsertionEffect(() => void effect(), deps);
  return { ...React.default, useInsertionEffect };
});

test("a scope that is removed while suspended closes, though its insertion effects never end", async () => {
  const [[, start]] = CONTAINERS;
  const closed = [];
  const cart = typeWireOf({
    token: "Cart",
    scope: "scoped",
    creator: () => "cart",
    dispose: (it) => closed.push(it),
  });
  const forever = new Promise(() => {});
  const Block = () => {
    throw forever;
  };
  const view = (step) =>
    step !== "removed" && (
      <Suspense>
        <WireScope>
          <Show wire={cart} />
        </WireScope>
        {step === "suspended" && <Block />}
      </Suspense>
    );
  const page = stage(start(cart), view);
  for (const step of ["suspended", "removed"]) {
    await pass(20);
    expect(closed).toEqual([]);
    page.set(step);
  }
  await pass(20);
  expect(closed).toEqual(["cart"]);
  page.unmount();
});
