import "./clock.js";
import { typeWireOf } from "@anywire/core";
import { WireScope } from "@anywire/react";
import { Suspense } from "react";
import { create } from "react-test-renderer";
import { expect, test } from "vitest";
import { pass, passLease } from "./clock.js";
import { Catch, silenceCaughtErrors } from "./stage.js";
import { app, CONTAINERS, Show, sleep } from "./support.js";

silenceCaughtErrors();
const [[, start]] = CONTAINERS;

test("with another renderer and no document, each reset tries again and the scope closes", async () => {
  expect(typeof document).toBe("undefined");
  let attempts = 0;
  const closed = [];
  const feed = typeWireOf({
    token: "Feed",
    scope: "scoped",
    async creator() {
      await sleep(10);
      if (++attempts < 6) throw new Error(`down ${attempts}`);
      return "up";
    },
    dispose: (it) => closed.push(it),
  });
  const handle = {};
  const tree = (
    <Catch handle={handle}>
      <Suspense fallback="loading">
        <WireScope>
          <Show wire={feed} />
        </WireScope>
      </Suspense>
    </Catch>
  );
  const root = create(app(start(feed), tree), { unstable_isConcurrent: true });
  const shown = [];
  while (shown.length < 6) {
    handle.reset?.();
    await pass(400);
    shown.push(root.toJSON().children[0]);
  }
  expect(shown).toEqual(["down 1", "down 2", "down 3", "down 4", "down 5", "up"]);
  await passLease();
  expect(closed).toEqual([]);
  root.unmount();
  await pass(10);
  expect(closed).toEqual(["up"]);
});
