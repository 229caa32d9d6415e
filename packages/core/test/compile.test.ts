import { execFileSync } from "node:child_process";
import {
  classWireOf,
  externalWireOf,
  failurePathOf,
  observe,
  signalOf,
  TypeWireContainer,
  typeWireGroupOf,
  typeWireOf,
  validate,
  valueWireOf,
} from "@anywire/core";
import { compile } from "@anywire/core/compile";
import { buildSync } from "esbuild";
import { expect, test, vi } from "vitest";

// The conformance suite and the model-based test run compiled too. These are what they cannot show.

async function compiledWith(...wires) {
  const container = new TypeWireContainer();
  await typeWireGroupOf(wires).apply(container);
  expect(compile(container)).toBe(true);
  return container;
}

const transient = (token, imports, createWith = (values) => values) =>
  typeWireOf({ token, scope: "transient", imports, createWith });

test("creators are called from generated code, unless something is observing", async () => {
  class Caller {
    stack = new Error().stack;
  }
  const wire = classWireOf(Caller, [], { scope: "transient" });
  const container = await compiledWith(wire);
  expect(wire.getInstanceSync(container).stack).toMatch(/\beval\b/);
  const stop = observe(container, () => {});
  expect(wire.getInstanceSync(container).stack).not.toMatch(/\beval\b/);
  stop();
  expect(wire.getInstanceSync(container).stack).toMatch(/\beval\b/);
});

test("no label or import name becomes code", async () => {
  const text = '"]: 0 }); throw 1; /* `\n';
  const top = transient(text, { [text]: transient(`${text} leaf`, [], () => 1) });
  const container = await compiledWith(top);
  const generate = vi.spyOn(globalThis, "Function");
  const value = top.getInstanceSync(container);
  const sources = generate.mock.calls.map((args) => args.join());
  generate.mockRestore();
  expect(value).toEqual({ [text]: 1 });
  expect(sources).toHaveLength(2);
  expect(sources.join()).not.toContain("throw 1");
});

test("what turns unusual on a later lookup is handed to the engine", async () => {
  let leaf = () => 1;
  const top = transient("Top", [
    transient("Middle", [transient("Leaf", [], (_, context) => leaf(context))]),
  ]);
  const container = await compiledWith(top);
  expect(top.getInstanceSync(container)).toEqual([[1]]);

  leaf = async () => 2;
  expect(await top.getInstance(container)).toEqual([[2]]);
  expect(() => top.getInstanceSync(container)).toThrow("AsyncOnlyBinding at Top -> Middle -> Leaf");

  leaf = () => externalWireOf("absent").getInstanceSync(container);
  expect(() => top.getInstanceSync(container)).toThrow("at Top -> Middle -> Leaf -> absent");

  leaf = () => JSON.parse("{");
  expect(failurePathOf(await top.getInstance(container).catch((error) => error))).toEqual([
    "Top",
    "Middle",
    "Leaf",
  ]);

  leaf = (context) => context;
  const signal = signalOf(top.getInstanceSync(container)[0][0]);
  expect(signal.aborted).toBe(false);
  await container.dispose();
  expect(signal.aborted).toBe(true);
});

test("a creator that can reach its context in any way is given one", async () => {
  const wires = [
    (...args) => args[1],
    (_, context = undefined) => context,
    ({ absent = () => 0 }, context) => context ?? absent,
    function () {
      // biome-ignore lint/complexity/noArguments: one of the ways
      return arguments[1];
    },
    ((_, context) => context).bind(null),
  ].map((createWith) => transient("Reaching", {}, createWith));
  const container = await compiledWith(...wires);
  for (const wire of wires) expect(wire.getInstanceSync(container).getSync).toBeTypeOf("function");
});

test("an override reaches a wire that was compiled before it", async () => {
  const name = valueWireOf("root");
  const top = transient("Top", [transient("Middle", [name])]);
  const container = await compiledWith(top);
  for (const _ of [1, 2]) expect(top.getInstanceSync(container)).toEqual([["root"]]);
  expect(top.getInstanceSync(container.createScope([name.withValue("scope")]))).toEqual([
    ["scope"],
  ]);
  await name.withValue("replaced").apply(container);
  expect(top.getInstanceSync(container)).toEqual([["replaced"]]);
});

test("where generating code is forbidden it gives false, and everything works", () => {
  const source = `
    import { TypeWireContainer, typeWireOf } from "@anywire/core";
    import { compile } from "@anywire/core/compile";
    const wire = typeWireOf({ token: "One", scope: "transient", creator: () => 1 });
    const scope = new TypeWireContainer().createScope([wire]);
    console.log(JSON.stringify([compile(scope), wire.getInstanceSync(scope)]));`;
  const flags = [
    "--disallow-code-generation-from-strings",
    "--input-type=module",
    "--eval",
    source,
  ];
  expect(`${execFileSync(process.execPath, flags, { cwd: import.meta.dirname })}`).toBe(
    "[false,1]\n",
  );
});

test("only a bundle that imports it can generate code", () => {
  const bundleOf = (entry) =>
    buildSync({
      stdin: { contents: `export * from "${entry}";`, resolveDir: import.meta.dirname },
      bundle: true,
      format: "esm",
      write: false,
    }).outputFiles[0].text;
  expect(bundleOf("@anywire/core/compile")).toContain("new Function");
  for (const entry of ["@anywire/core", "@anywire/core/adapter"]) {
    expect(bundleOf(entry)).not.toMatch(/new Function|\beval\(/);
  }
});

test("it draws no random number, which a test may have seeded", async () => {
  const top = transient("Top", [transient("Leaf", [])]);
  const container = await compiledWith(top);
  const random = vi.spyOn(Math, "random");
  top.getInstanceSync(container);
  const { length } = random.mock.calls;
  random.mockRestore();
  expect(length).toBe(0);
});

test("a given value is still read after a creator has disposed the scope", async () => {
  const name = valueWireOf("root");
  const closer = transient("Closer", [], () => void scope.dispose());
  const top = transient("Top", [closer, name]);
  const scope = (await compiledWith(top)).createScope([name.withValue("scope")]);
  expect(top.getInstanceSync(scope)).toEqual([undefined, "scope"]);
});

test("validate leaves a container's lookups in generated code", async () => {
  const leaf = transient("Leaf", [], () => new Error().stack);
  const container = await compiledWith(leaf);
  expect(validate([leaf.withValue("other")], container)).toEqual([]);
  expect(leaf.getInstanceSync(container)).toMatch(/\beval\b/);
});
