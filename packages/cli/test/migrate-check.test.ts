import { beforeAll, expect, test } from "vitest";
import { createProject } from "./migrate-support.js";

const SERVICE = `@injectable() export class NAME {
  @inject("log") @optional() log?: string;
  constructor(@inject(KEYS.Db) @named("read") readonly db: string, @multiInject("plugin") readonly plugins: string[]) {}
  @postConstruct() start(): void {}
  @preDestroy() stop(): void {}
  other(): void {}
}`;

/** A class, an edit of it after its migration, and what the report must say. */
const EDITS = [
  [
    "Rekeyed",
    ["KEYS.Db", "KEYS.Other"],
    /Parameter 1 has @inject\(KEYS.Other\) @named\("read"\), but the wire gives it externalWireOf/,
  ],
  ["Renamed", ['"read"', '"write"'], /@named\("write"\)/],
  [
    "Required",
    ["@optional() ", ""],
    /Property log has @inject\("log"\), but the wire gives it optional/,
  ],
  [
    "Single",
    ["@multiInject", "@inject"],
    /Parameter 2 has @inject\("plugin"\), but the wire gives it allOf/,
  ],
  [
    "Longer",
    ["string[])", 'string[], @inject("n") readonly n?: number)'],
    /Parameter 3 .* gives it nothing/,
  ],
  ["Wider", ["other(): void {}", '@inject("n") n?: number;'], /Property n .* gives it nothing/],
  ["Narrower", ['@inject("log") @optional() ', ""], /Property log has no injection/],
  ["Bare", ['@inject(KEYS.Db) @named("read") ', ""], /Parameter 1 of Bare has no @inject/],
  [
    "Restarted",
    [/@postConstruct\(\) (.*)other/s, "$1@postConstruct() other"],
    /other has @postConstruct, but the wire's init/,
  ],
  ["Unstarted", ["@postConstruct() ", ""], /init calls start, which has no @postConstruct/],
  ["Unclosed", ["@preDestroy() ", ""], /dispose calls stop, which has no @preDestroy/],
];
const NAMES = [...EDITS.map(([name]) => name), "Respelt"];

const fileOf = (
  name,
) => `import { inject, injectable, multiInject, named, optional, postConstruct, preDestroy } from "inversify";
import { KEYS } from "./keys.js";
${SERVICE.replace("NAME", name)}`;
const project = createProject({
  "src/keys.ts": "export const KEYS = { Db: Symbol(), Other: Symbol() };",
  ...Object.fromEntries(NAMES.map((name) => [`src/${name}.ts`, fileOf(name)])),
  "src/main.ts": `import { ContainerModule } from "inversify";
${NAMES.map((name) => `import { ${name} } from "./${name}.js";`).join("\n")}
export const module = new ContainerModule((bind) => {
${NAMES.map((name) => `  bind(${name}).toSelf().inSingletonScope();`).join("\n")}
});`,
});

const check = () => project.anywire("migrate", ".", "--check");
const runs = {};
beforeAll(async () => {
  await project.migrate();
  runs.migrated = await check();
  for (const [name, edit] of EDITS) project.write(`src/${name}.ts`, fileOf(name).replace(...edit));
  project.write(
    "src/Respelt.ts",
    fileOf("Respelt").replace("KEYS.Db", "Db").replace("@injectable()", "const { Db } = KEYS;\n$&"),
  );
  runs.sources = project.sources();
  runs.edited = await check();
});

test("it passes right after a migration", () => {
  expect(runs.migrated).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Compared: 12 wires"),
  });
});

test("it fails after an edit, and changes nothing", () => {
  expect([runs.edited.status, project.sources()]).toEqual([1, runs.sources]);
});

test.each(EDITS)("it names the class %s and its wire", (name, _, message) => {
  const wire = `${name.toLowerCase()}Wire \\(src/main.ts:\\d+\\)`;
  const pattern = new RegExp(`^${name} \\(src/${name}.ts:3\\) and ${wire} disagree:\\n(.*)`, "m");
  expect(pattern.exec(runs.edited.stdout)?.[1]).toMatch(message);
});

test("another spelling of a key is no disagreement", () => {
  expect(runs.edited.stdout).not.toContain("Respelt");
});
