import {
  collectionOf,
  describeGraph,
  externalWireOf,
  lazy,
  observe,
  optional,
  TypeWireContainer,
  toDot,
  toMermaid,
  typeWireOf,
  validate,
} from "@anywire/core";
import { expect, test, vi } from "vitest";

const wire = (token, imports = [], scope = undefined) =>
  typeWireOf({ token, imports, scope, createWith: () => token });
const summary = (problems) => problems.map(({ reason, path }) => `${reason} ${path}`);

test("optional imports may be unbound, and lazy ones may loop but not be unbound", () => {
  const a = wire("a", [optional(externalWireOf("metrics")), lazy(() => b)]);
  const b = wire("b", [a, lazy(() => externalWireOf("clock"))]);
  expect(summary(validate(a))).toEqual(["BindingNotFound b,clock"]);
});

test("supplied keys count as bound, by identity or by name", () => {
  class Clock {}
  const service = wire("service", [externalWireOf(Clock), externalWireOf(Symbol("log"))]);
  expect(validate(service, [Clock, "log"])).toEqual([]);
  expect(validate(service, ["Clock"])).toHaveLength(1);
});

test("a collection's members are checked and drawn", () => {
  const plugins = collectionOf("plugins");
  const wires = [wire("host", [plugins]), plugins.add(wire("audit", [], "scoped"))];
  expect(summary(validate(wires))).toEqual(["ScopeMismatch host,plugins,audit"]);
  expect(
    describeGraph(wires).nodes.map(({ label, kind, problems }) => [label, kind, problems]),
  ).toEqual([
    ["host", "wire", ["ScopeMismatch"]],
    ["audit", "wire", []],
    ["plugins", "collection", []],
  ]);
});

test("a container's import that was unbound since is a problem", async () => {
  const db = wire("db");
  const container = new TypeWireContainer();
  await wire("service", [db]).apply(container);
  await container.unbind(db.type);
  expect(summary(validate(container))).toEqual(["BindingNotFound service,db"]);
});

test("a chain of 50,000 wires is walked without recursion", () => {
  let top = wire("w", [externalWireOf("base")]);
  for (let at = 1; at < 50_000; at++) top = wire("w", [top]);
  expect(validate(top)[0].path).toHaveLength(50_001);
});

test("labels stay text", () => {
  const graph = describeGraph(wire('a"]; <b>\\N &lt;\n日本\u0000'));
  expect(toDot(graph)).toContain('label="a\\"]; <b>\\\\N &amp;lt;\\n日本\uFFFD\\nsingleton"');
  expect(toMermaid(graph)).toContain(
    '("a#34;#93;#59; #60;b#62;#92;N #38;lt#59;<br>日本\uFFFD<br>singleton")',
  );
});

test("a listener that throws changes nothing", () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  const service = wire("service");
  const scope = new TypeWireContainer().createScope([service]);
  const stop = observe(scope, () => JSON.parse("{"));
  expect(service.getInstanceSync(scope)).toBe("service");
  expect(logged).toHaveBeenCalledOnce();
  stop();
  logged.mockRestore();
});
