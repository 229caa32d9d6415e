import { describe, expect, test } from "vitest";
import { createProject } from "../../packages/cli/test/migrate-support.js";
import { TRACE } from "./application.js";
import { expectSameWhenFinished } from "./finishing.js";
import { shopFor } from "./shop.js";

describe.concurrent.each([6, 7, 8])("on Inversify %i", (major) => {
  test.each([
    ["an application", false],
    ["a migrated application", true],
  ])("%s finishes, and behaves as before", async (_, isMigratedFirst) => {
    const project = createProject(shopFor(major), {
      major,
      options: { declaration: isMigratedFirst },
    });
    const { printed, sources, report } = await expectSameWhenFinished(project, { isMigratedFirst });
    if (process.env.SHOW) console.log(sources);
    for (const event of ["pool made", "mailer started", "mailer closed", "audit deactivated"])
      expect(printed).toContain(event);
    expect(sources).not.toMatch(/@inject|TYPES|\bas (any|unknown|never)\b|@ts-/);
    expect(report.removable).toMatchObject({
      dependencies: ["inversify", "reflect-metadata"],
      compilerOptions: ["experimentalDecorators", "emitDecoratorMetadata"],
    });
  });
});

const PRELUDE = `import "reflect-metadata";
import { Container, ContainerModule, inject, injectable, optional } from "inversify";
import { describe } from "./trace.js";
declare const console: { log(text: string): void };
const show = (...values: unknown[]): void => console.log(JSON.stringify(describe(values)));
`;

