import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { save } from "../src/migrate/project/save.js";
import { createProject } from "./migrate-support.js";

const moduleBinding = (...keys) => `import { ContainerModule } from "inversify";

export const module = new ContainerModule((bind) => {
${keys.map((key) => `  bind("${key}").toConstantValue(1);`).join("\n")}
});
`;
const FILES = { "src/a.ts": moduleBinding("one", "two"), "src/deep/b.ts": moduleBinding("three") };

test.concurrent("without --write it prints a patch and a summary, and changes nothing", async () => {
  const project = createProject(FILES);
  const before = project.sources();
  const { status, stdout, stderr } = await project.anywire("migrate", "tsconfig.json");
  expect([status, stderr, project.sources()]).toEqual([0, "", before]);
  expect(stdout).toMatch(/\nWould move 3 of 3 bindings, in 2 files\. Add --write.*\n$/);

  execFileSync("git", ["apply"], { cwd: project.folder, input: stdout });
  expect(project.read("src/a.ts")).toContain('toWire(bind("two"), twoWire);');
});

test.concurrent("--only takes keys and globs, and --json has an entry for each call", async () => {
  const project = createProject(FILES);
  expect(await project.migrate("--only", "two", "--only", "src/deep/*")).toEqual([
    {
      file: "src/a.ts",
      line: 4,
      key: '"one"',
      status: "kept",
      reason: "--only does not select it.",
    },
    { file: "src/a.ts", line: 5, key: '"two"', status: "moved" },
    { file: "src/deep/b.ts", line: 4, key: '"three"', status: "moved" },
  ]);
  expect(project.read("src/a.ts")).toContain('bind("one").toConstantValue(1);');

  const { stdout } = await project.anywire("migrate", "src", "--write");
  expect(stdout).toBe("Moved 1 of 3 bindings, in 1 file. Wires already: 2.\n");
  expect(project.read("src/a.ts").match(/^import/gm)).toHaveLength(3);
});

test.concurrent("a folder confines the changes, and needs no tsconfig", async () => {
  const project = createProject(FILES);
  rmSync(join(project.folder, "tsconfig.json"));
  expect((await project.anywire("migrate", "src/deep", "--write")).stdout).toContain(
    "Moved 1 of 1",
  );
  expect(project.read("src/a.ts")).toBe(FILES["src/a.ts"]);
});

test.concurrent("it follows references, and imports the single package where that is installed", async () => {
  const project = createProject(FILES);
  const at = (path) => join(project.folder, path);
  renameSync(at("tsconfig.json"), at("tsconfig.app.json"));
  project.write(
    "tsconfig.json",
    '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
  );
  const exports = { ".": "./core.js", "./inversify": "./inversify.js" };
  project.write("node_modules/anywire/package.json", JSON.stringify({ type: "module", exports }));
  mkdirSync(at("node_modules/anywire/node_modules"));
  renameSync(at("node_modules/@anywire"), at("node_modules/anywire/node_modules/@anywire"));
  for (const name of ["core", "inversify"]) {
    project.write(`node_modules/anywire/${name}.d.ts`, `export * from "@anywire/${name}";`);
  }
  await project.migrate();
  expect(project.read("src/a.ts").match(/(?<=from )".*"/g)).toEqual([
    '"inversify"',
    '"anywire"',
    '"anywire/inversify"',
  ]);
});

test.concurrent.each([
  [
    "a file that does not parse",
    { "src/z.ts": "\nconst = 1;" },
    {},
    [],
    /src\/z.ts:2 does not parse/,
  ],
  ["a broken tsconfig", { "tsconfig.json": "{ nonsense" }, {}, [], /Cannot read tsconfig.json/],
  ["a project without Anywire", {}, { installed: false }, [], /cannot import Anywire. Install/],
  ["an --only that selects nothing", {}, {}, ["--only", "nine"], /--only nine matches no/],
  ["an unknown flag", {}, {}, ["--force"], /Unknown option '--force'/],
  ["a second folder", {}, {}, ["src"], /Name one folder or tsconfig/],
])("%s stops it, and no file changes", async (_, files, setting, flags, message) => {
  const project = createProject({ ...FILES, ...files }, setting);
  const before = project.sources();
  const { status, stdout, stderr } = await project.anywire("migrate", ".", "--write", ...flags);
  expect([status, stdout, project.sources()]).toEqual([2, "", before]);
  expect(stderr).toMatch(message);
});

test("when one file cannot be written, those before it are put back", () => {
  const project = createProject(FILES, { installed: false });
  const changes = Object.entries(FILES).map(([name, before]) => ({
    file: join(project.folder, name),
    before,
    after: "new",
  }));
  project.write("src/deep/b.ts", "edited meanwhile");
  expect(() => save(changes)).toThrow(/b.ts: it changed during the migration/);
  expect(Object.values(project.sources())).toEqual([FILES["src/a.ts"], "edited meanwhile"]);
  expect(readdirSync(join(project.folder, "src/deep"))).toEqual(["b.ts"]);
});
