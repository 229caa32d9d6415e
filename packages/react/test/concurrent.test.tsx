// @vitest-environment jsdom
import "./clock.js";
import { type AnyTypeWire, collectionOf, TypeWireContainer, typeWireOf } from "@anywire/core";
import { useTypeWire, WireScope } from "@anywire/react";
import * as React from "react";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { pass, passLease } from "./clock.js";
import { Slow, stage } from "./stage.js";
import { Show, sleep } from "./support.js";

const { Suspense, createContext, lazy, useContext, useLayoutEffect, useMemo, useRef, useState } =
  React;

let user: AnyTypeWire;
let cart: AnyTypeWire;
let container: TypeWireContainer;
let built: string[];
let closed: string[];
let page: ReturnType<typeof stage>;
let delay: number;
const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
beforeEach(async () => {
  [built, closed, delay] = [[], [], 100];
  warn.mockClear();
  user = typeWireOf({ token: "User", creator: () => "nobody" });
  cart = typeWireOf({
    token: "Cart",
    scope: "scoped",
    imports: [user],
    createWith([it]) {
      const name = `${it.id ?? it}${built.length + 1}`;
      built.push(name);
      return delay ? sleep(delay).then(() => name) : name;
    },
    dispose: (it) => closed.push(it),
  });
  container = new TypeWireContainer();
  await cart.apply(container);
});
afterEach(async () => {
  page.unmount();
  await passLease();
  expect(closed.toSorted()).toEqual(built.toSorted());
});

class Account {
  constructor(id) {
    this.id = id;
  }
}
const WAYS = [
  ["plain data", (id) => [user.withValue({ id })]],
  ["an inline creator", (id) => [user.withCreator(() => id)]],
  ["an instance of a class", (id) => [user.withValue(new Account(id))]],
];
const Scope = ({ wires = undefined }) => (
  <WireScope wires={wires}>
    <Show wire={cart} />
  </WireScope>
);
/** Shows the cart, and adds its own state to `mounted` each time that it mounts afresh. */
function Stateful({ mounted }) {
  const [state] = useState({});
  useLayoutEffect(() => void mounted.add(state));
  return useTypeWire(cart);
}
const waiting = (children) => <Suspense fallback="loading">{children}</Suspense>;

describe.each(WAYS)("with %s in its wires", (_, wiresFor) => {
  test.each(["set", "go"])("no page commits with another user's instance (%s)", async (how) => {
    const commits = new Set();
    const Id = createContext();
    function Page() {
      const pair = `${useContext(Id)} as ${useTypeWire(cart)[0]}`;
      useLayoutEffect(() => void commits.add(pair));
      return null;
    }
    const Route = () => (
      <WireScope wires={wiresFor(useContext(Id))}>
        <Page />
      </WireScope>
    );
    page = stage(
      container,
      (id) => <Id.Provider value={id}>{waiting(<Route />)}</Id.Provider>,
      "a",
    );
    await pass(600);
    page[how]("b");
    await pass(50);
    page[how]("c");
    await pass(800);
    expect([...commits]).toEqual(["a as a", "c as c"]);
    expect(closed).toEqual(["a1", "b2"]);
  });

  test("a transition keeps the old page, then the children's state, and builds once", async () => {
    const mounted = new Set();
    const Route = ({ id }) => (
      <WireScope wires={useMemo(() => wiresFor(id), [id])}>
        <Stateful mounted={mounted} />
      </WireScope>
    );
    page = stage(container, (id) => waiting(id ? <Route id={id} /> : "old"));
    await pass(20);
    for (const [id, before, after] of [
      ["a", "old", "a1"],
      ["b", "a1", "b2"],
    ]) {
      page.go(id);
      await pass(90);
      expect(page.text()).toBe(before);
      await pass(40);
      expect(page.text()).toBe(after);
    }
    expect(mounted.size).toBe(1);
  });

  test("typing faster than the wire loads keeps the old page and the children's state", async () => {
    const mounted = new Set();
    const view = (text) => (
      <WireScope wires={wiresFor(text)}>
        <Stateful mounted={mounted} />
      </WireScope>
    );
    page = stage(container, (text) => waiting(view(text)), "a");
    await pass(600);
    for (let key = 1; key <= 40; key++) {
      page.go(`key${key}-`);
      await pass(30);
      expect(page.text()).toBe("a1");
    }
    await pass(600);
    expect([page.text(), mounted.size]).toEqual(["key40-41", 1]);
  });

  test("twins that suspend in a render of many slices each get a scope, built once", async () => {
    const Twin = () => (
      <>
        <Slow />
        <Scope wires={wiresFor("t")} />
      </>
    );
    page = stage(container, (on) => waiting(on && [1, 2, 3].map((key) => <Twin key={key} />)));
    await pass(20);
    page.go(true);
    await pass(600);
    expect([page.text(), built.length, closed]).toEqual(["t1t2t3", 3, []]);
  });
});

