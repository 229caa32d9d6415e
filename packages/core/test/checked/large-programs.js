const range = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("\n");

/**
 * The same application twice: `main` for the main entry, `checked` for the checked one, which must
 * take fewer instantiations than `limit`.
 */
function program(name, keys, wires, last, limit = 1_000_000) {
  const env = `export interface Env { ${range(keys, (at) => `k${at}: { v${at}: number };`)} }`;
  const rest = `export const w0 = typeWireOf({ token: "w0", creator: () => ({ n: 0 }) });\n${wires}`;
  return {
    name,
    limit,
    main: `import { classWireOf, externalWireOf, TypeWireContainer, typeWireOf } from "@anywire/core";
${env}
${range(keys, (at) => `const e${at} = externalWireOf<Env["k${at}"]>("k${at}");`)}
${rest}
const container = new TypeWireContainer();
await ${last}.apply(container);
export const n: number = ${last}.getInstanceSync(container).n;`,
    checked: `import { appOf, classWireOf, externalsOf, typeWireOf } from "@anywire/core/checked";
${env}
const external = externalsOf<Env>();
${range(keys, (at) => `const e${at} = external("k${at}");`)}
${rest}
declare const env: Env;
export const n: number = (await appOf([${last}], env).start()).getSync(${last}).n;
// @ts-expect-error what the first wires require has reached the last
appOf([${last}], env as Omit<Env, "k0">);`,
  };
}

const chained = (at) => `export const w${at + 1} = typeWireOf({ token: "w${at + 1}",
  imports: { before: w${at}${at ? "" : ", e0"} }, createWith: async ({ before }) => ({ n: before.n + 1 }) });`;

const exposed = (at) => chained(at).replace(/;$/, `.exposedAs("x${at}");`);

const meshed = (at) => `export const w${at + 1} = typeWireOf({ token: "w${at + 1}",
  imports: { a: w${at}, b: w${Math.max(at - 1 - ((at * 7) % 13), 0)}, c: w${at >> 1}, e: e${at % 40} },
  createWith: ${at % 5 ? "" : "async "}({ a, e }) => ({ n: a.n + e.v${at % 40} }) });`;

const classed = (
  at,
) => `class C${at} { n = 0; constructor(readonly before${at}: { n: number }, env: Env["k0"]) {} }
export const w${at + 1} = classWireOf(C${at}, [w${at}, e0], { scope: "transient" });`;

export const LARGE_PROGRAMS = [
  program("1,000 chained wires", 1, range(1000, chained), "w1000"),
  program("300 wires with 40 externals", 40, range(300, meshed), "w300"),
  program("300 chained classes", 1, range(300, classed), "w300"),
  program("1,000 chained wires, each exposed", 1, range(1000, exposed), "w1000", 1_500_000),
];
