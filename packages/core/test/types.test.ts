import ts from "typescript";
import { expect, test } from "vitest";
import { compile, SAME } from "./support/compile.js";

const PRELUDE = `
import { type AnyTypeWire, type InferWireType as Of, type Lazy, type TypeWire, TypeWireContainer,
  classWireOf, collectionOf, combineWireGroups, externalWireOf, functionWireOf, lazy, mockOf, optional,
  preload, reset, tryGetInstance, typeSymbolOf, typeWireGroupOf, typeWireOf, validate, describeGraph,
  toDot, toMermaid, observe, TypeWireError } from "@anywire/core";
${SAME}
const text = typeWireOf({ token: "text", creator: () => "a" });
const count = typeWireOf({ token: "count", creator: async () => 1 });
const container = new TypeWireContainer();
`;
const check = (source, ...rest) => compile(import.meta.dirname, PRELUDE + source, ...rest);

test("the harness reports what does not compile, and what wrongly does", () => {
  expect(check("same<string, number>();\n// @ts-expect-error\ntext;")).toHaveLength(2);
});

test.each([
  ["ES modules", "consumer.mts", {}],
  ["CommonJS", "consumer.cts", {}],
  ["a bundler", "consumer.ts", { module: ts.ModuleKind.Preserve }],
])("the declarations compile for %s with no skipLibCheck", (_, name, options) => {
  const source = `import { ContainerAdapter } from "@anywire/core/adapter";
    async function job() { await using scope = container.createScope(); }`;
  expect(check(source, options, name)).toEqual([]);
});

test("wires are typed without casts", () => {
  expect(
    check(`
    same<typeof count, TypeWire<number>>();
    const object = typeWireOf({ token: "o", imports: { text, count }, createWith: (all) => all });
    same<Of<typeof object>, { text: string; count: number }>();
    const tuple = typeWireOf({ token: "t", imports: [text, count], createWith: async (all) => all });
    same<Of<typeof tuple>, [string, number]>();
    const none = typeWireOf({ token: "n", createWith: () => true, dispose: (it) => same<typeof it, boolean>() });
    const stated = typeWireOf<string | null>({ token: "s", imports: { text }, createWith: ({ text }) => text });
    const found = container.get(count.type);
    same<typeof found, Promise<number>>();
    const external = externalWireOf(Date);
    same<Of<typeof external>, Date>();
    count.withCreator(async (context, original) => (await original(context)) + 1);
    const any: AnyTypeWire[] = [text, count];
    try {} catch (error) { if (error instanceof TypeWireError) same<typeof error.path, readonly string[]>(); }

    // @ts-expect-error
    count.withValue("1");
    // @ts-expect-error
    count.withCreator(async () => "1");
    // @ts-expect-error
    count.withScope("singelton");
    // @ts-expect-error
    typeWireOf({ token: "w", creator: () => 1, scope: "Request" });
    // @ts-expect-error
    typeWireOf({ token: "w", creator: () => 1, createWith: () => 1 });
    // @ts-expect-error
    typeWireOf({ token: "w" });
    // @ts-expect-error
    typeWireOf({ token: "w", imports: { text }, createWith: ({ txet }) => txet });
    // @ts-expect-error
    typeWireOf({ token: "w", imports: [text], createWith: ([it]) => it.toFixed() });
    // @ts-expect-error
    typeWireOf({ token: "w", imports: { plain: 1 }, createWith: () => 1 });
    // @ts-expect-error
    const wrong: number = container.getSync(typeSymbolOf<string>("s"));
    // @ts-expect-error
    const other: TypeWire<number> = text;
    // @ts-expect-error
    text.type = text.type;
    `),
  ).toEqual([]);
});

