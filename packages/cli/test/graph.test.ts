import { readFileSync } from "node:fs";
import { join } from "node:path";
import { JSDOM } from "jsdom";
import { expect, test } from "vitest";
import { createProject, HOME, manyWires, PRELUDE } from "./support.js";

const { anywire, file, folder, labels } = createProject();
const svgOf = (text) => new JSDOM(text, { contentType: "image/svg+xml" }).window.document;

const shop = file(
  "shop.mjs",
  `${PRELUDE}
  const log = wire("Log", [wire("Sink")]).exposedAs("logger");
  const db = wire("Db", [wire("Config"), log]);
  const repo = wire("Repo", [db, log]);
  export const app = wire("App", [wire("Orders", [repo]), wire("Mail", [log])]);`,
);

test.concurrent.for([
  ["--focus Repo", "App Config Db Log Orders Repo Sink"],
  ["--focus Repo --depth 1", "Db Log Orders Repo"],
  ["--focus Repo --focus Mail --depth 0", "Mail Repo"],
  ["--focus Repo --hide logger,Orders", "Config Db Repo"],
  ["--hide Log", "App Config Db Mail Orders Repo Sink"],
  ["--depth 1", "App Mail Orders"],
])("%s draws %s", async ([flags, drawn]) => {
  expect((await labels(shop, ...flags.split(" "))).join(" ")).toBe(drawn);
});

test.concurrent.for([
  ["svg", "<svg"],
  ["html", "<!doctype html>"],
  ["mmd", "flowchart"],
  ["DOT", "digraph"],
])("the flags narrow a .%s file too", async ([extension, mark]) => {
  const out = `narrow.${extension}`;
  await anywire("graph", shop, "--focus", "Db", "--depth", "1", "--hide", "Config", "--out", out);
  const text = readFileSync(join(folder, out), "utf8");
  const has = (label) => new RegExp(`[">]${label}(["<]|\\\\n)`).test(text);
  expect([text.includes(mark), ["Db", "Repo", "Orders", "Config"].filter(has)]).toEqual([
    true,
    ["Db", "Repo"],
  ]);
});

test.concurrent("a large SVG is refused unless it is focused, and a band of arrows is pointed out", async () => {
  const large = file("large.mjs", manyWires(3000));
  expect(await anywire("graph", large)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/3,000 nodes.* 300 nodes.*--focus.*--depth.*--hide.*html/),
  });
  const { stdout, stderr } = await anywire("graph", large, "--focus", "Service50", "--depth", "2");
  expect(svgOf(stdout).querySelectorAll(".node")).toHaveLength(31);
  expect(stderr).toContain('30 arrows lead to "Logger". Leave it out with --hide.');
});

test.concurrent("graph tells scopes, native bindings and problems apart", async () => {
  const faulty = file(
    "faulty.mjs",
    `${PRELUDE}
    export const service = wire("service", [externalWireOf("logger"), externalWireOf("clock")]);
    export const keeper = wire("keeper", [wire("work", [], "scoped")]);`,
  );
  const { status } = await anywire("graph", faulty, "--external", "logger", "--out", "a b.svg");
  expect(status).toBe(0);
  const document = svgOf(readFileSync(join(folder, "a b.svg")));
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

test.concurrent("labels stay text in every format", async () => {
  const lines = ['say "hi"]; <script>alert(1)</script>', "\\N &amp; {a|b} 数据库 قاعدة"];
  const label = lines.join("\n");
  const odd = file(
    "odd.mjs",
    `${PRELUDE}export const odd = wire(${JSON.stringify(label)}, [externalWireOf("\\u001b[2J")]);`,
  );
  const draw = async (format) => (await anywire("graph", odd, "--format", format)).stdout;

  const document = svgOf(await draw("svg"));
  expect(
    [...document.querySelectorAll("text")].slice(0, 2).map((text) => text.textContent),
  ).toEqual(lines);
  expect(document.querySelector("script")).toBe(null);
  expect(JSON.parse(await draw("json")).nodes[0].label).toBe(label);
  expect(await draw("dot")).toContain('say \\"hi\\"]');
  const [, caption] = /n0\("([^"]*)"\)/.exec(await draw("mermaid"));
  expect(
    caption
      .split("<br>")
      .slice(0, 2)
      .map((line) => line.replace(/#(\d+);/g, (_, code) => String.fromCharCode(code))),
  ).toEqual(lines);
  expect((await anywire("check", odd)).stdout.split("\n")[0]).toContain(
    "\\n\\N &amp; {a|b} 数据库 قاعدة -> \\u001b[2J",
  );
});

test.concurrent("the README's picture is the demo library's graph", async () => {
  const library = join(HOME, "../../examples/orders/src/index.ts");
  const { stdout } = await anywire("graph", library, "--external", "logger");
  expect(stdout).toBe(readFileSync(join(HOME, "../../docs/orders.svg"), "utf8"));
});
