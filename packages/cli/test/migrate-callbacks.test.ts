import { beforeAll, expect, test } from "vitest";
import { createProject } from "./migrate-support.js";

const project = createProject(
  {
    "src/keys.ts": `export let TYPES = { Db: Symbol(), Job: Symbol(), Check: Symbol(), Inner: { Url: Symbol() } };\n`,
    "src/helpers.ts": `import type { ResolutionContext } from "inversify";
import { TYPES } from "./keys.js";

const PREFIX = "db at ";
export function makeDb(context: ResolutionContext): string {
  return context.get<string>(TYPES.Inner.Url);
}
export function makePrefixed(context: ResolutionContext): string {
  return PREFIX + context.get<string>(TYPES.Inner.Url);
}
export const factoryOf = <T>(key: symbol) => (context: ResolutionContext) => () => context.get<T>(key);
export function counting() {
  let count = 0;
  return (_context: ResolutionContext) => ++count;
}
`,
    "src/check.ts": `import { inject, injectable } from "inversify";
import { TYPES } from "./keys.js";
const { Inner: { Url } } = TYPES;
@injectable() export class Check { constructor(@inject(Url) readonly url: string) {} }
`,
    "src/main.ts": `import { Container } from "inversify";
import { Check } from "./check.js";
import { counting, factoryOf, makeDb, makePrefixed } from "./helpers.js";
import { TYPES } from "./keys.js";
declare const console: { log(...values: unknown[]): void };

const { Check: First } = TYPES;
const Second = TYPES.Check;

class Setup {
  constructor(private readonly identifier: string) {}
  fill(container: Container): void {
    container.bind(this.identifier).toDynamicValue(() => new Date(0).getTime());
  }
}

function create(): Container {
  const container = new Container();
  container.bind(TYPES.Inner.Url).toConstantValue("local");
  container.bind(TYPES.Db).toDynamicValue(makeDb);
  container.bind("prefixed").toDynamicValue(makePrefixed);
  container.bind<() => string>("dbs").toFactory(factoryOf<string>(TYPES.Db));
  container.bind("count").toDynamicValue(counting());
  container.bind(First).to(Check);
  container
    .bind(Second)
    .to(Check)
    .inSingletonScope();
  new Setup("time").fill(container);
  return container;
}
for (const it of [create(), create()])
  console.log(it.get("prefixed"), it.get<() => string>("dbs")(), it.get("count"), it.get("count"), it.getAll(TYPES.Check));
`,
  },
  { major: 8 },
);

const runs = [];
let main: string;
beforeAll(async () => {
  for (const stage of ["before", "after"]) {
    if (stage === "after") runs.bindings = await project.migrate();
    runs.push([project.compile(stage), await project.node(`${stage}/main.js`)]);
  }
  main = project.read("src/main.ts");
});

test("callbacks that are written elsewhere move, and do as they did", () => {
  expect(runs.bindings.map(({ status }) => status)).toEqual(Array(8).fill("moved"));
  expect(runs[0]).toEqual([
    "",
    { status: 0, stderr: "", stdout: expect.stringContaining("local 1 2") },
  ]);
  expect(runs[1]).toEqual(runs[0]);
});

test("their lookups become imports, and a helper that is left unused goes", () => {
  expect(main).toContain("imports: { url: externalWireOf<string>(TYPES.Inner.Url) }");
  expect(main).toContain("lazy(() => externalWireOf<string>(TYPES.Db))");
  expect(project.read("src/helpers.ts")).not.toMatch(/makeDb|factoryOf/);
});

test("one that needs its own module is called, and one with state is made once for each line", () => {
  expect(main).toContain("({ context }) => makePrefixed(context)");
  expect(main).toContain("const countCallback = counting();");
});

test("a key is one key under any name, so no wire of a list is exposed as it", () => {
  expect(main).not.toMatch(/exposedAs\((First|Second|TYPES.Check)\)/);
  expect(main).toContain("externalWireOf(TYPES.Inner.Url)]");
});

test("a chain takes one line, and a label says where its wire is from", () => {
  expect(main).toMatch(/\n {2}toWire\(container\.bind\(Second\), \w+\);\n/);
  expect(main).toContain('token: "Setup identifier"');
});