test("the retry of a reducer's update finds the scope of an inline creator", async () => {
  const actions = {};
  function Route() {
    const [state, choose] = React.useReducer((_, id) => ({ id }), { id: "a" });
    actions.choose = choose;
    return <Scope wires={user.withCreator(() => state.id)} />;
  }
  page = stage(container, () => waiting(<Route />));
  await pass(500);
  React.startTransition(() => actions.choose("b"));
  await pass(150);
  expect([page.text(), built]).toEqual(["b2", ["a1", "b2"]]);
});

test("a retry with keyed children makes React log nothing", async ({ onTestFinished }) => {
  const error = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => error.mockRestore());
  const List = () => (
    <WireScope wires={[user.withCreator(() => "a")]}>
      <Show key="only" wire={cart} />
    </WireScope>
  );
  page = stage(container, () => waiting(<List />));
  await pass(1000);
  expect([page.text(), error.mock.calls]).toEqual(["a1", []]);
});

test.each([
  ["its own", (children) => children],
  ["an outer", (children) => <WireScope>{children}</WireScope>],
])("a suspended child's effects end before %s replaced scope does", async (_, nest) => {
  const closedAtCleanUp = new Set();
  function Chat() {
    const connection = useTypeWire(cart);
    React.useEffect(
      () => () => void closedAtCleanUp.add(closed.includes(connection)),
      [connection],
    );
    return connection;
  }
  const view = (id) => (
    <WireScope wires={[user.withValue(id)]}>{nest(waiting(<Chat />))}</WireScope>
  );
  page = stage(container, view, "a");
  await pass(600);
  closedAtCleanUp.clear();
  page.set("b");
  await pass(600);
  expect([page.text(), [...closedAtCleanUp], closed]).toEqual(["b2", [false], ["a1"]]);
});

test("a forced render is not taken for a retry", async () => {
  const outside = { id: "a" };
  function Route() {
    const { id } = outside;
    return <Scope wires={user.withCreator(() => id)} />;
  }
  page = stage(container, () => waiting(<Route />), {});
  await pass(50);
  outside.id = "b";
  page.set({});
  await pass(500);
  expect(page.text()).toBe("b2");
});

test("a parent's effect has the refs of a scope's children", async () => {
  const found = [];
  function Form() {
    const ref = useRef(null);
    useLayoutEffect(() => void found.push(ref.current?.tagName), []);
    return (
      <WireScope>
        <input ref={ref} />
      </WireScope>
    );
  }
  page = stage(container, () => <Form />);
  await pass(20);
  expect(new Set(found)).toEqual(new Set(["INPUT"]));
});

test("a lazy child keeps the old page, and what its sibling built is reused", async () => {
  delay = 0;
  const Late = lazy(() => sleep(500).then(() => ({ default: () => "!" })));
  const next = (
    <WireScope>
      <Show wire={cart} />
      <Late />
    </WireScope>
  );
  page = stage(container, (on) => waiting(on ? next : "old"));
  await pass(20);
  page.go(true);
  await pass(400);
  expect(page.text()).toBe("old");
  await pass(200);
  expect(page.text()).toBe("nobody1!");
});

