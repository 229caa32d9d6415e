import { mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject } from "./migrate-support.js";

const MODULE = `import { ContainerModule } from 'inversify'
export const module = new ContainerModule((bind) => {
  bind('one').toDynamicValue(() => ({ a: 1 }))
})
`;

test.concurrent("it counts and lists what no call of bind binds", async () => {
  const project = createProject({
    "node_modules/inversify-binding-decorators/package.json":
      '{ "name": "inversify-binding-decorators", "peerDependencies": { "inversify": "*" } }',
    "node_modules/inversify-binding-decorators/index.d.ts":
      "export function provide(key: unknown): ClassDecorator;",
    "src/main.ts": `import { Container, injectable, type interfaces } from "inversify";
import { provide } from "inversify-binding-decorators";
const service = (key: string) => provide(key);
@injectable() export class Bound {}
@injectable() export class Implicit {}
@provide("a") export class Provided {}
@service("b") export class Wrapped {}
@injectable() export class Helped {}
export const container = new Container({ autoBindInjectable: true });
container.bind(Bound).toSelf();
function bindOnce(key: string): interfaces.BindingToSyntax<unknown> { return container.bind(key); }
bindOnce("helped").to(Helped);
`,
  });
  const { stdout } = await project.anywire("migrate", ".", "--write");
  expect(stdout.slice(stdout.indexOf("Not bound")).match(/^ {2}src.*/gm)).toEqual([
    "  src/main.ts:5 Implicit",
    "  src/main.ts:6 Provided",
    "  src/main.ts:7 Wrapped",
    '  src/main.ts:12 "helped"',
  ]);
  expect(stdout).toContain(
    "Moved 1 of 6 bindings, in 1 file. Kept: 1. Not bound by a call of bind: 4.",
  );
});

test.concurrent("it runs the project's Prettier on the files that it changes", async () => {
  const project = createProject({
    ".prettierrc": '{ "useTabs": true, "printWidth": 40 }',
    ".prettierignore": "src/ignored.ts",
    "src/a.ts": MODULE,
    "src/ignored.ts": MODULE,
    "src/other.ts": "export const   a=1",
  });
  project.link("prettier", "prettier");
  await project.migrate();
  expect(project.read("src/a.ts")).toContain('typeWireOf({\n\ttoken: "one",\n');
  expect(project.read("src/ignored.ts")).toContain("token: 'one'");
  expect(project.read("src/other.ts")).toBe("export const   a=1");
});

test.concurrent("or its Biome", async () => {
  const project = createProject({ "biome.json": "{}", "src/a.ts": MODULE });
  const biome = realpathSync(join(import.meta.dirname, "../../../node_modules/@biomejs/biome"));
  mkdirSync(join(project.folder, "node_modules/@biomejs"));
  symlinkSync(biome, join(project.folder, "node_modules/@biomejs/biome"));
  await project.migrate();
  expect(project.read("src/a.ts")).toContain('\ttoWire(bind("one"), oneWire');
});

test.concurrent("a formatter that fails costs only the formatting", async () => {
  const project = createProject({ ".prettierrc": '{ "plugins": ["absent"] }', "src/a.ts": MODULE });
  project.link("prettier", "prettier");
  const { status, stderr } = await project.anywire("migrate", ".", "--write");
  expect([status, stderr]).toEqual([0, expect.stringContaining("formatter failed on src/a.ts")]);
  expect(project.read("src/a.ts")).toContain("toWire(bind('one')");
});

test.concurrent("an unbuilt project reference is named as the cause", async () => {
  const project = createProject({
    "lib/tsconfig.json": '{ "compilerOptions": { "composite": true, "outDir": "dist" } }',
    "lib/index.ts": "export class Clock {}",
    "src/a.ts": `import { Container } from "inversify";
import { Clock } from "../lib/dist/index.js";
new Container().bind(Clock).toSelf();`,
  });
  const tsconfig = JSON.parse(project.read("tsconfig.json"));
  project.write("tsconfig.json", JSON.stringify({ ...tsconfig, references: [{ path: "lib" }] }));
  const [{ reason }] = await project.migrate();
  expect(reason).toMatch(
    /^The referenced project lib\/tsconfig.json is not built. Run tsc --build/,
  );
});

test.concurrent("so is an invalid option", async () => {
  const project = createProject({ "src/a.ts": MODULE }, { options: { module: "nodenxt" } });
  const { stdout, stderr } = await project.anywire("migrate", ".");
  expect(stdout + stderr).toMatch(/tsconfig.json has an option that .* refuses: .*'--module'/);
});

test.concurrent("Inversify 6.0 injects no parameter that has only a default", async () => {
  const main = `import { Container, injectable } from "inversify";
@injectable() class Clock {}
@injectable() class Cache { constructor(readonly clock: Clock = new Clock()) {} }
new Container().bind(Cache).toSelf();`;
  const project = createProject({ "src/main.ts": main }, { major: "6.0" });
  await project.migrate();
  expect(project.read("src/main.ts")).toContain("classWireOf(Cache, [],");
});
