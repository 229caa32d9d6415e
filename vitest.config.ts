import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";

function project(
  name: string,
  root: string,
  alias: Record<string, string> = {},
): TestProjectInlineConfiguration {
  return {
    resolve: { alias },
    oxc: {
      decorator: { legacy: true, emitDecoratorMetadata: true },
      jsx: { runtime: "automatic" },
    },
    test: {
      name,
      include: [`${root}/test/**/*.test.{ts,tsx}`],
      testTimeout: 60_000,
      execArgv: ["--expose-gc"],
    },
  };
}

// The tests import the built packages, as users do. An older major is an alias of the same name.
export default defineConfig({
  test: {
    projects: [
      project("core", "packages/core"),
      project("conformance", "packages/conformance"),
      project("inversify 6", "packages/inversify", { inversify: "inversify6" }),
      project("inversify 7", "packages/inversify", { inversify: "inversify7" }),
      project("inversify 8", "packages/inversify"),
      project("tsyringe 4", "packages/tsyringe"),
      project("awilix 12", "packages/awilix", { awilix: "awilix12" }),
      project("awilix 13", "packages/awilix", { awilix: "awilix13" }),
      project("awilix 14", "packages/awilix"),
      project("examples", "examples/*"),
    ],
  },
});
