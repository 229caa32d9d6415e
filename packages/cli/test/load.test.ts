import { expect, test } from "vitest";
import { createProject, PRELUDE } from "./support.js";

// Each module names a wire after what it saw as it ran, so the labels show that it ran rightly.

const tsconfig = (compilerOptions, rest = {}) => ({ compilerOptions, ...rest });
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");

const LEGACY = `import "reflect-metadata";
  import { Container, inject, injectable } from "inversify";
  import { createInversifyAdapter } from "@anywire/inversify";
  import { Engine, Size, type Options } from "./engine.js";
  ${PRELUDE}
  @injectable() class Car {
    @inject("name") name!: string;
    constructor(readonly engine: Engine, @inject("options") readonly options: Options) {}
  }
  const container = new Container({ autobind: true });
  container.bind("name").toConstantValue("car");
  container.bind("options").toConstantValue({});
  const { name, engine } = container.get(Car);
  export const adapter = createInversifyAdapter(container);
  wire([name, engine.constructor.name, Size.Large].join()).apply(adapter);`;

test.concurrent.for([
  ["CommonJS", { module: "commonjs" }],
  ["ES modules", { module: "esnext", moduleResolution: "bundler", target: "esnext" }],
  ["no tsconfig", undefined],
])("legacy decorators and their metadata, with %s", async ([, options]) => {
  const { file, files, labels } = createProject();
  const legacy = { experimentalDecorators: true, emitDecoratorMetadata: true };
  if (options) file("tsconfig.json", tsconfig({ ...legacy, ...options }));
  files({
    "app.ts": LEGACY,
    "engine.ts": `export class Engine {}
      export declare const enum Size { Small, Large }
      export { Options } from "./types.js";`,
    "types.d.ts": "export interface Options {}",
  });
  expect(await labels("app.ts")).toEqual(["car,Engine,1"]);
});

const bundled = createProject();
bundled.files({
  "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
  "base.json": utf16(
    '{ /* a comment */ "compilerOptions": { "target": "esnext", "jsx": "preserve" } }',
  ),
  "tsconfig.app.json": tsconfig(
    { module: "esnext", moduleResolution: "bundler", paths: { "@/*": ["./src/*"] } },
    { extends: "./base.json", include: ["src"] },
  ),
  "src/standard.ts": `${PRELUDE}
    const kinds: string[] = [];
    const note = (_: unknown, { kind }: DecoratorContext) => void kinds.push(kind);
    @note class Store { @note accessor size = 2; }
    using nothing = null;
    export default wire([...kinds, await new Store().size].join());`,
  "src/paths.ts": `${PRELUDE}import { name } from "@/user.service";
    export default wire(name + "," + (await import("@/parts")).part);`,
  "src/user.service.ts": 'export const name: string = "aliased";',
  "src/parts/index.ts": 'export const part = import.meta.url.split("/").at(-2);',
  "src/assets.tsx": `${PRELUDE}import "./plain.css"; import "styled/theme.scss"; import "modern/theme";
    import classes from "@/button.module.css"; import logo from "./logo.svg";
    import text from "@/text.md?raw"; import query from "@/query.graphql"; import data from "./data.json";
    import styled, { computed } from "styled"; import { modern } from "modern";
    export default wire([classes.button, logo, text, query, data.key, styled, computed, modern].join());`,
  "src/text.md": "text",
  "src/query.graphql": "query",
  "src/data.json": utf16('{ "key": "json" }'),
  "node_modules/styled/index.js": `require("./index.css");
    Object.assign(exports, { __esModule: true, default: "styled", ["comp" + "uted"]: "computed" });`,
  "node_modules/styled/index.css": "a { color: red }",
  "node_modules/modern/package.json": {
    type: "module",
    exports: { ".": "./index.js", "./theme": "./theme.css" },
  },
  "node_modules/modern/index.js": 'import "../styled/index.css"; export * from "./inner";',
  "node_modules/modern/theme.css": "a { color: red }",
  "node_modules/modern/inner.js": 'export const modern = "modern";',
  "src/cycle-a.ts": `${PRELUDE}import { later } from "./cycle-b";
    export const first = "cycle";
    export default wire(later());`,
  "src/cycle-b.ts": 'import { first } from "./cycle-a"; export const later = () => first;',
  "src/little.ts": utf16(`${PRELUDE}export default wire("LE é" as string);`),
  "src/big.ts": utf16(`${PRELUDE}export default wire("BE é" as string);`).swap16(),
  "src/with spaces.ts":
    `\uFEFF#!/usr/bin/env node\n${PRELUDE}export default wire("BOM");`.replaceAll("\n", "\r\n"),
  "src/latin.ts": Buffer.from(`// é\n${PRELUDE}export default wire("Latin-1");`, "latin1"),
  "src/wide.mjs": utf16(`${PRELUDE}export default { it: wire("JavaScript") };`),
  "src/common.cjs": `module.exports = require("@anywire/core").typeWireOf({ token: "common", creator() {} });`,
  "src/named.cjs": `exports.it = require("@anywire/core").typeWireOf({ token: "named", creator() {} });`,
});

test.concurrent("a project that is written for a bundler", async () => {
  expect(await bundled.labels("src/*.{ts,tsx,mjs,cjs}")).toEqual([
    "BE é",
    "BOM",
    "JavaScript",
    "LE é",
    "Latin-1",
    "accessor,class,2",
    "aliased,parts",
    "button,./logo.svg,text,query,json,styled,computed,modern",
    "common",
    "cycle",
    "named",
  ]);
});

test.concurrent("a CommonJS project, with tsc's own forms of import", async () => {
  const { files, labels } = createProject();
  files({
    "tsconfig.json": tsconfig({ module: "commonjs", baseUrl: "src" }),
    "src/app.ts": `${PRELUDE}import * as callable from "callable"; import helper = require("lib/helper");
      export = wire([callable(), helper, __filename.endsWith("app.ts")].join());`,
    "src/lib/helper.ts": 'export = "helper";',
    "node_modules/callable/index.js": 'module.exports = () => "called";',
  });
  expect(await labels("src/app.ts")).toEqual(["called,helper,true"]);
});

test.concurrent.for([
  [
    "a throw in an imported file",
    {
      "app.ts": 'import "./lib/config";',
      "lib/config.ts": "interface A {\n}\n\nenum B { C }\nthrow new Error('no config');",
    },
    /app.ts failed to load: no config \(lib.config.ts:5\)/,
  ],
  [
    "a refused wire",
    {
      "app.ts": `${PRELUDE}type A = 1;\n\ntypeWireOf({ token: "it", scope: "forever", creator() {} });`,
    },
    /unknown scope.*\(app.ts:6\)/,
  ],
  ["a missing import", { "app.ts": 'type A = 1;\n\nimport "./absent";' }, /absent.*\(app.ts:3\)/],
  ["a syntax error", { "app.ts": "\nexport const = ;" }, /failed to load: .*\(app.ts:2\)/],
  ["a broken tsconfig", { "app.ts": "", "tsconfig.json": '{\n"a" 1 }' }, /\(tsconfig.json:2\)/],
])("%s is reported with its file and line", async ([, sources, message]) => {
  const { files, anywire } = createProject();
  files(sources);
  expect(await anywire("check", "app.ts")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
