// @vitest-environment jsdom
import "./clock.js";
import { TypeWireContainer, typeWireOf } from "@anywire/core";
import { useTypeWire, useTypeWires, WireScope } from "@anywire/react";
import * as React from "react";
import { expect, test, vi } from "vitest";
import { pass, passLease } from "./clock.js";
import { Catch, Slow, silenceCaughtErrors, stage } from "./stage.js";
import { sleep } from "./support.js";

// Each seed makes a tree of scopes and boundaries, and a series of things that happen to it.
const FIRST_SEED = Number(process.env.REACT_SEED ?? 1);
const RUNS = Number(process.env.REACT_RUNS ?? 20);

const { Fragment, Suspense, createContext, memo, useContext, useLayoutEffect, useMemo } = React;
silenceCaughtErrors();
vi.spyOn(console, "warn").mockImplementation(() => {});

function randomOf(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  return (choices) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return choices[(state >>> 0) % choices.length];
  };
}

/** The wires, which record each instance, and `faults`, in which any broken rule is noted. */
function worldOf(pick) {
  const world = {
    instances: [],
    faults: [],
    isDown: false,
    renders: 0,
    handles: [],
    store: storeOf(),
  };
  const user = typeWireOf({ token: "User", creator: () => ({ id: "nobody" }) });
  const serviceOf = (token, delays) =>
    typeWireOf({
      token,
      scope: "scoped",
      imports: [user],
      createWith([{ id }]) {
        const finish = () => {
          if (world.isDown && pick([true, false])) throw new Error("down");
          const instance = { id, disposals: 0, query: undefined };
          world.instances.push(instance);
          return instance;
        };
        const delay = pick(delays);
        return delay < 0 ? finish() : (delay ? sleep(delay) : Promise.resolve()).then(finish);
      },
      dispose: (instance) => instance.disposals++,
    });
  const services = [serviceOf("Cart", [-1, -1, 0, 30]), serviceOf("Api", [-1, 0, 20, 150, 700])];
  return Object.assign(world, { user, services });
}

class Account {
  constructor(id) {
    this.id = id;
  }
}
const WIRINGS = [
  (user, id) => user.withValue({ id, roles: ["admin"] }),
  (user, id) => user.withCreator(() => ({ id })),
  (user, id) => user.withValue(new Account(id)),
];

/** Suspends on something other than a wire, once for each `holder`. */
function awaitQuery(holder, ms) {
  const query = (holder.query ??= { promise: sleep(ms).then(() => (query.isDone = true)) });
  if (!query.isDone) throw query.promise;
}

/** Where a slot finds its user: in React's state, in a store, or in a variable with `forceUpdate`. */
const SOURCES = {
  state: (_, state) => state,
  store: ({ store }) => React.useSyncExternalStore(store.subscribe, store.get),
  forced({ store }) {
    const [, forceUpdate] = React.useReducer((count) => count + 1, 0);
    // As in form libraries, it also catches up with what it missed while it was not mounted.
    React.useEffect(() => {
      forceUpdate();
      return store.subscribe(forceUpdate);
    }, [store]);
    return store.get();
  },
};

function storeOf() {
  const listeners = new Set();
  const store = {
    value: undefined,
    get: () => store.value,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    set(value) {
      store.value = value;
      for (const listener of listeners) listener();
    },
  };
  return store;
}