/** What each shows, its files, and a pattern that the finished code must have. */
const CASES = [
  [
    "a key is external if it is bound only sometimes, and something asks whether it is",
    {
      main: `@injectable() class Cache {}
@injectable() class Admin { constructor(readonly cache: Cache) {} }
@injectable() class Page { @inject(Cache) @optional() cache?: Cache; }
for (const isOn of [true, false]) {
  const container = new Container();
  container.bind(Admin).toSelf();
  container.bind(Page).toSelf();
  if (isOn) container.bind(Cache).toSelf();
  show(container.isBound(Cache), container.get(Page));
}`,
    },
    /cacheWire = externalWireOf<Cache>/,
  ],
  [
    "a class that is declared below its consumer's binding is imported as an external",
    {
      main: `const container = new Container();
@injectable() class Page { @inject("db") db!: object; }
container.bind(Page).toSelf();
@injectable() class Db {}
container.bind("db").to(Db);
show(container.get(Page));`,
    },
    /token: dbWire.type.symbol/,
  ],
  [
    "one key in two unrelated containers is two wires",
    {
      main: `@injectable() class Web { web = 1; }
@injectable() class Cli { cli = 1; }
@injectable() class Site { @inject("output") output!: Web; }
@injectable() class Tool { @inject("output") output!: Cli; }

const first = new Container();
first.bind("output").to(Web);
first.bind(Site).toSelf();
const second = new Container();
second.bind("output").to(Cli);
second.bind(Tool).toSelf();
show(first.get(Site), second.get(Tool));`,
    },
    /output: cliWire/,
  ],
  [
    "autobound classes get wires",
    {
      main: `@injectable() class Db {}
@injectable() class Orders { constructor(readonly db: Db, @inject("url") readonly url: string) {} }
const container = new Container({ autobind: true, defaultScope: "Singleton" });
container.bind("url").toConstantValue("local");
const plain = new Container();
plain.bind("db").toDynamicValue((context) => context.get(Db, { autobind: true }));
show(container.get(Orders), container.get(Db), plain.get("db"), plain.get("db"));`,
    },
    /classWireOf\(Orders, \[dbWire, urlWire\]\)/,
  ],
  [
    "a function that takes a key takes a wire",
    {
      main: `import type { ServiceIdentifier } from "inversify";
interface Locator { get<T>(key: ServiceIdentifier<T>): T; pick<T>(key: ServiceIdentifier<T>, name: string): T }
@injectable() class Db { db = 1; }
class App implements Locator {
  readonly #container = new Container();
  constructor() {
    this.#container.bind(Db).toSelf().inSingletonScope();
    this.#container.bind("port").toConstantValue(80).whenNamed("http");
    this.#container.bind("port").toConstantValue(443).whenNamed("https");
  }
  get<T>(key: ServiceIdentifier<T>): T { return this.#container.get(key); }
  pick<T>(key: ServiceIdentifier<T>, name: string): T { return this.#container.get(key, { name }); }
}
const app: Locator = new App();
show(app.get(Db).db, app.pick<number>("port", "https"));`,
    },
    /get<T>\(key: TypeWire<T>\): T;/,
  ],
  [
    "a class that asks the container itself leaves no import circle",
    {
      holder: `import type { Container } from "inversify";\nexport const holder: { container?: Container } = {};`,
      clock: `import { injectable } from "inversify";\n@injectable() export class Clock {}`,
      job: `import { injectable } from "inversify";
import { holder } from "./holder.js";
@injectable() export class Job { run() { return [holder.container?.get<object>("clock"), holder.container?.get<object>("job")]; } }`,
      main: `import { Clock } from "./clock.js";
import { holder } from "./holder.js";
import { Job } from "./job.js";
const container = (holder.container = new Container());
container.bind("clock").to(Clock).inSingletonScope();
container.bind("job").to(Job).inSingletonScope();
show(container.get<Job>("job").run());`,
    },
    /clockWire = classWireOf.*jobWire = externalWireOf/s,
  ],
  [
    "two services that reach each other through a factory are annotated",
    {
      main: `@injectable() class Child { @inject("parent") parent!: object; }
@injectable() class Parent { @inject("children") make!: () => Child; }
const container = new Container();
container.bind("parent").to(Parent).inSingletonScope();
container.bind(Child).toSelf();
container.bind<() => Child>("children").toFactory((context) => () => context.get(Child));
show(container.get<Parent>("parent").make());`,
    },
    /childrenWire: TypeWire<\(\) => Child>/,
  ],
  [
    "the container can be a service, and modules can be a list",
    {
      main: `@injectable() class Router { @inject(Container) container!: Container; route() { return this.container.getAll<string>("page"); } }
const pageOf = (name: string) => new ContainerModule(({ bind }) => { bind("page").toConstantValue(name); });
function create(...modules: ContainerModule[]): Container {
  const container = new Container();
  container.load(...modules);
  container.bind(Container).toConstantValue(container);
  container.bind(Router).toSelf();
  return container;
}
show(create(pageOf("a"), pageOf("b"), pageOf("a")).get(Router).route());`,
    },
    /modules: Applicable\[\]/,
  ],
  [
    "a lookup that follows an await still waits for it",
    {
      main: `let isMigrated = false;
@injectable() class Repo { readonly sawSchema = isMigrated; }
const container = new Container();
container.bind(Repo).toSelf();
container.bind("version").toDynamicValue(async () => { await null; await null; return (isMigrated = true); });
container.bind("app").toDynamicValue(async (context) => {
  const version = await context.getAsync<boolean>("version");
  return [version, await context.getAsync(Repo)];
});
show(await container.getAsync("app"));`,
    },
    /lazy\(\(\) => repoWire\)/,
  ],
  [
    "a module of keys that also does something is still loaded",
    {
      settings: "export const settings: string[] = [];",
      keys: `import { settings } from "./settings.js";\nsettings.push("loaded");\nexport const URL = Symbol();`,
      index: `export { URL } from "./keys.js";`,
      main: `import { URL } from "./index.js";
import { settings } from "./settings.js";
const container = new Container();
container.bind(URL).toDynamicValue(() => settings);
show(container.get(URL));`,
    },
    /import ".\/keys.js"/,
  ],
  [
    "so is one with a static block, behind an export *",
    {
      settings: "export const settings: string[] = [];",
      keys: `import { settings } from "./settings.js";\nclass Boot { static { settings.push("loaded"); } }\nexport const URL = Symbol();`,
      script: `(globalThis as { mark?: number }).mark = 1;\nexport const MARK = Symbol();`,
      index: `export * from "./keys.js";\nexport * from "./script.js";`,
      main: `import { MARK, URL } from "./index.js";
import { settings } from "./settings.js";
const container = new Container();
container.bind(URL).toDynamicValue(() => settings);
container.bind(MARK).toDynamicValue(() => (globalThis as { mark?: number }).mark);
show(container.get(URL), container.get(MARK));`,
    },
    /import ".\/index.js"/,
  ],
  [
    "a value may be undefined",
    {
      main: `@injectable() class Http { constructor(@inject("proxy") readonly proxy: string | undefined) {} }
const container = new Container();
container.bind("proxy").toConstantValue(["a"].find((it) => it === "b"));
container.bind(Http).toSelf();
show(container.get(Http));`,
    },
    /externalWireOf<string \| undefined>/,
  ],
  [
    "a try still catches what a shutdown throws",
    {
      main: `async function stop(): Promise<void> {
  const container = new Container();
  container.bind("db").toDynamicValue(() => 1).inSingletonScope().onDeactivation(() => { throw new Error("stuck"); });
  container.get("db");
  try { container.unbindAll(); } catch { show("caught"); }
}
await stop();`,
    },
    /await container.dispose/,
  ],
];

