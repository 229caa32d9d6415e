import assert from "node:assert/strict";
import {
  describeGraph,
  externalWireOf,
  observe,
  toDot,
  toMermaid,
  validate,
  type WireEvent,
  type WireGraph,
} from "@anywire/core";
import { type Case, fixed } from "../case.js";
import { errorOf, Lab, pause, throwing } from "../kit.js";

function edgesOf({ nodes, edges }: WireGraph): string[] {
  const labels = new Map(nodes.map(({ id, label }) => [id, label]));
  return edges.map(({ from, to, kind }) => `${labels.get(from)} ${kind} ${labels.get(to)}`);
}

export const diagnostics: Case[] = [
  fixed("validate: finds each kind of problem, and runs and binds nothing", async ({ start }) => {
    const lab = new Lab();
    const between = lab.wire("between", {
      imports: [lab.wire("work", { scope: "scoped" })],
      scope: "transient",
    });
    const wires = [
      lab.wire("service", { imports: [externalWireOf("logger"), externalWireOf("clock")] }),
      lab.wire("keeper", { imports: [between] }),
      lab
        .wire("a", { imports: [lab.wire("b", { imports: [externalWireOf("a")] })] })
        .exposedAs("a"),
    ];
    const container = await start([], [{ key: "clock", make: () => 0 }]);
    assert.deepEqual(
      validate(wires, container).map(({ reason, path }) => `${reason} ${path}`),
      [
        "BindingNotFound service,logger",
        "ScopeMismatch keeper,between,work",
        "CircularDependency a,b,a",
      ],
    );
    assert.deepEqual([lab.built, container.isBound(between.type)], [[], false]);
  }),

  fixed("validate: goes by the container's overrides", async ({ start }) => {
    const lab = new Lab();
    const db = lab.wire("db", { imports: [externalWireOf("url")] });
    const service = lab.wire("service", { imports: [db] });
    const container = await start([db.withValue({ label: "fake", imports: [] })]);
    assert.deepEqual([validate([service]).length, validate([service], container).length], [1, 0]);
  }),

  fixed(
    "describeGraph: shows what is built, and a creator's lookups once it has run",
    async ({ start }) => {
      const lab = new Lab();
      const db = lab.wire("db").exposedAs("database");
      const api = lab.wire("api", {
        imports: [externalWireOf("clock")],
        work: (context) => context.get(db.type),
      });
      const container = await start(
        [api, db, lab.wire("idle", { scope: "scoped" })],
        [{ key: "clock", make: () => 0 }],
      );
      const before = describeGraph(container);
      assert.deepEqual(edgesOf(before), ["api import clock"]);
      assert.match(before.note, /creator cannot be seen until it has run/);
      await api.getInstance(container);
      const graph = describeGraph(container);
      assert.deepEqual(JSON.parse(JSON.stringify(graph)), graph);
      assert.deepEqual(edgesOf(graph), ["api import clock", "api lookup db"]);
      const facts = ["db", "idle"].map((name) => graph.nodes.find(({ label }) => label === name));
      assert.deepEqual(
        facts.map((node) => [node?.scope, node?.keys, node?.built]),
        [
          ["singleton", ["database"], true],
          ["scoped", [], false],
        ],
      );
      for (const drawing of [toDot(graph), toMermaid(graph)])
        assert.match(drawing, /db.*as database.*built/);
    },
  ),

  fixed(
    "observe: reports creations, failures and disposals until it is stopped",
    async ({ start }) => {
      const lab = new Lab();
      const error = new Error("broken");
      const work = lab.wire("work", {
        imports: [lab.wire("db", { work: pause })],
        scope: "scoped",
      });
      const broken = lab.wire("broken", { work: throwing(error) }).exposedAs("broken");
      const [container, other] = [await start([work, broken]), await start([work])];
      const events: WireEvent[] = [];
      const stop = observe(container, (event) => events.push(event));
      const scope = container.createScope();
      await work.getInstance(scope);
      await work.getInstance(other.createScope());
      await errorOf(broken.getInstance(container));
      await scope.dispose();
      stop();
      await container.dispose();
      assert.deepEqual(
        events.map(({ type, path }) => `${type} ${path}`),
        ["created work,db", "created work", "failed broken", "disposed work"],
      );
      assert.equal(events[2]?.error, error);
      assert.ok(events.every(({ duration }) => duration >= 0));
    },
  ),
];
