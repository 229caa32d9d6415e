// @vitest-environment jsdom
import { asIs, reset, typeWireOf } from "@anywire/core";
import {
  ResolutionContextProvider,
  useContainer,
  useTypeWire,
  useTypeWires,
  WireScope,
} from "@anywire/react";
import { act, cleanup, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { StrictMode, Suspense, useEffect, version } from "react";
import { renderToString } from "react-dom/server";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { app, Boundary, CONTAINERS, Show, sleep } from "./support.js";

const text = () => document.body.textContent;
const shows = (expected) => waitFor(() => expect(text()).toBe(expected), { timeout: 10_000 });
const value = (it, scope = undefined) => typeWireOf({ token: "value", scope, creator: () => it });

// React logs, and in 18 rethrows to the window, each error that a boundary catches.
const quiet = (event) => event.preventDefault();
beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  vi.spyOn(console, "error").mockImplementation(() => {});
  window.addEventListener("error", quiet);
});
afterEach(cleanup);

test("runs on the major that its project names", ({ task }) => {
  expect(task.file.projectName).toBe(`react ${version.split(".")[0]}`);
});

test("a missing or wrong provider is named", () => {
  expect(() =>
    render(
      <StrictMode>
        <Show wire={value(1)} />
      </StrictMode>,
    ),
  ).toThrow(/Add <ResolutionContextProvider/);
  expect(() => render(<ResolutionContextProvider resolutionContext={{}} />)).toThrow(
    /needs a TypeWireContainer/,
  );
});

test("a context of the application's own gives wires, but no container", async () => {
  const [now, later] = [value("a"), value(sleep().then(() => "b"))];
  const container = CONTAINERS[0][1](now, later);
  const own = { get: (type) => container.get(type), getSync: (type) => container.getSync(type) };
  const Both = () => useTypeWires([now, later]).join("");
  render(
    app(
      own,
      <Suspense>
        <Both />
      </Suspense>,
    ),
  );
  await shows("ab");
  const Probe = () => String(useContainer());
  expect(() => render(app(own, <Probe />))).toThrow(/only get and getSync/);
});

test("useTypeWires refuses what is not an array of wires", () => {
  const Probe = ({ wires }) => useTypeWires(wires);
  const attempt = (wires) => () => render(app(CONTAINERS[0][1](), <Probe wires={wires} />));
  expect(attempt(value(1))).toThrow(/needs an array/);
  expect(attempt([undefined])).toThrow(/expected a wire/);
});

