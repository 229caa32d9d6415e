// @vitest-environment jsdom
import "./clock.js";
import { type AnyTypeWire, collectionOf, TypeWireContainer, typeWireOf } from "@anywire/core";
import { useTypeWire, WireScope } from "@anywire/react";
import * as React from "react";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { pass, passLease } from "./clock.js";
import { Slow, stage } from "./stage.js";
import { Show, sleep } from "./support.js";

const { Suspense, createContext, lazy, useContext, useLayoutEffect, useRef, useState } = React;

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
  ["plain data", (id) => ({ wires: [user.withValue({ id })] })],
  ["an inline creator, and deps", (id) => ({ wires: [user.withCreator(() => id)], deps: [id] })],
  [
    "an instance of a class, and deps",
    (id) => ({ wires: [user.withValue(new Account(id))], deps: [id] }),
  ],
];
const Scope = (props) => (
  <WireScope {...props}>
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

describe.each(WAYS)("with %s", (_, propsFor) => {
  test.each(["set", "go"])("no page commits with another user's instance (%s)", async (how) => {
    const commits = new Set();
    const Id = createContext();
    function Page() {
      const pair = `${useContext(Id)} as ${useTypeWire(cart)[0]}`;
      useLayoutEffect(() => void commits.add(pair));
      return null;
    }
    const Route = () => (
      <WireScope {...propsFor(useContext(Id))}>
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
      <WireScope {...propsFor(id)}>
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
      <WireScope {...propsFor(text)}>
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
        <Scope {...propsFor("t")} />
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
    return <Scope wires={user.withCreator(() => state.id)} deps={[state.id]} />;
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
    <WireScope wires={[user.withCreator(() => "a")]} deps={[]}>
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
  await pass(1000);
  expect(page.text()).toMatch(/^b\d$/);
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

test("what an abandoned transition built is disposed after five minutes", async () => {
  page = stage(container, (on) => waiting(on ? <Scope /> : "old"));
  await pass(20);
  page.go(true);
  await pass(50);
  page.set(false);
  await pass(100);
  await pass(290_000, { step: 10_000 });
  expect(closed).toEqual([]);
  await pass(20_000, { step: 10_000 });
  expect([page.text(), closed]).toEqual(["old", ["nobody1"]]);
});

test("a scope is kept for as long as a slower wire holds up its commit", async () => {
  const slow = typeWireOf({ token: "Slow", creator: () => sleep(200_000).then(() => "!") });
  await slow.apply(container);
  page = stage(container, () => waiting([<Scope key="a" />, <Show key="b" wire={slow} />]));
  await pass(210_000, { step: 2000 });
  expect([page.text(), closed]).toEqual(["nobody1!", []]);
});

test("an instance's own promise that outlasts the lease does not loop", async () => {
  const query = typeWireOf({
    token: "Query",
    scope: "scoped",
    creator() {
      const it = { done: false, promise: sleep(400_000).then(() => (it.done = true)) };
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
  await pass(820_000, { step: 5000 });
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
  expect(warn).toHaveBeenLastCalledWith(expect.stringMatching(/afresh.*"User".*deps/));
});

describe("deps", () => {
  async function shownAfter(...steps) {
    delay = 0;
    page = stage(container, (props) => <Scope {...props} />, steps[0]);
    for (const props of steps) {
      await pass(10);
      page.set(props);
    }
    await pass(10);
    return page.text();
  }
  const as = (id, deps) => ({ wires: [user.withValue(id)], deps });

  test.each([
    ["equal ones keep the scope, whatever the wires", [1, Number.NaN], [1, Number.NaN], "b", "a1"],
    ["others replace it, whatever the wires", [1], [2], "a", "a2"],
    ["objects are compared by identity", [{}], [{}], "a", "a2"],
    ["a longer list is another", [1], [1, 2], "a", "a2"],
    ["leaving them out is a change", [], undefined, "a", "a2"],
  ])("%s", async (_, before, after, id, shown) => {
    expect(await shownAfter(as("a", before), as(id, after))).toBe(shown);
    expect(warn).not.toHaveBeenCalled();
  });

  test.each(["type", "key"])("equal ones give no scope to a page of another %s", async (kind) => {
    const pageOf =
      () =>
      ({ id }) => <Scope wires={user.withCreator(() => id)} deps={[]} />;
    const [A, B] = [pageOf(), pageOf()];
    const views = { a: <A id="a" />, b: kind === "type" ? <B id="b" /> : <A key="b" id="b" /> };
    page = stage(container, (id) => waiting(views[id]));
    for (const id of "ab") {
      await pass(30);
      page.go(id);
    }
    await pass(600);
    expect([page.text(), closed]).toEqual(["b2", ["a1"]]);
  });
});

test("a page that is mounted again does not get the scope of one that was removed while loading", async () => {
  const login = { id: "a" };
  const wires = user.withCreator(() => login.id);
  page = stage(container, (isIn) => isIn && waiting(<Scope wires={wires} />), true);
  await pass(50);
  page.set(false);
  await pass(200);
  login.id = "b";
  page.set(true);
  await pass(600);
  expect([page.text(), closed]).toEqual(["b2", ["a1"]]);
});

test.each([200, 310, 400])(
  "typing with a deferred value and a wire of %i ms is no loop",
  async (ms) => {
    delay = ms;
    const mounted = new Set();
    function Search({ text }) {
      const query = React.useDeferredValue(text);
      return waiting(
        <WireScope wires={user.withValue(query)} deps={[query]}>
          <Stateful mounted={mounted} />
        </WireScope>,
      );
    }
    page = stage(container, (text) => <Search text={text} />, "a");
    await pass(1000);
    for (let key = 1; key <= 40; key++) {
      page.set(`key${key}-`);
      await pass(150);
      expect(page.text()).toBe("a1");
    }
    await pass(1000);
    expect([page.text(), mounted.size]).toEqual(["key40-41", 1]);
  },
);

test("a first load and a transition that wait side by side each keep their scope", async () => {
  page = stage(container, (id) => waiting(<Scope wires={user.withValue(id)} />), "a");
  await pass(50);
  page.go("b");
  await pass(1000);
  expect([page.text(), built]).toEqual(["b2", ["a1", "b2"]]);
});

test("rows that share a list read it once between them, however it changes", async () => {
  let reads = 0;
  const counting = { ownKeys: (it) => ++reads && Reflect.ownKeys(it) };
  const listOf = (last) =>
    Array.from({ length: 50 }, (_, at) => new Proxy({ at: at < 49 ? at : last }, counting));
  const rowOf = (list) => (_, at) => (
    <WireScope key={String(at)} wires={user.withValue({ at, list })} />
  );
  page = stage(container, (list) => list.map(rowOf(list)), listOf(0));
  const counts = [];
  for (const next of [listOf(0), listOf(1), []]) {
    await pass(20);
    counts.push(reads);
    reads = 0;
    page.set(next);
  }
  // Each of 50 rows reading each of 50 items would be 2,500. React's own profiling reads some too.
  expect(Math.max(...counts)).toBeLessThan(500);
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
      ["the same one keeps the scope", (it) => it, "a1", 0],
      ["one like the original keeps the scope, with a warning", make, "a1", 1],
      ["a copy of the changed one opens a new scope", makeChanged, "a2", 0],
    ])("%s", async (_, next, shown, warnings) => {
      delay = 0;
      const first = make();
      page = stage(container, ([it]) => <Scope wires={user.withValue({ id: "a", it })} />, [first]);
      await pass(10);
      change(first);
      page.set([next(first)]);
      await pass(10);
      expect([page.text(), warn.mock.calls.length]).toEqual([shown, warnings]);
    });

    test("a scope that opens after the change does not take it for the original", async () => {
      delay = 0;
      const first = make();
      page = stage(container, (it) => <Scope wires={user.withValue(it)} />, { id: "a", first });
      await pass(10);
      change(first);
      page.set({ id: "b", first });
      await pass(10);
      page.set({ id: "b", first: make() });
      await pass(10);
      expect(page.text()).toBe("b3");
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