test("groups are typed without casts", () => {
  expect(
    check(`
    const texts = typeWireGroupOf([text, text.withValue("b")]).getAllInstancesSync(container);
    same<typeof texts, string[]>();
    const mixed = typeWireGroupOf([text]).withExtraWires([count]).getAllInstances(container);
    same<typeof mixed, Promise<(string | number)[]>>();
    const both = combineWireGroups([typeWireGroupOf([text]), typeWireGroupOf([text, count])]);
    same<ReturnType<typeof both.getAllInstancesSync>, (string | number)[]>();
    container.createScope([text, both]);
    typeWireGroupOf<string>([text]);
    // @ts-expect-error
    typeWireGroupOf<string>([count]);
    `),
  ).toEqual([]);
});

test("helpers are typed, and misuse does not compile", () => {
  expect(
    check(`
    class Server { constructor(readonly host: string, readonly port: number, readonly name?: string) {} }
    const server = classWireOf(Server, [text, count], { dispose: (it) => it.port });
    same<typeof server, TypeWire<Server>>();
    classWireOf(Server, [text, count, optional(text)]);
    // A native key's type comes from the parameter or property that it is for.
    class Client { private port = 0; constructor(readonly host: string, readonly name?: string) {} }
    const properties = { port: optional(count) };
    classWireOf(Client, [externalWireOf("host"), optional(externalWireOf("name"))], { properties });
    classWireOf(Client, [text], { properties: { port: externalWireOf("port") } });
    classWireOf(Client, [text], { properties: { port: optional(externalWireOf("port")) } });
    // @ts-expect-error swapped
    classWireOf(Server, [count, text]);
    // @ts-expect-error missing
    classWireOf(Server, [text]);
    // @ts-expect-error one too many
    classWireOf(Server, [text, count, text, text]);
    // @ts-expect-error may be undefined
    classWireOf(Server, [optional(text), count]);

    const repeat = functionWireOf(({ text }, times: number) => text.repeat(times), { text });
    same<Of<typeof repeat>, (times: number) => string>();
    const needsCount = (values: { count: number }) => values.count;
    functionWireOf(needsCount, { count });
    // @ts-expect-error
    functionWireOf(needsCount, { count: text });
    // @ts-expect-error
    functionWireOf(needsCount, {});

    const plugins = collectionOf<string>("plugins");
    const imports = { plugins, maybe: optional(count), later: lazy(() => text) };
    const host = typeWireOf({ token: "host", imports, createWith: (all) => all });
    same<Of<typeof host>, { plugins: string[]; maybe: number | undefined; later: Lazy<string> }>();
    typeWireGroupOf([host, plugins.add(text)]);
    // @ts-expect-error
    plugins.add(count);
    // @ts-expect-error
    lazy(text);
    // @ts-expect-error only an import
    optional(text).apply(container);

    mockOf(server, { port: 1 });
    // @ts-expect-error
    mockOf(server, { port: "1" });
    // @ts-expect-error
    mockOf(server, { prot: 1 });

    tryGetInstance(container, count).then((result) => {
      // @ts-expect-error not before the check
      result.value;
      if (result.ok) same<typeof result.value, number>();
    });
    // @ts-expect-error
    preload(text);
    // @ts-expect-error
    reset(container, text.type);
    // @ts-expect-error
    validate([text])[0]?.reason === "Disposed";
    toDot(describeGraph(container));
    // @ts-expect-error
    toMermaid([text]);
    // @ts-expect-error
    describeGraph("text");
    // @ts-expect-error
    observe(container, (event) => event.type === "built");
    `),
  ).toEqual([]);
});

test("1,000 chained wires type-check", () => {
  const chain = Array.from(
    { length: 1000 },
    (_, at) =>
      `const w${at + 1} = typeWireOf({ token: "w", imports: { before: w${at} }, createWith: async ({ before }) => ({ n: before.n + 1 }) });`,
  );
  const first = `const w0 = typeWireOf({ token: "w", creator: () => ({ n: 0 }) });`;
  expect(check([first, ...chain, "same<Of<typeof w1000>, { n: number }>();"].join("\n"))).toEqual(
    [],
  );
});