describe.each(CONTAINERS)("on %s", (_, start) => {
  test("ready and synchronous wires render at once, falsy values too", async () => {
    const falsy = [0, "", false, null, undefined].map((it) => value(it));
    const ready = value(Promise.resolve("ready")).exposedAs("ready");
    const container = start(...falsy, ready);
    await ready.getInstance(container);
    const Fallback = vi.fn(() => null);
    const all = [...falsy, ready].map((wire, at) => <Show key={String(at)} wire={wire} />);
    render(app(container, <Suspense fallback={<Fallback />}>{all}</Suspense>));
    expect(text()).toBe("0falsenullundefinedready");
    expect(Fallback).not.toHaveBeenCalled();
  });

  test("useContainer gives the nearest container", () => {
    const container = start();
    const Probe = () => String(useContainer() === container);
    render(app(container, <Probe />));
    expect(text()).toBe("true");
  });

  test.each([true, false])("a pending wire is built once (Suspense: %s)", async (hasBoundary) => {
    const creator = vi.fn(() => sleep().then(() => 0));
    const wire = typeWireOf({ token: "slow", creator });
    const both = (
      <>
        <Show wire={wire} />
        <Show wire={wire} />
      </>
    );
    render(app(start(wire), hasBoundary ? <Suspense fallback="loading">{both}</Suspense> : both));
    expect(text()).toBe(hasBoundary ? "loading" : "");
    await shows("00");
    expect(creator).toHaveBeenCalledOnce();
  });

  test.each([false, true])("a transient keeps its identity (async: %s)", async (isAsync) => {
    let built = 0;
    const creator = () => (isAsync ? sleep().then(() => ++built) : ++built);
    const wire = typeWireOf({ token: "each", scope: "transient", creator });
    const container = start(wire);
    const committed = new Set();
    function User() {
      const it = useTypeWire(wire);
      useEffect(() => void committed.add(it));
      return "x";
    }
    const tree = (second) =>
      app(
        container,
        <Suspense fallback="">
          <User />
          {second && <User />}
        </Suspense>,
      );
    const { rerender } = render(tree(false));
    await shows("x");
    const before = built;
    rerender(tree(false));
    rerender(tree(false));
    expect([committed.size, built]).toEqual([1, isAsync ? 1 : before]);
    rerender(tree(true));
    await waitFor(() => expect(committed.size).toBe(2));
  });

  test("useTypeWires starts all at once, and keeps its array until a wire changes", async () => {
    const started = [];
    const [a, b] = ["a", "b"].map((token) =>
      typeWireOf({ token, creator: () => sleep(started.push(token)).then(() => token) }),
    );
    const container = start(a, b);
    const arrays = new Set();
    function All({ wires }) {
      const all = useTypeWires(wires);
      useEffect(() => void arrays.add(all));
      return all.join("");
    }
    const tree = (...wires) =>
      app(
        container,
        <Suspense>
          <All wires={wires} />
        </Suspense>,
      );
    const { rerender } = render(tree(a, b));
    expect(started).toEqual(["a", "b"]);
    await shows("ab");
    rerender(tree(a, b));
    await act(() => b.withValue("c").apply(container));
    rerender(tree(b));
    rerender(tree());
    expect([...arrays]).toEqual([["a", "b"], ["a", "c"], ["c"], []]);
  });

  test("a creator's context serves as the container that it came from", async () => {
    const [name, slow] = [
      value("ada"),
      value(
        sleep().then(() => "!"),
        "scoped",
      ),
    ];
    const view = typeWireOf({
      token: "view",
      creator: (context) =>
        app(
          context,
          <Suspense>
            <WireScope>
              <Show wire={name} />
              <Show wire={slow} />
            </WireScope>
          </Suspense>,
        ),
    });
    const container = start(name, slow, view);
    render(view.getInstanceSync(container));
    await shows("ada!");
    await act(() => name.withValue("bo").apply(container));
    await shows("bo!");
  });

  test("a promise that is taken as it is arrives as it is, after a wait too", async () => {
    const promise = Promise.resolve("inside");
    const imports = [value(sleep())];
    const wire = asIs(typeWireOf({ token: "promise", imports, createWith: () => promise }));
    const Probe = () => String(useTypeWire(wire) === promise);
    render(
      app(
        start(wire),
        <Suspense>
          <Probe />
        </Suspense>,
      ),
    );
    await shows("true");
  });

  test("a new wire or provider gives the new value", async () => {
    const [a, b] = [value("a"), value(sleep().then(() => "b"))];
    const container = start(a, b);
    const tree = (from, wire) =>
      app(
        from,
        <Suspense fallback="">
          <Show wire={wire} />
        </Suspense>,
      );
    const { rerender } = render(tree(container, a));
    rerender(tree(container, b));
    await shows("b");
    rerender(tree(start(b.withValue("other")), b));
    expect(text()).toBe("other");
  });

  test.each([
    ["throws", (run) => run(), true],
    ["rejects", (run) => sleep().then(run), true],
    ["rejects with no Suspense boundary", (run) => sleep().then(run), false],
  ])(
    "a creator that %s reaches the boundary, and is tried again at each reset",
    async (_, when, hasBoundary) => {
      let attempts = 0;
      const attempt = () => {
        if (++attempts < 3) throw new Error(`failure ${attempts}`);
        return "fine";
      };
      const wire = typeWireOf({ token: "flaky", creator: () => when(attempt) });
      const user = <Show wire={wire} />;
      // React 18 lets a click suspend only under a Suspense boundary or in a transition.
      render(
        app(
          start(wire),
          <Boundary inTransition={!hasBoundary}>
            {hasBoundary ? <Suspense fallback="">{user}</Suspense> : user}
          </Boundary>,
        ),
      );
      fireEvent.click(await screen.findByText("failure 1", {}, { timeout: 10_000 }));
      fireEvent.click(await screen.findByText("failure 2", {}, { timeout: 10_000 }));
      await shows("fine");
      expect(attempts).toBe(3);
    },
  );

  test("replacing or resetting a wire renders its users again, and no others", async () => {
    let sessions = 0;
    const name = value("ada");
    const session = typeWireOf({
      token: "session",
      imports: [name],
      createWith: async ([it]) => `${it}${++sessions}`,
    });
    const loud = typeWireOf({
      token: "loud",
      scope: "transient",
      imports: [session],
      createWith: ([it]) => `${it}!`,
    });
    const other = value("");
    const Bystander = vi.fn(() => useTypeWire(other));
    const container = start(loud, other);
    render(
      app(
        container,
        <>
          <Suspense fallback="">
            <Show wire={loud} />
          </Suspense>
          <Bystander />
        </>,
      ),
    );
    await shows("ada1!");
    Bystander.mockClear();
    await act(() => reset(container, session));
    await shows("ada2!");
    await act(() => name.withValue("bo").apply(container));
    await shows("bo3!");
    expect(Bystander).not.toHaveBeenCalled();
  });
});

test.each([
  [
    "a scoped wire with no WireScope",
    (it) => <Show wire={it} />,
    /Cart: .*Put a <WireScope> above/,
  ],
  ["an array for useTypeWire", (it) => <Show wire={[it]} />, /call useTypeWires/],
  ["deps that are no array", () => <WireScope deps="id" />, /needs an array as its deps/],
  ["a wire left out with &&", () => <WireScope wires={[false]} />, /<WireScope> needs wires/],
])("%s is told what to do", (_, view, advice) => {
  const cart = typeWireOf({ token: "Cart", scope: "scoped", creator: () => "cart" });
  const [[, start]] = CONTAINERS;
  expect(() => renderToString(app(start(cart), view(cart)))).toThrow(advice);
});
