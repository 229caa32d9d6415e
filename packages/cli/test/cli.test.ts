import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { JSDOM } from "jsdom";
import { afterAll, expect, test } from "vitest";

const home = join(import.meta.dirname, "..");
const folder = mkdtempSync(join(tmpdir(), "anywire cli "));
symlinkSync(join(home, "node_modules"), join(folder, "node_modules"));
afterAll(() => rmSync(folder, { recursive: true }));

const PRELUDE = `import { externalWireOf, TypeWireContainer, typeWireGroupOf, typeWireOf } from "@anywire/core";
const wire = (token, imports = [], scope = undefined) =>
  typeWireOf({ token, imports, scope, createWith: () => process.exit(9) });
`;

function file(name, source) {
  writeFileSync(join(folder, name), source);
  return name;
}

function anywire(...args) {
  return spawnSync(process.execPath, [join(home, "bin/anywire.js"), ...args], {
    cwd: folder,
    encoding: "utf8",
  });
}

const faulty = file(
  "faulty.ts",
  `${PRELUDE}
  export const service = wire("service", [externalWireOf<string>("logger"), externalWireOf(Symbol("clock"))]);
  export const group = typeWireGroupOf([wire("keeper", [wire("work", [], "scoped")])]);
  export const list = [wire("a", [wire("b", [externalWireOf("a")])]).exposedAs("a")];`,
);

test("check lists every problem with its path, and exits 1", () => {
  const { status, stdout } = anywire("check", faulty);
  expect(status).toBe(1);
  for (const part of [
    "service -> logger",
    "service -> clock",
    "keeper -> work",
    "a -> b -> a",
    "4 problems in 5 wires",
    "cannot be seen",
  ]) {
    expect(stdout).toContain(part);
  }
});

test("--external supplies keys, --export narrows, and --json is all that is printed", () => {
  const noisy = file(
    "noisy.mjs",
    `${PRELUDE} console.log("hello"); setInterval(() => {}, 1000); export * from "./faulty.ts";`,
  );
  const { status, stdout } = anywire(
    "check",
    noisy,
    "--json",
    "--export",
    "service",
    "--external",
    "logger,clock",
  );
  expect([status, JSON.parse(stdout)]).toMatchObject([0, { ok: true, wires: 1, problems: [] }]);
  const { problems } = JSON.parse(
    anywire("check", faulty, "--json", "--external", "logger", "--external", "clock").stdout,
  );
  expect(problems.map(({ reason }) => reason).sort()).toEqual([
    "CircularDependency",
    "ScopeMismatch",
  ]);
});

test("an exported adapter is checked with its native bindings and decorated classes", () => {
  const app = file(
    "app.ts",
    `${PRELUDE}
    import { createInversifyAdapter } from "@anywire/inversify";
    import { Container, inject, injectable } from "inversify";
    @injectable() class Logger { constructor(@inject("level") level: string) { process.exit(9); } }
    export const native = new Container();
    native.bind("logger").to(Logger);
    export const adapter = createInversifyAdapter(native);
    await wire("service", [externalWireOf("logger")]).apply(adapter);
    export const unapplied = wire("unapplied", [externalWireOf("smtp")]);`,
  );
  const { wires, problems } = JSON.parse(anywire("check", app, "--json").stdout);
  expect([wires, problems.map(({ path }) => path)]).toEqual([2, [["unapplied", "smtp"]]]);
});

test.each([
  [
    "with spaces.ts",
    `\uFEFF${PRELUDE}export const it: unknown = wire("it");\n`.replaceAll("\n", "\r\n"),
  ],
  ["default.mjs", `\uFEFF${PRELUDE}export default { it: wire("it") };`],
  [
    "common.cjs",
    `module.exports = require("@anywire/core").typeWireOf({ token: "it", creator() {} });`,
  ],
  ["named.cjs", `exports.it = require("@anywire/core").typeWireOf({ token: "it", creator() {} });`],
])("%s loads", (name, source) => {
  expect(anywire("check", file(name, source))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("No problems in 1 wire."),
  });
});

