import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ENTRY_POINTS, rootNameOf } from "../../scripts/packages.js";
import { expectLibraryToWork } from "./library.js";
import { createProject, PEERS, ROOT, tool } from "./project.js";

// These install the checkout's last commit.
const SPEC = `git+file://${ROOT}`;
const ENTRIES = ENTRY_POINTS.map(({ specifier }) => rootNameOf(specifier));
const hasCode = ({ folder }) => existsSync(join(folder, "node_modules/anywire/dist/core/index.js"));

describe("with npm", () => {
  const project = createProject();
  const { folder, compile, install, run, write } = project;
  beforeAll(() => install(SPEC));

  test("the README's example runs with nothing else installed", async () => {
    const [, example] = /```ts\n([\s\S]*?)```/.exec(readFileSync(join(ROOT, "README.md"), "utf8"));
    await compile(write("hello.mts", example));
    expect(await run("node", "hello.mjs")).toBe(`${/\/\/ => (.*)/.exec(example)[1]}\n`);
    const publint = join(ROOT, "tests/integration/node_modules/.bin/publint");
    await run(publint, join(folder, "node_modules/anywire"), "--strict", "--pack", "false");
  });

  test("the command checks and draws", async () => {
    const wires = write(
      "wires.ts",
      'import { typeWireOf } from "anywire"; export default typeWireOf({ token: "It", creator: (): number => 1 });',
    );
    const anywire = (...args) => run("npx", "--no", "anywire", ...args);
    expect(await anywire("check", wires)).toContain("No problems in 1 wire.");
    expect(await anywire("graph", wires)).toContain(">It</text>");
    expect(await anywire("graph", wires, "--format", "html")).toContain('"label":"It"');
  });

  describe("and the peers", () => {
    beforeAll(() => install(...PEERS));

    test("the adapters are typed and on one core", async () => {
      const source = `
        import "reflect-metadata";
        import { TypeWireContainer, typeWireOf } from "anywire";
        import { ContainerAdapter } from "anywire/adapter";
        import { AwilixAdapter } from "anywire/awilix";
        import { InversifyAdapter } from "anywire/inversify";
        import { NestAdapter } from "anywire/nestjs";
        import { useTypeWire } from "anywire/react";
        import { TsyringeAdapter } from "anywire/tsyringe";
        // @ts-expect-error
        const wrong = (): string => useTypeWire(typeWireOf({ token: "count", creator: () => 1 }));
        const classes = [ContainerAdapter, AwilixAdapter, InversifyAdapter, NestAdapter, TsyringeAdapter];
        console.log(classes.every(({ prototype }) => prototype instanceof TypeWireContainer), typeof useTypeWire);`;
      await compile(write("all.mts", source), write("all.cts", source), "--skipLibCheck");
      for (const file of ["all.mjs", "all.cjs"])
        expect(await run("node", file)).toBe("true function\n");
    });

    test("Angular's tokens are keys", async () => {
      const source = `
        import { InjectionToken } from "@angular/core";
        import { externalWireOf } from "anywire";
        import { injectWire } from "anywire/angular";
        export const url = (): string => injectWire(externalWireOf(new InjectionToken<string>("URL")));`;
      expect(await compile(write("tokens.mts", source), "--skipLibCheck")).toBe("");
    });

    test("every entry point has its package's names, and has types, however it is loaded", async () => {
      const source = `import "reflect-metadata";
        ${ENTRIES.map((name, at) => `import * as entry${at} from "${name}";`).join("\n")}
        const entries = [${ENTRIES.map((_, at) => `entry${at}`)}];
        console.log(JSON.stringify(entries.map((it) => Object.keys(it).filter((key) => key !== "default").sort())));`;
      await compile(write("entries.mts", source), write("entries.cts", source), "--skipLibCheck");
      const older = ["--module", "commonjs", "--moduleResolution", "node10", "--noEmit"];
      await compile(write("entries.ts", source), "--skipLibCheck", ...older);

      const built = ENTRY_POINTS.map(({ folder, conditions }) =>
        join(ROOT, "packages", folder, conditions.import.default),
      );
      const inWorkspace = ENTRIES.reduce(
        (code, name, at) => code.replace(`"${name}"`, JSON.stringify(built[at])),
        source,
      );
      const names = await run("node", write("workspace.mjs", inWorkspace));
      for (const file of ["entries.mjs", "entries.cjs"])
        expect(await run("node", file)).toBe(names);
    });

    test("no entry point loads the command or its dependencies", async () => {
      const { dependencies, peerDependencies } = JSON.parse(
        readFileSync(join(ROOT, "package.json"), "utf8"),
      );
      await run(
        tool("esbuild"),
        write("everything.mjs", ENTRIES.map((name) => `export * from "${name}";`).join("\n")),
        ...["--bundle", "--platform=node", "--outfile=bundle.js", "--metafile=meta.json"],
        ...Object.keys(peerDependencies).map((name) => `--external:${name}`),
      );
      const { inputs } = JSON.parse(readFileSync(join(folder, "meta.json"), "utf8"));
      const loads = (path) =>
        Object.keys(inputs).some((it) => it.includes(`node_modules/${path}/`));
      const suspects = ["anywire/dist/core", "anywire/dist/cli", ...Object.keys(dependencies)];
      expect(suspects.filter(loads)).toEqual(["anywire/dist/core"]);
    });

    test("a packed library works", () => expectLibraryToWork(project, "anywire/awilix"));
  });
});

const withPnpm = createProject("pnpm");
test("with pnpm, once it may build, the command and a packed library work", async () => {
  const commit = (await withPnpm.run("git", "-C", ROOT, "rev-parse", "HEAD")).trim();
  withPnpm.write("pnpm-workspace.yaml", `onlyBuiltDependencies: ["anywire@${SPEC}#${commit}"]`);
  await withPnpm.install(SPEC, "awilix@14.0.2");
  await expectLibraryToWork(withPnpm, "anywire/awilix");
});

test.each([
  ["pnpm", createProject("pnpm"), []],
  ["npm with scripts off", createProject(), ["--ignore-scripts"]],
])("%s gives code or fails", async (_, project, flags) => {
  const succeeded = await project.install(...flags, SPEC).then(
    () => true,
    () => false,
  );
  expect(hasCode(project)).toBe(succeeded);
});
