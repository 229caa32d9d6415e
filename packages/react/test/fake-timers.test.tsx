// @vitest-environment jsdom
import { typeWireOf } from "@anywire/core";
import { WireScope } from "@anywire/react";
import { act, cleanup, render } from "@testing-library/react";
import { Suspense } from "react";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { Catch, silenceCaughtErrors } from "./stage.js";
import { app, CONTAINERS, Show, sleep } from "./support.js";

silenceCaughtErrors();
const [[, start]] = CONTAINERS;
beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  vi.useFakeTimers();
});
afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

describe.each([
  ["advancing a little", () => vi.advanceTimersByTimeAsync(100)],
  ["advancing an hour", () => vi.advanceTimersByTimeAsync(3_600_000)],
  ["running all timers", () => vi.runAllTimersAsync()],
])("%s inside act", (_, advance) => {
  test("shows a failure, and after a reset the instance, with one run for each", async () => {
    const [log, handle] = [[], {}];
    const creator = async () => {
      const isFirst = log.push("run") === 1;
      await sleep(100);
      if (isFirst) throw new Error("down");
      return "up";
    };
    const feed = typeWireOf({
      token: "Feed",
      scope: "scoped",
      creator,
      dispose: () => log.push("closed"),
    });
    const tree = (
      <Catch handle={handle}>
        <Suspense fallback="loading">
          <WireScope>
            <Show wire={feed} />
          </WireScope>
        </Suspense>
      </Catch>
    );
    render(app(start(feed), tree));
    await act(advance);
    expect(document.body.textContent).toBe("down");
    act(handle.reset);
    await act(advance);
    expect([document.body.textContent, log]).toEqual(["up", ["run", "run"]]);
  });
});