test.runIf(React.Activity)("a hidden Activity renders ahead, and keeps its scope", async () => {
  const view = (mode) => mode && <React.Activity mode={mode}>{waiting(<Scope />)}</React.Activity>;
  page = stage(container, view, "hidden");
  await passLease();
  expect([page.text(), built, closed]).toEqual(["", ["nobody1"], []]);
  page.set("visible");
  await pass(20);
  expect(page.text()).toBe("nobody1");
  page.set("hidden");
  await pass(20);
  page.set(undefined);
  await pass(20);
  expect(closed).toEqual(["nobody1"]);
});

test.runIf(React.Activity)("a scope that is replaced while hidden is disposed", async () => {
  delay = 0;
  const view = (id) => (
    <React.Activity mode="hidden">
      <Scope wires={user.withValue(id)} />
    </React.Activity>
  );
  page = stage(container, view, "a");
  await pass(20);
  page.set("b");
  await passLease();
  expect([built, closed]).toEqual([["a1", "b2"], ["a1"]]);
});

test("what an abandoned transition built is disposed soon after", async () => {
  page = stage(container, (on) => waiting(on ? <Scope /> : "old"));
  await pass(20);
  page.go(true);
  await pass(50);
  page.set(false);
  await pass(3200, { step: 100 });
  expect([page.text(), closed]).toEqual(["old", ["nobody1"]]);
});

test("a scope is kept for as long as a slower wire holds up its commit", async () => {
  const slow = typeWireOf({ token: "Slow", creator: () => sleep(20_000).then(() => "!") });
  await slow.apply(container);
  page = stage(container, () => waiting([<Scope key="a" />, <Show key="b" wire={slow} />]));
  await pass(21_000, { step: 250 });
  expect([page.text(), closed]).toEqual(["nobody1!", []]);
});

test("an instance's own promise that outlasts the lease does not loop", async () => {
  const query = typeWireOf({
    token: "Query",
    scope: "scoped",
    creator() {
      const it = { done: false, promise: sleep(5000).then(() => (it.done = true)) };
      return it;
    },
  });
  await query.apply(container);
  function Result() {
    const it = useTypeWire(query);
    if (!it.done) throw it.promise;
    return "done";
  }
  page = stage(container, () =>
    waiting(
      <WireScope>
        <Result />
      </WireScope>,
    ),
  );
  await pass(11_000, { step: 250 });
  expect(page.text()).toBe("done");
});

let counter = 0;
test.each([
  ["data", () => [user.withValue({ id: "x", at: counter++ })]],
  ["state", () => [user.withCreator(useState(() => () => "x")[0])]],
])("wires that differ in %s at each attempt come to rest, with a warning", async (_, useWires) => {
  const Route = () => <Scope wires={useWires()} />;
  page = stage(container, () => waiting(<Route />));
  await pass(2000);
  expect(page.text()).toMatch(/^x\d+$/);
  expect(closed).toHaveLength(built.length - 1);
  expect(warn).toHaveBeenCalledOnce();
});

