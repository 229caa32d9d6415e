import { join } from "node:path";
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

/** Aliases to the copies of some packages that a folder under tests/ holds. */
function from(holder: string, names: string[]): Record<string, string> {
  const modules = join(import.meta.dirname, "tests", holder, "node_modules");
  return Object.fromEntries(names.map((name) => [name, join(modules, name)]));
}

const NEST = [
  "common",
  "core",
  "testing",
  "platform-express",
  "platform-fastify",
  "platform-socket.io",
  "websockets",
  "microservices",
  "graphql",
  "apollo",
  "schedule",
  "cqrs",
  "event-emitter",
].map((it) => `@nestjs/${it}`);

/** The oldest release of each supported major, and the packing checks: too slow for `npm test`. */
const EXTENDED = [
  project("inversify 6.0", "packages/inversify", { inversify: "inversify60" }),
  project("inversify 7.6", "packages/inversify", { inversify: "inversify76" }),
  project("inversify 8.0", "packages/inversify", { inversify: "inversify80" }),
  project("tsyringe 4.7", "packages/tsyringe", { tsyringe: "tsyringe47" }),
  project("awilix 8", "packages/awilix", { awilix: "awilix8" }),
  project("nest 11.0", "packages/nestjs", from("nest-11.0", NEST)),
  project("packaging", "tests/integration/packaging"),
];

// The tests import the built packages, as users do. An older major is an alias of the same name.
export default defineConfig({
  test: {
    // The default leaves one core idle, which on a small machine is half of it.
    maxWorkers: "100%",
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
      project(
        "react 18",
        "packages/react",
        from("react-18", ["react", "react-dom", "react-test-renderer", "@testing-library/react"]),
      ),
      project("react 19", "packages/react"),
      project("nest 11", "packages/nestjs", from("nest-11", NEST)),
      project("nest 12", "packages/nestjs"),
      project("server", "packages/server"),
      project("cli", "packages/cli"),
      project("examples", "examples/*"),
      project("integration", "tests/integration"),
      ...(process.env.EXTENDED ? EXTENDED : []),
    ],
  },
});