mkdirSync(join(folder, "folder"));
test.each([
  [["check", "absent.ts"], /absent.ts does not exist/],
  [["check", "folder"], /is a folder/],
  [
    ["check", file("throws.ts", 'throw new Error("no config\\nsecond line");')],
    /failed to load: no config/,
  ],
  [["check", file("syntax.ts", "export const = ;")], /failed to load.*syntax.ts:1:13/],
  [["graph", file("empty.ts", "export const one = 1;")], /exports no wires/],
  [
    [
      "check",
      file("two.ts", `${PRELUDE}export const [a, b] = [1, 2].map(() => new TypeWireContainer());`),
    ],
    /--export/,
  ],
  [["check", faulty, "--export", "other"], /no export "other"/],
  [["graph", faulty, "--format", "png"], /Unknown format "png"/],
  [["graph", faulty, "--out", "no/such/folder.svg"], /Cannot write/],
  [["check", faulty, "--jsno"], /Unknown option/],
  [["check", faulty, faulty], /one module/],
  [["check"], /missing required/],
  [["chekc"], /Unknown command/],
  [[], /No command/],
])("%j gives one line and exit 2", (args, cause) => {
  const { status, stdout, stderr } = anywire(...args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^anywire: .*\n$/);
  expect(stderr).toMatch(cause);
});

test("graph tells scopes, native bindings and problems apart", () => {
  expect(anywire("graph", faulty, "--external", "logger", "--out", "my graph.svg").status).toBe(0);
  const { document } = new JSDOM(readFileSync(join(folder, "my graph.svg")), {
    contentType: "image/svg+xml",
  }).window;
  const shapeOf = (label) =>
    [...document.querySelectorAll(".node")]
      .find((node) => node.querySelector("text").textContent === label)
      .querySelector("path, polygon");
  expect(
    new Set(["service", "work", "logger"].map((label) => shapeOf(label).getAttribute("fill"))).size,
  ).toBe(3);
  expect(
    ["service", "logger"].map((label) => shapeOf(label).hasAttribute("stroke-dasharray")),
  ).toEqual([false, true]);
  expect(
    ["keeper", "clock", "logger"].map(
      (label) => shapeOf(label).getAttribute("stroke") === "#dc2626",
    ),
  ).toEqual([true, true, false]);
});

test("labels stay text in every format", () => {
  const lines = ['say "hi"]; <script>alert(1)</script>', "\\N &amp; {a|b} 数据库 قاعدة"];
  const label = lines.join("\n");
  const odd = file(
    "odd.ts",
    `${PRELUDE}export const odd = wire(${JSON.stringify(label)}, [externalWireOf("\\u001b[2J")]);`,
  );
  const draw = (format) => anywire("graph", odd, "--format", format).stdout;

  const { document } = new JSDOM(draw("svg"), { contentType: "image/svg+xml" }).window;
  expect(
    [...document.querySelectorAll("text")].slice(0, 2).map((text) => text.textContent),
  ).toEqual(lines);
  expect(document.querySelector("script")).toBe(null);
  expect(JSON.parse(draw("json")).nodes[0].label).toBe(label);
  expect(draw("dot")).toContain('say \\"hi\\"]');
  const [, caption] = /n0\("([^"]*)"\)/.exec(draw("mermaid"));
  expect(
    caption
      .split("<br>")
      .slice(0, 2)
      .map((line) => line.replace(/#(\d+);/g, (_, code) => String.fromCharCode(code))),
  ).toEqual(lines);
  expect(anywire("check", odd).stdout.split("\n")[0]).toContain(
    "\\n\\N &amp; {a|b} 数据库 قاعدة -> \\u001b[2J",
  );
});

test("the README's picture is the demo library's graph", () => {
  const { stdout } = anywire(
    "graph",
    join(home, "../../examples/orders/src/index.ts"),
    "--external",
    "logger",
  );
  expect(stdout).toBe(readFileSync(join(home, "../../docs/orders.svg"), "utf8"));
});
