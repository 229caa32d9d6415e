import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { expectLibraryToWork } from "./library.js";
import { createProject, PEERS, ROOT, tool } from "./project.js";

const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const { folder, install, run, write } = createProject();

beforeAll(async () => {
  const pack = ["--filter", "./packages/*", "pack", "--pack-destination", folder];
  execFileSync(tool("pnpm"), pack, { cwd: ROOT });
  await install(
    ...PEERS,
    ...readdirSync(folder)
      .filter((file) => file.endsWith(".tgz"))
      .map((file) => `./${file}`),
  );
});

/** Defines wires with one way of loading, and resolves them in containers loaded another way. */
const program = (loadWires, loadContainers) => `
  async function main() {
    await ${loadContainers("reflect-metadata")};
    const { TypeWireError, externalWireOf, preload, reset, typeWireOf } = await ${loadWires("@anywire/core")};
    const { TypeWireContainer } = await ${loadContainers("@anywire/core")};
    const adapters = [
      new TypeWireContainer(),
      (await ${loadContainers("@anywire/inversify")}).createInversifyAdapter(new (await ${loadContainers("inversify")}).Container()),
      (await ${loadContainers("@anywire/tsyringe")}).createTsyringeAdapter((await ${loadContainers("tsyringe")}).container),
      (await ${loadContainers("@anywire/awilix")}).createAwilixAdapter((await ${loadContainers("awilix")}).createContainer({ injectionMode: "CLASSIC" })),
    ];
    const second = (await ${loadWires("@anywire/awilix")}).createAwilixAdapter(adapters[3].container);
    for (const adapter of adapters) {
      let runs = 0;
      const configuration = typeWireOf({ token: "config", creator: async () => ++runs }).exposedAs("config");
      const work = typeWireOf({
        token: "work",
        scope: "scoped",
        imports: { configuration, user: externalWireOf("user") },
        createWith: ({ configuration, user }) => user + configuration,
      });
      await work.apply(adapter);
      await preload(adapter);
      await reset(adapter, configuration);
      const user = (await ${loadContainers("@anywire/core")}).externalWireOf("user").withValue("ada");
      const error = await work.getInstance(adapter).catch((it) => it);
      console.log(await work.getInstance(adapter.createScope([user])), error instanceof TypeWireError, second.isBound(work.type));
    }
    console.log(TypeWireContainer === (await ${loadWires("@anywire/core")}).TypeWireContainer ? "one copy" : "two copies");
  }
  main();`;

const imported = (name) => `import("${name}")`;
const required = (name) => `require("${name}")`;
const RESULTS = `${"ada2 true false\n".repeat(3)}ada2 true true\n`;

test.each([
  ["ES modules", imported, imported, "one copy"],
  ["CommonJS", required, required, "one copy"],
  ["ES wires in CommonJS containers", imported, required, "two copies"],
  ["CommonJS wires in ES containers", required, imported, "two copies"],
])("%s", async (_, loadWires, loadContainers, copies) => {
  expect(await run("node", write("main.cjs", program(loadWires, loadContainers)))).toBe(
    `${RESULTS}${copies}\n`,
  );
});

test("a minified bundle", async () => {
  const entry = write("entry.mjs", program(imported, imported));
  await run(
    tool("esbuild"),
    entry,
    "--bundle",
    "--minify",
    "--platform=browser",
    "--outfile=bundle.cjs",
  );
  expect(await run("node", "bundle.cjs")).toBe(`${RESULTS}one copy\n`);
});

test("the other packages load both ways, and the command runs", async () => {
  const names =
    "[react.WireScope, nest.AnywireModule, suite.runConformance].map((it) => typeof it).join()";
  for (const load of [imported, required]) {
    const loads = ["react", "nestjs", "conformance"].map((name) => load(`@anywire/${name}`));
    const source = `Promise.all([${loads}]).then(([react, nest, suite]) => console.log(${names}));`;
    expect(await run("node", write("others.cjs", source))).toBe("function,function,function\n");
  }
  const wires = write(
    "wires.ts",
    'import { typeWireOf } from "@anywire/core"; export default typeWireOf({ token: "it", creator: (): number => 1 });',
  );
  expect(await run("npx", "--no", "anywire", "check", wires)).toContain("No problems in 1 wire.");
});

test.each([
  ["npm", createProject("npm")],
  ["pnpm", createProject("pnpm")],
])("under %s, a packed library works beside the tarballs", async (_, project) => {
  const [core, awilix, cli] = ["core", "awilix", "cli"].map((name) =>
    join(folder, `anywire-${name}-${version}.tgz`),
  );
  await project.install(core, awilix, cli, "awilix@14.0.2");
  await project.install(`anywire@file:${core}`);
  await expectLibraryToWork(project, "@anywire/awilix");
});