test.concurrent.each(CASES)("%s", async (_, { main, ...others }, pattern) => {
  const files = Object.entries({ ...others, trace: TRACE, main: PRELUDE + main });
  const project = createProject(
    Object.fromEntries(files.map(([name, text]) => [`src/${name}.ts`, text])),
    {
      major: 8,
      options: { noUnusedLocals: false },
    },
  );
  expect((await expectSameWhenFinished(project)).sources).toMatch(pattern);
});

test.concurrent("a test's containers get the same wires, with its fakes in their place", async () => {
  const project = createProject({
    "src/api.ts": `import { inject, injectable } from "inversify";
@injectable() export class Http { get(url: string): string { return url; } close(): void {} }
@injectable() export class Api { @inject(Http) private http!: Http; @inject("url") private url!: string; load() { return this.http.get(this.url); } }`,
    "src/main.ts": `import { Container } from "inversify";
import { Api, Http } from "./api.js";
declare const console: { log(text: string): void };
const container = new Container();
container.bind(Http).toSelf().inSingletonScope();
container.bind(Api).toSelf().inSingletonScope();
container.bind("url").toConstantValue("real");
console.log("The application has started.");`,
    "src/api.test.ts": `import "reflect-metadata";
import { Container, injectable } from "inversify";
import { Api, Http } from "./api.js";
declare const console: { log(value: unknown): void };
function test(run: (container: Container) => unknown): void {
  const container = new Container();
  container.bind(Api).toSelf();
  container.bind("url").toConstantValue("fake");
  console.log(run(container));
}
test((container) => {
  container.bind<unknown>(Http).toConstantValue({ get: (url: string) => url.length });
  return [container.get(Api).load(), container.get(Api) === container.get(Api)];
});
test((container) => {
  @injectable() class Loud extends Http { override get(url: string) { return url.toUpperCase(); } }
  @injectable() class Probe { constructor(readonly api: Api) {} }
  container.bind(Http).to(Loud);
  container.bind(Probe).toSelf();
  container.rebind("url").toConstantValue("other");
  return container.get(Probe).api.load();
});`,
  });
  const { printed, sources } = await expectSameWhenFinished(project, { entry: "api.test" });
  expect(printed).toBe("[ 4, false ]\nOTHER\n");
  expect(sources.match(/classWireOf\(Api/g)).toHaveLength(1);
  expect(sources).toContain("url.length } as never)");
});

test.concurrent("a factory of Inversify 6 need not have the type that bind gave it", async () => {
  const project = createProject({
    "src/main.ts": `import "reflect-metadata";
import { Container, inject, injectable, type interfaces } from "inversify";
declare const console: { log(value: unknown): void };
@injectable() class Queue { @inject("jobs") make!: (id: string) => number; }
const container = new Container();
container.bind<interfaces.Factory<number>>("jobs").toFactory<number, [string]>(() => (id) => id.length);
container.bind(Queue).toSelf();
console.log(container.get(Queue).make("four"));`,
  });
  expect((await expectSameWhenFinished(project)).printed).toBe("4\n");
});
