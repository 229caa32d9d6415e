import { describe, expect, test } from "vitest";
import { APP } from "./cases.js";
import { COMPILERS, costOf, runCompiler } from "./compilers.js";
import { LARGE_PROGRAMS } from "./large-programs.js";

// Facts that remember their imports show here as an error, or as counts that are a hundred times
// larger. `npm run test:slow -- types` adds the oldest compiler, and the comparison with the main entry.

const [, newest] = COMPILERS;

test.each(LARGE_PROGRAMS)(
  "$name are checked",
  ({ checked, limit }) => {
    expect(costOf(newest, checked).instantiations).toBeLessThan(limit);
  },
  240_000,
);

describe.each(COMPILERS)("TypeScript $version", (compiler) => {
  // The oldest compiler has no such option.
  test.skipIf(compiler !== newest)("stated wires and groups suit isolatedDeclarations", () => {
    const source = `
      import { type CheckedGroup, type CheckedWire, type Needs, type ScopeNeeds, type Scoped, appOf, externalsOf,
        scopeExternalsOf, typeWireGroupOf, typeWireOf } from "@anywire/core/checked";
      export interface Env { url: string }
      export const user: CheckedWire<string, ScopeNeeds<{ user: string }>> = scopeExternalsOf<{ user: string }>()("user");
      export const link: CheckedWire<string, Needs<Env> | ScopeNeeds<{ user: string }> | Scoped> =
        typeWireOf({ token: "Link", scope: "scoped", imports: [externalsOf<Env>()("url"), user], createWith: (all) => all.join() });
      export const all: CheckedGroup<string, Needs<Env> | ScopeNeeds<{ user: string }> | Scoped> = typeWireGroupOf([link]);
      appOf([all], {});
      appOf([all], { url: "" }).createScope({});`;
    const flags = ["--declaration", "--isolatedDeclarations", "--noEmit", "--skipLibCheck"];
    const { output } = runCompiler(compiler, { "app.ts": source }, flags);
    expect(output.trim().split("\n")).toEqual([
      expect.stringContaining("nothing supplies 'url'"),
      expect.stringContaining("nothing supplies 'user'"),
    ]);
  });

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
