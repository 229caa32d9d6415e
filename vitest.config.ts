import { createRequire } from "node:module";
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

/**
 * Inversify 7 finds a cycle by overflowing the stack. Vite's getters for exports would swallow that
 * error, so Node loads the built packages itself.
 */
function inversifyProject(version: string, inversify: string): TestProjectInlineConfiguration {
  const { test, ...rest } = project(`inversify ${version}`, "packages/inversify", { inversify });
  return { ...rest, test: { ...test, server: { deps: { external: [/packages\/\w+\/dist\//] } } } };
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

/** By file, and a subpath before its package, since an alias to a folder would skip its `exports`. */
const ANGULAR_20 = Object.fromEntries(
  "core/testing core compiler platform-browser/testing platform-browser platform-server router/testing router"
    .split(" ")
    .map((it) => `@angular/${it}`)
    .map((it) => [it, createRequire(join(import.meta.dirname, "tests/angular-20/")).resolve(it)]),
);

const REACT = ["react", "react-dom", "react-test-renderer", "@testing-library/react"];
const NEXT = join(import.meta.dirname, "examples/next-app/node_modules/next/dist/compiled");

/** Some of React's tests, on a build of the package in which `edit` has changed what it reads. */
function reactVariant(
  name: string,
  tests: string,
  alias: Record<string, string>,
  edit = (code: string): string => code,
): TestProjectInlineConfiguration {
  const { test, ...rest } = project(name, "packages/react", alias);
  const transform = (code: string, id: string): string | undefined =>
    id.endsWith("packages/react/dist/index.js") ? edit(code) : undefined;
  return {
    ...rest,
    plugins: [{ name, transform }],
    test: { ...test, include: [`packages/react/test/{${tests}}.test.tsx`] },
  };
}

function replaced(code: string, text: string, replacement: string): string {
  if (!code.includes(text)) throw new Error(`@anywire/react no longer has "${text}".`);
  return code.replaceAll(text, replacement);
}

const hideFields = (code: string): string => replaced(code, "_reactInternals", "_hidden");

/** React never seems to be rendering, and every boundary always seems to have changed. */
const falsifyFields = (code: string): string =>
  replaced(replaced(code, "fiber.memoizedState", "{}"), "!root || !isRendering(root)", "true");

const ON_NEXT = { react: join(NEXT, "react"), "react-dom": join(NEXT, "react-dom") };
const REACT_VARIANTS = [
  reactVariant("react next", "property,rule,concurrent,failure", ON_NEXT),
  reactVariant("react 19 hidden", "property,rule", {}, hideFields),
  reactVariant("react 19 falsified", "property,rule", {}, falsifyFields),
];

/** The oldest release of each supported major: too slow for `npm test`. */
const EXTENDED = [
  inversifyProject("6.0", "inversify60"),
  inversifyProject("7.6", "inversify76"),
  inversifyProject("8.0", "inversify80"),
  project("tsyringe 4.7", "packages/tsyringe", { tsyringe: "tsyringe47" }),
  project("awilix 8", "packages/awilix", { awilix: "awilix8" }),
  project("nest 11.0", "packages/nestjs", from("nest-11.0", NEST)),
  reactVariant("react 18 hidden", "property,rule", from("react-18", REACT), hideFields),
  reactVariant("react next hidden", "property,rule", ON_NEXT, hideFields),
];

// The tests import the built packages, as users do. An older major is an alias of the same name.
export default defineConfig({
  test: {
    // The default leaves one core idle, which on a small machine is half of it.
    maxWorkers: "100%",
    projects: [
      project("core", "packages/core"),
      project("conformance", "packages/conformance"),
      inversifyProject("6", "inversify6"),
      inversifyProject("7", "inversify7"),
      inversifyProject("8", "inversify"),
      project("tsyringe 4", "packages/tsyringe"),
      project("awilix 12", "packages/awilix", { awilix: "awilix12" }),
      project("awilix 13", "packages/awilix", { awilix: "awilix13" }),
      project("awilix 14", "packages/awilix"),
      project("react 18", "packages/react", from("react-18", REACT)),
      project("react 19", "packages/react"),
      ...REACT_VARIANTS,
      project("nest 11", "packages/nestjs", from("nest-11", NEST)),
      project("nest 12", "packages/nestjs"),
      project("angular 20", "packages/angular", ANGULAR_20),
      project("angular 21", "packages/angular"),
      project("vue", "packages/vue"),
      project("server", "packages/server"),
      project("cli", "packages/cli"),
      project("examples", "examples/*"),
      project("integration", "tests/integration"),
      ...(process.env.EXTENDED ? EXTENDED : []),
    ],
  },
});
