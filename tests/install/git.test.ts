import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, PEERS, ROOT, tool } from "./project.js";

// These install the checkout's last commit.
const SPEC = `git+file://${ROOT}`;
const [withNpm, withPnpm, withoutScripts] = [createProject(), createProject(), createProject()];
const hasCode = ({ folder }) => existsSync(join(folder, "node_modules/anywire/dist/core/index.js"));

test("npm gives every entry, typed and on one core, and the README's example runs", async () => {
  const { folder, install, run, write } = withNpm;
  await install(SPEC);
  const [, example] = /```ts\n([\s\S]*?)```/.exec(readFileSync(join(ROOT, "README.md"), "utf8"));
  await run(
    tool("tsc"),
    write("hello.mts", example),
    "--strict",
    "--target",
    "es2022",
    "--module",
    "nodenext",
  );
  expect(await run("node", "hello.mjs")).toBe(`${/\/\/ => (.*)/.exec(example)[1]}\n`);
  await run(
    join(ROOT, "tests/integration/node_modules/.bin/publint"),
    join(folder, "node_modules/anywire"),
    "--strict",
    "--pack",
    "false",
  );

  await install(...PEERS);
  const source = `
    import "reflect-metadata";
    import { TypeWireContainer, typeWireOf } from "anywire";
    import { AwilixAdapter } from "anywire/awilix";
    import { InversifyAdapter } from "anywire/inversify";
    import { NestAdapter } from "anywire/nestjs";
    import { useTypeWire } from "anywire/react";
    import { TsyringeAdapter } from "anywire/tsyringe";
    // @ts-expect-error
    const wrong = (): string => useTypeWire(typeWireOf({ token: "count", creator: () => 1 }));
    const classes = [AwilixAdapter, InversifyAdapter, NestAdapter, TsyringeAdapter];
    console.log(classes.every(({ prototype }) => prototype instanceof TypeWireContainer), typeof useTypeWire);`;
  await run(
    tool("tsc"),
    write("all.mts", source),
    write("all.cts", source),
    "--strict",
    "--skipLibCheck",
    "--target",
    "es2022",
    "--module",
    "nodenext",
  );
  for (const file of ["all.mjs", "all.cjs"])
    expect(await run("node", file)).toBe("true function\n");
});

test.each([
  ["pnpm", withPnpm, ({ run }) => run(tool("pnpm"), "add", SPEC)],
  ["npm with scripts off", withoutScripts, ({ install }) => install("--ignore-scripts", SPEC)],
])("%s gives code or fails", async (_, project, install) => {
  const succeeded = await install(project).then(
    () => true,
    () => false,
  );
  expect(hasCode(project)).toBe(succeeded);
});
