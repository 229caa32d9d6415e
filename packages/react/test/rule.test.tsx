// @vitest-environment jsdom
import "./clock.js";
import { TypeWireContainer, typeWireOf } from "@anywire/core";
import { useTypeWire, WireScope } from "@anywire/react";
import { Suspense, useLayoutEffect, useMemo, useReducer, useState } from "react";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { pass } from "./clock.js";
import { Catch, Slow, silenceCaughtErrors, stage } from "./stage.js";
import { Show, sleep } from "./support.js";

// What must hold whether React's private fields can be read, are hidden, or say what is false.

silenceCaughtErrors();
const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
let container: TypeWireContainer;
let page: ReturnType<typeof stage>;
beforeEach(() => {
  container = new TypeWireContainer();
  warn.mockClear();
});
afterEach(() => page.unmount());

function applied(options) {
  const wire = typeWireOf({ token: "Service", ...options });
  void wire.apply(container);
  return wire;
}
const waiting = (children) => <Suspense fallback="loading">{children}</Suspense>;

test("a form that keeps its value outside React shows the last customer's account", async () => {
  const [account, form] = [applied({ creator: () => "none" }), { id: "a" }];
  function Form() {
    form.redraw = useReducer((count) => count + 1, 0)[1];
    const { id } = form;
    const wires = useMemo(() => [account.withCreator(() => sleep(500).then(() => id))], [id]);
    return waiting(
      <WireScope wires={wires}>
        <Show wire={account} />
      </WireScope>,
    );
  }
  page = stage(container, () => <Form />);
  await pass(1500);
  for (const id of "bc") {
    Object.assign(form, { id }).redraw();
    await pass(150);
  }
  await pass(2000);
  expect(page.text()).toBe("c");
});

describe.each([
  ["a closure", (user) => ({ wires: user.withCreator(() => "ada") })],
  ["the time", (user) => ({ wires: user.withValue(Date.now()) })],
  ["an object in deps", () => ({ deps: [{}] })],
  ["a key", () => ({ key: Math.random() })],
])("with %s that is new at each attempt", (_, propsFor) => {
  test.each(["a wire", "another promise"])("a wait for %s ends", async (kind) => {
    const user = applied({ creator: () => "nobody" });
    const start = () => {
      const query = { promise: sleep(50).then(() => (query.isDone = true)) };
      return kind === "a wire" ? query.promise.then(() => query) : query;
    };
    const query = applied({ scope: "scoped", creator: start });
    function Result() {
      const { isDone, promise } = useTypeWire(query);
      if (!isDone) throw promise;
      return "done";
    }
    function Route() {
      const { key, ...props } = propsFor(user);
      return (
        <WireScope key={key} {...props}>
          <Result />
        </WireScope>
      );
    }
    page = stage(container, () => waiting(<Route />));
    await pass(12_000, { step: 25, slices: 2 });
    expect(page.text()).toBe("done");
  });
});

describe("a parent that measures itself whenever Suspense shows it", () => {
  function stagePanel(propsFor) {
    const user = applied({ creator: () => "nobody" });
    const loads = vi.fn(([{ id }]) => sleep(300).then(() => id));
    const profile = applied({ scope: "scoped", imports: [user], createWith: loads });
    function Panel({ id }) {
      const [, setSize] = useState();
      useLayoutEffect(() => setSize({ width: 100 }), []);
      return (
        <WireScope {...propsFor(user, id)}>
          <Show wire={profile} />
        </WireScope>
      );
    }
    page = stage(container, (id) => waiting(<Panel id={id} />), "ada");
    return loads;
  }
  class Account {
    constructor(id) {
      this.id = id;
    }
  }

  test.each([
    ["a closure", (user, id) => ({ wires: user.withCreator(() => ({ id })) })],
    ["an instance", (user, id) => ({ wires: user.withValue(new Account(id)) })],
    [
      "a local class",
      (user, id) => ({ wires: user.withValue(new (class extends Account {})(id)) }),
    ],
    ["an object in deps", (user, id) => ({ wires: user.withValue({ id }), deps: [{}] })],
  ])("comes to rest with %s, and still follows its user", async (_, propsFor) => {
    const loads = stagePanel(propsFor);
    await pass(20);
    for (const id of ["ada", "bob"]) {
      page.set(id);
      await pass(60_000, { step: 50, slices: 2 });
      loads.mockClear();
      await pass(5000, { step: 25, slices: 2 });
      expect([page.text(), loads.mock.calls.length]).toEqual([id, 0]);
    }
  });

  const accounts = {};
  test.each([
    ["deps", (user, id) => ({ wires: user.withValue({ id }), deps: [id] })],
    ["instances", (user, id) => ({ wires: user.withValue((accounts[id] ??= new Account(id))) })],
  ])("keeps its fallback while a user pages quickly through %s", async (_, propsFor) => {
    stagePanel(propsFor);
    await pass(12_000, { step: 25, slices: 2 });
    for (const id of "abcdefghij") {
      page.set(id);
      await pass(200);
      expect(page.text()).toBe("loading");
      await pass(600);
      expect(page.text()).toBe(id);
    }
  });
});

test("children keep their state when each click comes just as an earlier page has loaded", async () => {
  const id = applied({ creator: () => 0 });
  const next = vi.fn();
  const load = ([page]) => sleep(page && 300).then(() => next() ?? page);
  const content = applied({ scope: "scoped", imports: [id], createWith: load });
  function Child() {
    const [first] = useState(useTypeWire(content));
    return `${first} to ${useTypeWire(content)}`;
  }
  const view = (at) => (
    <WireScope wires={id.withValue(at)} deps={[at]}>
      <Child />
    </WireScope>
  );
  page = stage(container, (at) => waiting(view(at)), 0);
  await pass(1000);
  let clicks = 0;
  next.mockImplementation(() => void (clicks < 30 && page.set(++clicks)));
  for (let turn = 0; turn < 3; turn++) await pass(100, next());
  await pass(6000);
  expect(page.text()).toBe("0 to 30");
});

describe.each([
  ["at once", "set"],
  ["in a transition", "go"],
])("mounted %s", (_, how) => {
  const slow = Array.from({ length: 30 }, (_, at) => <Slow key={String(at)} />);
  test.each([
    ["alone", [50], null],
    ["ahead of a long render", [50], slow],
    ["beside another failure", [20, 1500], null],
  ])("a failure %s reaches its boundary, and a reset tries again", async (_, delays, rest) => {
    const state = { runs: 0, isUp: false };
    const creatorOf = (ms) => async () => {
      state.runs++;
      await sleep(ms);
      if (!state.isUp) throw new Error("down");
      return "up";
    };
    const parts = delays.map((ms) => ({ wire: applied({ creator: creatorOf(ms) }), handle: {} }));
    const content = parts.map(({ wire, handle }, at) => (
      <Catch key={String(at)} handle={handle}>
        <Show wire={wire} />
      </Catch>
    ));
    page = stage(container, (on) =>
      waiting(
        on && (
          <>
            {content}
            {rest}
          </>
        ),
      ),
    );
    await pass(20);
    page[how](true);
    await pass(40_000, { step: 25, slices: 2 });
    expect(page.text()).toBe("down".repeat(delays.length));
    expect(state.runs).toBeLessThanOrEqual(25 * delays.length);
    state.isUp = true;
    for (const { handle } of parts) handle.reset();
    await pass(4000, { step: 25 });
    expect(page.text()).toBe("up".repeat(delays.length));
  });
});
