// @vitest-environment jsdom
import { typeWireOf } from "@anywire/core";
import { useTypeWire, WireScope } from "@anywire/react";
import { act, cleanup, render, waitFor } from "@testing-library/react";
import * as React from "react";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { app, CONTAINERS, Show, sleep } from "./support.js";

const { Suspense, useEffect, useState } = React;
const text = () => document.body.textContent;
const shows = (expected) => waitFor(() => expect(text()).toBe(expected), { timeout: 10_000 });
const settle = () => act(() => sleep(20));

const name = typeWireOf({ token: "name", creator: () => "root" });
let built: string[];
let closed: string[];
const storeOf = (isAsync) =>
  typeWireOf({
    token: "store",
    scope: "scoped",
    imports: [name],
    createWith([it]) {
      const store = `${it.text ?? it}${built.length + 1}`;
      built.push(store);
      return isAsync ? sleep().then(() => store) : store;
    },
    dispose: (it) => closed.push(it),
  });

beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  built = [];
  closed = [];
});
afterEach(async () => {
  cleanup();
  await sleep(20);
  expect(closed.toSorted()).toEqual(built.toSorted());
});

describe.each(CONTAINERS)("on %s", (_, start) => {
  test("scopes nest and override, and never change their parent", () => {
    const store = storeOf(false);
    const container = start(store);
    render(
      app(
        container,
        <>
          <WireScope wires={[name.withValue("outer")]}>
            <Show wire={store} />
            <WireScope>
              <Show wire={store} />
            </WireScope>
            <WireScope wires={[name.withValue("inner")]}>
              <Show wire={store} />
            </WireScope>
            <Show wire={store} />
          </WireScope>
          <Show wire={name} />
        </>,
      ),
    );
    expect(text()).toBe("outer1outer2inner3outer1root");
    expect(name.getInstanceSync(container)).toBe("root");
  });

  test("inline wires rebuild nothing until they change", async () => {
    const store = storeOf(false);
    const container = start(store);
    const tree = (it) =>
      app(
        container,
        <WireScope wires={[name.withValue({ text: it })]}>
          <Show wire={store} />
        </WireScope>,
      );
    const { rerender } = render(tree("a"));
    rerender(tree("a"));
    await settle();
    expect([built, closed]).toEqual([["a1"], []]);
    rerender(tree("b"));
    expect(text()).toBe("b2");
    await settle();
    expect(closed).toEqual(["a1"]);
  });

  test("the scope survives the trial unmount, and closes after its children's effects", async () => {
    const store = storeOf(false);
    const closedAtCleanup = [];
    function User() {
      useEffect(() => () => void closedAtCleanup.push(...closed), []);
      return useTypeWire(store);
    }
    const container = start(store);
    const { rerender } = render(
      app(
        container,
        <WireScope>
          <User />
        </WireScope>,
      ),
    );
    await settle();
    rerender(
      app(
        container,
        <WireScope>
          <User />
          <Show wire={name} />
        </WireScope>,
      ),
    );
    expect([text(), closed]).toEqual(["root1root", []]);
    rerender(app(container, null));
    await settle();
    expect([closed, closedAtCleanup]).toEqual([["root1"], []]);
  });

  test("children that suspend on first mount, under an outer boundary, are built once", async () => {
    const store = storeOf(true);
    const Panel = ({ title }) => (
      <WireScope wires={[name.withCreator(() => title)]} deps={[title]}>
        <Show wire={store} />
      </WireScope>
    );
    render(
      app(
        start(store),
        <Suspense fallback="loading">
          <Panel title="a" />
          <Panel title="b" />
        </Suspense>,
      ),
    );
    expect(text()).toBe("loading");
    await shows("a1b2");
    expect([built, closed]).toEqual([["a1", "b2"], []]);
  });

  test("unmounting while suspended leaks nothing", async () => {
    const store = storeOf(true);
    const { unmount } = render(
      app(
        start(store),
        <Suspense fallback="">
          <WireScope>
            <Show wire={store} />
          </WireScope>
        </Suspense>,
      ),
    );
    unmount();
    await waitFor(() => expect(closed).toEqual(["root1"]));
  });

  test("a change to an inline creator that suspends does not loop", async () => {
    const store = storeOf(true);
    let retitle: (title: string) => void;
    function Panel() {
      const [title, setTitle] = useState("a");
      retitle = setTitle;
      return (
        <WireScope wires={[name.withCreator(() => title)]}>
          <Show wire={store} />
        </WireScope>
      );
    }
    render(
      app(
        start(store),
        <Suspense fallback="">
          <Panel />
        </Suspense>,
      ),
    );
    // Without deps, each load takes a first attempt, React 19's rendering ahead, and the last one.
    await waitFor(() => expect(text()).toMatch(/^a[23]$/), { timeout: 10_000 });
    act(() => retitle("b"));
    await waitFor(() => expect(text()).toMatch(/^b[4-6]$/), { timeout: 10_000 });
    await waitFor(() => expect(closed).toHaveLength(built.length - 1), { timeout: 10_000 });
  });

  test("a new parent gives a new scope", async () => {
    const store = storeOf(true);
    const tree = (container) =>
      app(
        container,
        <Suspense fallback="">
          <WireScope>
            <Show wire={store} />
          </WireScope>
        </Suspense>,
      );
    const { rerender } = render(tree(start(store)));
    await shows("root1");
    rerender(tree(start(store, name.withValue("other"))));
    await shows("other2");
    await waitFor(() => expect(closed).toEqual(["root1"]));
  });

  test("being hidden closes nothing", async () => {
    const store = storeOf(false);
    const container = start(store);
    const forever = new Promise(() => {});
    const Block = () => {
      throw forever;
    };
    // React 18 has no Activity, and hides only by Suspense.
    const Hider = ({ hidden, children }) =>
      React.Activity ? (
        <React.Activity mode={hidden ? "hidden" : "visible"}>{children}</React.Activity>
      ) : (
        <Suspense fallback="">
          {children}
          {hidden && <Block />}
        </Suspense>
      );
    const tree = (hidden) =>
      app(
        container,
        <Hider hidden={hidden}>
          <WireScope>
            <Show wire={store} />
          </WireScope>
        </Hider>,
      );
    const { rerender } = render(tree(false));
    for (const hidden of [true, false, true]) {
      rerender(tree(hidden));
      await settle();
    }
    expect([built, closed]).toEqual([["root1"], []]);
  });
});