/** A random tree. `slots` gets a name for each scope, which the state maps to a user or to none. */
function treeOf(pick, world, slots) {
  const State = createContext();
  const Expected = createContext();

  function leafOf() {
    const wires = pick([[0], [1], [0, 1]]).map((at) => world.services[at]);
    const [foreign, ms, own] = [
      pick(["none", "none", "own", "instance"]),
      pick([10, 200, 4000]),
      {},
    ];
    return pick([memo, (it) => it])(function Leaf() {
      world.renders++;
      const { id, owner } = useContext(Expected);
      const first = useTypeWire(wires[0]);
      const all = [first, ...useTypeWires(wires)];
      if (foreign !== "none") awaitQuery(foreign === "own" ? own : first, ms);
      useLayoutEffect(() => {
        for (const it of all) {
          if (it.id !== id) world.faults.push(`${id} committed with the instance of ${it.id}`);
          if (it.disposals) world.faults.push(`${id} committed with a disposed instance`);
          if ((it.owner ??= owner) !== owner) world.faults.push("two scopes share an instance");
        }
      });
      return `${owner}=${first.id};`;
    });
  }

  function scopeOf(depth) {
    const slot = slots.push(`s${slots.length}`) - 1;
    const [wiring, isMemoized, hasDeps] = [pick(WIRINGS), pick([true, false]), pick([true, false])];
    const useSource = SOURCES[pick(["state", "state", "store", "forced"])];
    const [Leaf, Inner] = [leafOf(), depth && pick([true, false]) ? nodeOf(depth - 1) : Fragment];
    function Scope({ id }) {
      const memoized = useMemo(() => wiring(world.user, id), [id]);
      const expected = useMemo(() => ({ id, owner: slots[slot] }), [id]);
      return (
        <Expected.Provider value={expected}>
          <WireScope
            wires={[isMemoized ? memoized : wiring(world.user, id)]}
            deps={hasDeps ? [id] : undefined}
          >
            <Leaf />
            <Inner />
          </WireScope>
        </Expected.Provider>
      );
    }
    return function Slot() {
      const id = useSource(world, useContext(State))[slots[slot]];
      return id && <Scope id={id} />;
    };
  }

  function nodeOf(depth) {
    const [Left, Right] = [scopeOf(depth), scopeOf(depth)];
    const Between = pick([Slow, Fragment]);
    const wrappers = pick([[], [suspense], [boundary], [suspense, boundary], [boundary, suspense]]);
    const wraps = wrappers.map((make) => make());
    return () =>
      wraps.reduce(
        (children, wrap) => wrap(children),
        <>
          <Left />
          <Between />
          <Right />
        </>,
      );
  }
  const suspense = () => (children) => <Suspense fallback="loading">{children}</Suspense>;
  function boundary() {
    const handle = {};
    world.handles.push(handle);
    const onCatch = (error) => error.message === "down" || world.faults.push(error.message);
    return (children) => (
      <Catch handle={handle} onCatch={onCatch}>
        {children}
      </Catch>
    );
  }

  const [Top, guard] = [nodeOf(2), boundary()];
  return (state) => <State.Provider value={state}>{guard(suspense()(<Top />))}</State.Provider>;
}

async function expectRest(world) {
  // A loop with a slow query in it takes many turns of that query to be noticed.
  for (let minute = 0, before = -1; minute < 15 && before !== world.renders; minute += 0.25) {
    before = world.renders;
    await pass(15_000, { step: 250, slices: 2 });
  }
  const { renders } = world;
  await passLease();
  expect(world.renders, "renders after it should have come to rest").toBe(renders);
}

/** In this one, StrictMode's effects start a flicker, on a clock that is slow to let them run. */
const FLICKERING_SEED = 20261269;
const seeds = [...Array.from({ length: RUNS }, (_, at) => FIRST_SEED + at), FLICKERING_SEED];
test.each(seeds)("seed %i keeps the rules", async (seed) => {
  const [pick, slots] = [randomOf(seed), []];
  const world = worldOf(randomOf(-seed));
  const view = treeOf(pick, world, slots);
  const container = new TypeWireContainer();
  for (const wire of world.services) await wire.apply(container);

  // Few users, so that twins and returns to an earlier user are common.
  const pickUser = () => pick(["a", "a", "b", "c", undefined]);
  let state = Object.fromEntries(slots.map((slot) => [slot, pickUser()]));
  world.store.set(state);
  const page = stage(container, view, state);
  const set = (next) => {
    page.set(next);
    world.store.set(next);
  };
  const change = () => (state = { ...state, [pick(slots)]: pickUser() });
  const resetAll = () => world.handles.map((handle) => handle.reset?.());
  const actions = [
    () => set(change()),
    () => React.startTransition(() => set(change())),
    () => React.startTransition(() => set(change())),
    () => page.set({ ...state }),
    () => (world.isDown = !world.isDown),
    () => pick(world.handles).reset?.(),
    () => React.startTransition(resetAll),
  ];
  await pass(10);
  for (let step = 0; step < 25; step++) {
    pick(actions)();
    await pass(pick([0, 1, 10, 40, 200, 500]), { step: 25, slices: pick([1, 4]) });
  }

  if (pick([true, true, false])) {
    await expectRest(world);
    expect(page.text()).not.toContain("loading");
    world.isDown = false;
    resetAll();
    await expectRest(world);
    expect(page.text()).toMatch(/^(s\d+=\w;)*$/);
    const shown = [...page.text().matchAll(/(s\d+)=(\w);/g)];
    for (const [, slot, id] of shown) expect(id).toBe(state[slot]);
    const open = world.instances.filter((it) => !it.disposals);
    expect(new Set(open.map((it) => it.owner))).toEqual(new Set(shown.map(([, slot]) => slot)));
  }
  page.unmount();
  await passLease();
  expect(world.faults).toEqual([]);
  expect(world.instances.filter((it) => it.disposals !== 1)).toEqual([]);
});
