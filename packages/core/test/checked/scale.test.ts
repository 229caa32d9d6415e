import { describe, expect, test } from "vitest";
import { APP } from "./cases.js";
import { COMPILERS, costOf, runCompiler } from "./compilers.js";
import { LARGE_PROGRAMS } from "./large-programs.js";

// Counts stand in for time, which `time.js` measures. Facts that remember their imports show here
// as an error, or as counts that are a hundred times larger.

const [oldest, newest] = COMPILERS;

describe.each(LARGE_PROGRAMS)("$name", ({ main, checked }) => {
  test("cost little more to check than under the main entry", () => {
    const [before, after] = [main, checked].map((source) => costOf(newest, source));
    expect(after.types / before.types).toBeLessThan(2);
    // Most of those added are visits to a fact that come back with it unchanged.
    expect(after.instantiations / before.instantiations).toBeLessThan(12);
  }, 240_000);

  test("stay within the oldest compiler's limits", () => {
    expect(costOf(oldest, checked).instantiations).toBeLessThan(1_000_000);
  }, 240_000);
});

describe.each(COMPILERS)("TypeScript $version", (compiler) => {
  test("a declaration names a wire's facts, and not its imports", () => {
    const source = `${APP}
      export const replaced = [repo.withValue(null as never), db.withCreator(async () => fake), user.withValue(""),
        session.withScope("singleton").exposedAs("session"), mockOf(repo, {}), asIs(db), lazy(() => session),
        optional(user), typeWireGroupOf([repo]).withExtraWires([unit]), collectionOf<Db>("Dbs").add(db)] as const;
      export const scope = app.createScope({ user: "a" });`;
    const flags = ["--declaration", "--emitDeclarationOnly", "--skipLibCheck"];
    const { output, written } = runCompiler(compiler, { "app.ts": source }, flags, ["app.d.ts"]);
    expect(output).toBe("");
    const declarations = written[0].split("export declare const ");
    const session = declarations.find((it) => it.startsWith("session:"));
    expect(session.match(/CheckedWire/g)).toHaveLength(1);
    expect(session).toContain('Async<"Db">');
    expect(written[0]).not.toMatch(/\.\.\/|any\b/);
  });
});
