import { expect, test } from "vitest";
import { createProject } from "../../packages/cli/test/migrate-support.js";
import { applicationFor } from "./application.js";

/** Runs a project, migrates it, and runs it again. It must compile and print the same. */
async function expectSameBehaviour(project) {
  expect(project.compile("before")).toBe("");
  const before = await project.node("before/main.js");
  expect([before.status, before.stderr]).toEqual([0, ""]);
  const bindings = await project.migrate();
  expect(bindings.filter(({ status }) => status !== "moved")).toEqual([]);
  expect(project.compile("after")).toBe("");
  const after = await project.node("after/main.js");
  expect([after.stderr, ...after.stdout.split("\n")]).toEqual(["", ...before.stdout.split("\n")]);
  return before.stdout;
}

test.concurrent.each([6, 7, 8])(
  "on Inversify %i every form moves, and behaves as before",
  async (major) => {
    const project = createProject(applicationFor(major), { major });
    const printed = await expectSameBehaviour(project);
    for (const event of [
      "settings made",
      "started with 3",
      "orders closed at eu",
      "logger closed",
    ]) {
      expect(printed).toContain(event);
    }
    const modules = project.read("src/modules.ts");
    expect(modules).not.toMatch(/\.to[A-Z(]|\.in\w+Scope\(|(context|container)\.get/);
    expect(modules).not.toMatch(/\bas (any|unknown|never|object)\b|@ts-/);
  },
);

test.concurrent("a callback's lookup starts afresh where scopes and parents can tell", async () => {
  const project = createProject({
    "src/main.ts": `
import "reflect-metadata";
import { Container, inject, injectable } from "inversify";
declare const console: { log(...values: unknown[]): void };

@injectable() class Work {}
@injectable() class Handler {
  constructor(readonly work: Work, @inject("side") readonly side: { work: Work; db: string }, @inject("db") readonly db: string) {}
}
const container = new Container();
container.bind(Work).toSelf().inRequestScope();
container.bind(Handler).toSelf();
container.bind("db").toConstantValue("handler's").whenAnyAncestorIs(Handler);
container.bind("db").toConstantValue("other").whenNoAncestorIs(Handler);
container.bind("side").toDynamicValue(({ container }) => ({ work: container.get(Work), db: container.get<string>("db") }));
const { work, side, db } = container.get(Handler);
console.log(work === side.work, db, side.db);
`,
  });
  expect(await expectSameBehaviour(project)).toBe("false handler's other\n");
});

test.concurrent("so it does where a container's default scope may be the request", async () => {
  const project = createProject({
    "src/main.ts": `
import "reflect-metadata";
import { Container, injectable } from "inversify";
declare const console: { log(...values: unknown[]): void };

@injectable() class Work {}
for (const defaultScope of ["Request", "Singleton"] as const) {
  const container = new Container({ defaultScope });
  container.bind(Work).toSelf();
  container.bind("same").toDynamicValue((it) => it.container.get(Work) === it.container.get(Work));
  console.log(container.get("same"));
}
`,
  });
  expect(await expectSameBehaviour(project)).toBe("false\ntrue\n");
});

test.concurrent("a wire is not defined before what it needs, nor after its use", async () => {
  const project = createProject({
    "src/a.ts": `
import { injectable } from "inversify";
import { module } from "./b.js";
@injectable() export class A {}
export const modules = [module];
`,
    "src/b.ts": `
import { ContainerModule } from "inversify";
import { A } from "./a.js";
export const module = new ContainerModule((bind) => {
  bind(A).toSelf();
});
`,
    "src/main.ts": `
import "reflect-metadata";
import { Container, ContainerModule, injectable } from "inversify";
import { A, modules } from "./a.js";
declare const console: { log(...values: unknown[]): void };

@injectable() class Early {}
const config = { port: 1 };
let mode = "first";
const local = new ContainerModule((bind) => {
  bind(Below).toSelf();
  bind("port").toConstantValue(config.port);
  bind("mode").toConstantValue(mode);
  for (const name of ["x", "y"]) bind("letter").toDynamicValue(() => name);
});
@injectable() class Below {}
config.port = 2;
mode = "second";

const container = create();
function create(): Container {
  const made = new Container();
  made.load(local, ...modules);
  made.bind(Early).toSelf();
  made.bind("pool").toConstantValue("old").onDeactivation(() => console.log("closed"));
  made.get("pool");
  made.rebind("pool").toConstantValue(console.log("opened"));
  return made;
}
console.log([A, Below, Early, "port", "mode"].map((key) => container.get(key)), container.getAll("letter"));
`,
  });
  expect(await expectSameBehaviour(project)).toBe(
    "closed\nopened\n[ A {}, Below {}, Early {}, 2, 'second' ] [ 'x', 'y' ]\n",
  );
});

test.concurrent.each(["commonjs", "module"])(
  "a %s library's classes are read from its JavaScript",
  async (type) => {
    const library = createProject(
      {
        "package.json": JSON.stringify({
          name: "kit",
          type,
          main: "index.js",
          dependencies: { inversify: "6" },
        }),
        "src/keys.ts": 'export const KIT = { Name: Symbol("Name") };',
        "src/index.ts": `
import { inject, injectable, named, postConstruct } from "inversify";
import { KIT } from "./keys.js";
export { KIT };
@injectable() export class Tool {}
@injectable() export class Base {
  @inject(KIT.Name) @named("short") protected name!: string;
  greeting = "";
  constructor(readonly tool: Tool, @inject("size") readonly size: number) {}
  @postConstruct() protected init(): void { this.greeting = \`hello \${this.name}\`; }
}`,
      },
      { options: { declaration: true } },
    );
    const project = createProject({
      "node_modules/kit/package.json": library.read("package.json"),
      "src/derived.ts": `
import { injectable } from "inversify";
import { Base } from "kit";
@injectable() export class Derived extends Base {}`,
      "src/module.ts": `
import { ContainerModule } from "inversify";
import { Derived } from "./derived.js";
export const module = new ContainerModule((bind) => bind(Derived).toSelf());`,
      "src/main.ts": `
import "reflect-metadata";
import { Container } from "inversify";
import { KIT, Tool } from "kit";
import { Derived } from "./derived.js";
import { module } from "./module.js";
declare const console: { log(...values: unknown[]): void };
const container = new Container();
container.load(module);
container.bind(Tool).toSelf();
container.bind("size").toConstantValue(2);
container.bind(KIT.Name).toConstantValue("ada").whenTargetNamed("short");
console.log(JSON.stringify(container.get(Derived)));`,
    });
    expect(library.compile(`../${project.folder.split(/[\\/]/).at(-1)}/node_modules/kit`)).toBe("");
    expect(await expectSameBehaviour(project)).toContain('"size":2,"greeting":"hello ada"');
    expect(project.read("src/module.ts")).toContain('import { KIT, Tool } from "kit";');
  },
);

test.concurrent("the wires run in another container, and check sees them", async () => {
  const project = createProject({
    "src/module.ts": `
import { ContainerModule, inject, injectable } from "inversify";
@injectable() class Db { constructor(@inject("url") readonly url: string) {} }
@injectable() export class Users { @inject("db") readonly db!: Db; @inject("region") readonly region!: string; }
export const module = new ContainerModule((bind) => {
  bind(Db).toSelf().inSingletonScope();
  bind("db").toService(Db);
  bind("url").toConstantValue("db://local");
  bind(Users).toSelf();
});`,
    "run.js": `
import "reflect-metadata";
import { externalWireOf, TypeWireContainer } from "@anywire/core";
const { module, Users, ...wires } = await import("./after/module.js");
const scope = new TypeWireContainer().createScope([...Object.values(wires), externalWireOf("region").withValue("eu")]);
console.log(JSON.stringify(wires.usersWire.getInstanceSync(scope)));`,
  });
  await project.migrate();
  expect(project.compile("after")).toBe("");
  expect(await project.node("run.js")).toMatchObject({
    stdout: '{"db":{"url":"db://local"},"region":"eu"}\n',
  });
  const { problems } = JSON.parse(
    (await project.anywire("check", "after/module.js", "--json")).stdout,
  );
  expect(problems.map(({ path }) => path)).toEqual([["Users", "region"]]);
});

test.concurrent.each([6, 7, 8])(
  "on Inversify %i a list with no bindings is refused, or is empty, as before",
  async (major) => {
    const source = `
import "reflect-metadata";
import { Container, decorate, inject, injectable, multiInject, optional } from "inversify";
declare const console: { log(...values: unknown[]): void };

@injectable() class Needs { constructor(@multiInject("guard") readonly guards: string[]) {} }
@injectable() class Accepts { constructor(@multiInject("guard") @optional() readonly guards: string[]) {} }
class Cast { constructor(readonly guards: string[]) {} }
decorate(injectable(), Cast);
decorate(inject("list") as ParameterDecorator, Cast, 0);
const container = new Container();
container.bind(Needs).toSelf();
container.bind(Accepts).toSelf();
container.bind(Cast).toSelf();
container.bind("list").toDynamicValue((context) => context${major === 6 ? ".container" : ""}.getAll<string>("guard"));
for (const Class of [Needs, Accepts, Cast]) {
  try {
    console.log(container.get<Needs>(Class).guards.length);
  } catch {
    console.log("refused");
  }
}
`;
    const printed = await expectSameBehaviour(createProject({ "src/main.ts": source }, { major }));
    expect(printed).toBe(major === 6 ? "refused\n0\nrefused\n" : "0\n0\n0\n");
  },
);
