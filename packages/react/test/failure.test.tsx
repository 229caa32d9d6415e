// @vitest-environment jsdom
import "./clock.js";
import { typeWireOf } from "@anywire/core";
import { useTypeWires } from "@anywire/react";
import { Suspense, startTransition } from "react";
import { afterEach, describe, expect, test } from "vitest";
import { pass } from "./clock.js";
import { Catch, Slow, silenceCaughtErrors, stage } from "./stage.js";
import { CONTAINERS, Show, sleep } from "./support.js";

silenceCaughtErrors();
const [[, start]] = CONTAINERS;
let page: ReturnType<typeof stage>;
afterEach(() => page.unmount());

/** Fails with its name and the number of the attempt, until `isUp`. With no delay, it throws. */
function service(name, delay = undefined) {
  const it = { attempts: 0, isUp: false };
  const attempt = () => {
    it.attempts++;
    if (!it.isUp) throw new Error(`${name}${it.attempts}`);
    return "up";
  };
  const later = () => (delay ? sleep(delay) : Promise.resolve()).then(attempt);
  it.wire = typeWireOf({ token: name, creator: delay === undefined ? attempt : later });
  return it;
}
const guarded = (handle, children) => (
  <Catch handle={handle}>
    <Suspense fallback="loading">{children}</Suspense>
  </Catch>
);
async function until(text) {
  for (let ms = 0; ms < 3000 && page.text() !== text; ms += 10) await pass(10);
  expect(page.text()).toBe(text);
}

describe.each([
  ["throws", undefined],
  ["rejects at once", 0],
  ["rejects later", 50],
])("a creator that %s", (_, delay) => {
  test.each([
    ["at once", (reset) => reset()],
    ["in a transition", startTransition],
  ])("is tried once for each of many resets, made %s", async (_, run) => {
    const [feed, handle] = [service("feed", delay), {}];
    page = stage(start(feed.wire), () => guarded(handle, <Show wire={feed.wire} />));
    for (let attempt = 1; attempt <= 12; attempt++) {
      await until(`feed${attempt}`);
      feed.isUp = attempt === 12;
      run(handle.reset);
    }
    await until("up");
  });

  test("reaches the boundary on a slow page that keeps changing", async () => {
    const [feed, handle] = [service("feed", delay), {}];
    const slow = Array.from({ length: 20 }, (_, at) => <Slow key={String(at)} />);
    const content = guarded(handle, [...slow, <Show key="feed" wire={feed.wire} />]);
    page = stage(start(feed.wire), (tick) => [
      <i key="tick" title={tick} />,
      <p key="p">{content}</p>,
    ]);
    for (let tick = 0; tick < 15; tick++) {
      await pass(100, { slices: 3 });
      page.set(tick);
    }
    expect([page.text(), feed.attempts]).toEqual(["feed1", 1]);
  });
});

test("a reset works in a shadow root, and while another wire is loading", async () => {
  const [feed, slow, handle] = [service("feed", 10), service("slow", 60_000), {}];
  const view = () => (
    <>
      {guarded(handle, <Show wire={feed.wire} />)}
      <Suspense>
        <Show wire={slow.wire} />
      </Suspense>
    </>
  );
  const shadow = document.createElement("div").attachShadow({ mode: "open" });
  page = stage(start(feed.wire, slow.wire), view, undefined, shadow);
  await until("feed1");
  handle.reset();
  await until("feed2");
});

test.each([
  [20, 1500],
  [1500, 20],
])(
  "two failures (%i ms, %i ms) under one Suspense do not restart each other",
  async (...delays) => {
    const [a, b] = [service("a", delays[0]), service("b", delays[1])];
    page = stage(start(a.wire, b.wire), () => (
      <Suspense fallback="loading">
        <Catch>
          <Show wire={a.wire} />
        </Catch>
        <Catch>
          <Show wire={b.wire} />
        </Catch>
      </Suspense>
    ));
    await until("a1b1");
  },
);

const Together = ({ wires }) => useTypeWires(wires).join("");
const Apart = ({ wires }) => wires.map((wire, at) => <Show key={String(at)} wire={wire} />);
test.each([
  [Together, 20],
  [Together, 400],
  [Apart, 20],
  [Apart, 400],
])("a reset also tries again a failure that was never shown (%o, %i ms)", async (View, delay) => {
  const [a, b, handle] = [service("a", 20), service("b", delay), {}];
  page = stage(start(a.wire, b.wire), () => guarded(handle, <View wires={[a.wire, b.wire]} />));
  await pass(450);
  expect(page.text()).toMatch(/^[ab]1$/);
  a.isUp = b.isUp = true;
  handle.reset();
  await until("upup");
});

test("a failure that no component waited for is not kept for the next", async () => {
  const feed = service("feed", 50);
  page = stage(start(feed.wire), (on) => on && guarded({}, <Show wire={feed.wire} />), true);
  await pass(20);
  page.set(false);
  await pass(60);
  feed.isUp = true;
  page.set(true);
  await until("up");
});