describe("rendering again", () => {
  const cyclic = () => {
    const it = { id: "a" };
    return Object.assign(it, { self: it });
  };
  async function scopesFor(before, after) {
    delay = 0;
    page = stage(container, ([wires]) => <Scope wires={wires()} />, [before]);
    for (const wires of [before, after]) {
      await pass(10);
      page.set([wires]);
    }
    await pass(10);
    return built.length;
  }
  const given = (make) => () => user.withValue({ id: "a", it: make() });

  test.each([
    ["nested data", () => ({ roles: ["admin", { since: Number.NaN }] })],
    ["dates, maps and sets", () => [new Date(5), new Map([[1, {}]]), new Set(["a"])]],
    ["an object with no prototype", () => Object.create(null)],
    ["a cycle", cyclic],
    ["an element", () => <b>hi</b>],
    ["binary data", () => [Float32Array.of(1), new ArrayBuffer(2), Uint8Array.of(3)]],
  ])("keeps the scope for equal %s", async (_, make) => {
    expect(await scopesFor(given(make), given(make))).toBe(1);
    expect(warn).not.toHaveBeenCalled();
  });

  describe.each([
    ["an object", () => ({ n: 1 }), (it) => it.n++],
    ["an array", () => [], (it) => it.push("tea")],
    ["a map", () => new Map(), (it) => it.set("tea", 1)],
    ["a date", () => new Date(5), (it) => it.setTime(6)],
    ["bytes", () => Uint8Array.of(1), (it) => it[0]++],
  ])("when %s is changed in place", (_, make, change) => {
    test.each([
      ["the same one keeps the scope", (it) => it, "a1"],
      ["one like the original keeps the scope", make, "a1"],
      ["a copy of the changed one opens a new scope", makeChanged, "a2"],
    ])("%s", async (_, next, shown) => {
      delay = 0;
      const first = make();
      page = stage(container, ([it]) => <Scope wires={user.withValue({ id: "a", it })} />, [first]);
      await pass(10);
      change(first);
      page.set([next(first)]);
      await pass(10);
      expect(page.text()).toBe(shown);
    });

    function makeChanged() {
      const copy = make();
      change(copy);
      return copy;
    }
  });

  test("keeps the scope for an inline wire whose creator is defined outside", async () => {
    const creator = () => "a";
    const wires = () => user.withCreator(creator).withScope("scoped");
    expect(await scopesFor(wires, wires)).toBe(1);
  });

  test("keeps the scope for an inline entry of a collection", async () => {
    const list = collectionOf("List");
    const wires = () => list.add(user.withValue("a"));
    expect(await scopesFor(wires, wires)).toBe(1);
  });

  test.each([
    [{ roles: ["admin"] }, { roles: ["guest"] }],
    [{ a: undefined }, { b: undefined }],
    [[], {}],
    [new Date(5), new Date(6)],
    [new Map([[1, 2]]), new Map([[1, 3]])],
    [Float32Array.of(1), Float32Array.of(2)],
    [Int8Array.of(1), Uint8Array.of(1)],
    [Uint8Array.of(1, 2).subarray(0, 1), Uint8Array.of(1, 2).subarray(1)],
    [new ArrayBuffer(1), new ArrayBuffer(2)],
    [new Account("a"), new Account("a")],
  ])("opens a new scope when %j becomes %j", async (before, after) => {
    expect(
      await scopesFor(
        given(() => before),
        given(() => after),
      ),
    ).toBe(2);
    expect(warn).not.toHaveBeenCalled();
  });

  test.each(["key", "ref"])("opens a new scope for an element with another %s", async (prop) => {
    const element = (it) => () =>
      React.createElement("b", { [prop]: prop === "ref" ? { it } : it });
    expect(await scopesFor(given(element(1)), given(element(2)))).toBe(2);
  });

  test.each([
    ["a creator", () => user.withCreator(() => "a")],
    ["a creator over a value", () => user.withValue("b").withCreator(() => "a")],
    ["a function in a value", given(() => () => {})],
    ["a getter, never run,", given(() => Object.defineProperty({}, "a", { get: expect.fail }))],
  ])("warns once, naming the wire, when only %s is new", async (_, wires) => {
    expect(await scopesFor(wires, wires)).toBe(3);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"User"'));
  });

  test("does not warn in production", async ({ onTestFinished }) => {
    vi.stubEnv("NODE_ENV", "production");
    onTestFinished(() => vi.unstubAllEnvs());
    const wires = () => user.withCreator(() => "a");
    expect(await scopesFor(wires, wires)).toBe(3);
    expect(warn).not.toHaveBeenCalled();
  });
});
