import { beforeAll, expect, test } from "vitest";
import { createProject } from "./migrate-support.js";

const PRELUDE = `import { Container, ContainerModule, inject, injectable, multiInject, postConstruct } from "inversify";
const K = Symbol(); const c = new Container();
@injectable() class Dep {} @injectable() class User { @inject(K) dep!: object; }`;

/** What stands in the way, on the last of its lines; what the report says; and the edit that it asks for. */
const CASES = [
  [
    "a singleton that holds a request-scoped service",
    "c.bind(K).to(Dep).inRequestScope();\nc.bind(User).toSelf().inSingletonScope();",
    /holds the request-scoped K .* Make it transient/,
    [".inSingletonScope()", ""],
  ],
  [
    "a callback that gets its own request-scoped service",
    'c.bind(K).to(Dep).inRequestScope();\nc.bind("a").toDynamicValue((it) => it.get(K));',
    /gets a K of its own/,
    [".inRequestScope()", ""],
  ],
  [
    "a singleton that a child's override reaches",
    "const child = new Container({ parent: c }); c.bind(K).to(Dep); child.bind(K).toConstantValue({});\nc.bind(User).toSelf().inSingletonScope(); child.get(User);",
    /child container asks for this singleton first.* bind it in that child too/,
    ["child.get", "child.bind(User).toSelf().inSingletonScope(); $&"],
  ],
  [
    "a rebind below a built singleton",
    "c.bind(K).to(Dep); c.bind(User).toSelf().inSingletonScope(); c.get(User);\nc.rebind(K).toConstantValue({});",
    /User is built above .* change before/,
    [/(c.get\(User\);)\n(.*)/, "$2 $1"],
  ],
  [
    "a child's list",
    "const child = new Container({ parent: c }); c.bind(K).to(Dep); child.getAll(K);\nchild.bind(K).to(Dep);",
    /hide its parent's.* a key of its own/,
    [/(child\.\w+)\(K\)/g, '$1("own")'],
  ],
  [
    "a list that is rebound",
    "c.bind(K).to(Dep); c.bind(K).toConstantValue({}); c.getAll(K);\nc.rebind(K).to(Dep);",
    /cannot be emptied/,
    [/c.bind\(K\).*?; c.getAll\(K\);\nc.rebind/, "c.getAll(K); c.bind"],
  ],
  [
    "a cycle",
    "c.bind(K).to(User);",
    /K -> K inject each other/,
    [
      "c.bind(K).to(User);",
      "c.bind(User).toSelf(); c.bind(K).toFactory((it) => () => it.get(User));",
    ],
  ],
  [
    "a container that is used after its shutdown",
    "c.bind(K).to(Dep);\nc.unbindAll(); c.bind(K).to(Dep);",
    /used again after unbindAll/,
    ["; c.bind(K)", "; new Container().bind(K)"],
  ],
  [
    "an unbind below a built singleton",
    "c.bind(K).to(Dep); c.bind(User).toSelf().inSingletonScope(); c.get(User);\nc.unbind(K);",
    /User is built above/,
    [/(c.get\(User\);)\n(.*)/, "$2 c.bind(K).to(Dep); $1"],
  ],
  [
    "a factory that may outlive its child",
    "c.bind(Dep).toSelf(); c.bind(K).toDynamicValue((it) => () => it.get(Dep)); const child = new Container({ parent: c }); child.get(K);\nchild.unbindAll();",
    /after this child has closed.* toFactory/,
    ["(K).toDynamicValue", "<() => Dep>(K).toFactory"],
  ],
  [
    "a synchronous shutdown in a try",
    "try { c.unbindAll(); } catch {}",
    /Await the asynchronous form/,
    ["c.unbindAll", "await c.unbindAllAsync"],
  ],
  [
    "a test's container that is shared by all",
    "declare function afterEach(hook: () => void): void;\nafterEach(() => c.unbindAll());",
    /used again after unbindAll/,
    [
      "afterEach(() => c.",
      "function create() { return new Container(); } const own = create(); afterEach(() => own.",
    ],
  ],
  [
    "a shutdown in a function that is called in a try",
    "try { stop(); } catch {}\nfunction stop() { c.unbindAll(); }",
    /Await the asynchronous form/,
    [
      /stop\(\);(.*)function stop\(\) \{ c.unbindAll/s,
      "await stop();$1async function stop() { await c.unbindAllAsync",
    ],
  ],
  [
    "a shutdown in a try, in a function that must stay synchronous",
    "try { stop(); } catch {}\nfunction stop() { c.unbindAll(); }",
    /write void before that form/,
    ["c.unbindAll", "void c.unbindAllAsync"],
  ],
  [
    "a synchronous rebind in a try",
    "c.bind(K).to(Dep);\ntry { c.rebind(K).to(Dep); } catch {}",
    /Await the asynchronous form/,
    ["c.rebind(K)", "(await c.rebindAsync(K))"],
  ],
  ["a snapshot", "c.snapshot();", /container for each test/, ["c.snapshot();", ""]],
  [
    "a constraint that is a function",
    "c.bind(K).to(Dep).when(() => Date.now() > 0);",
    /Decide with an if/,
    [/(.*)\.when\(\(\) => (.*)\);/, "if ($2) $1;"],
  ],
  [
    "a constraint on ancestors",
    "c.bind(K).to(Dep).whenAnyAncestorIs(User);",
    /Give the binding a name/,
    ["whenAnyAncestorIs(User)", 'whenNamed("a")'],
  ],
  [
    "an activation handler",
    "c.bind(K).to(Dep).onActivation((_, it) => it);",
    /no onActivation/,
    [/to\(Dep\).*/, "toDynamicValue(() => new Dep());"],
  ],
  [
    "a key that is bound at run time",
    'for (const key of ["a", "b"]) c.bind(key).to(Dep);',
    /each key on a line of its own/,
    [/for.*/, 'c.bind("a").to(Dep); c.bind("b").to(Dep);'],
  ],
  [
    "a key that is looked up at run time",
    "c.bind(K).to(Dep);\nc.get(String(Date.now()));",
    /may be any key/,
    ["String(Date.now())", "K"],
  ],
  [
    "a container whose type is any",
    "c.bind(K).to(Dep); const loose: any = c;\nloose.get(K);",
    /Declare it as Container/,
    ["any", "Container"],
  ],
  [
    "a subclass of Container",
    "export class Mine extends Container {}",
    /Use a plain container/,
    [/export class.*/, ""],
  ],
  [
    "a binding that the first stage keeps",
    "@injectable() class Bare { constructor(readonly name: string) {} }\nc.bind(Bare).toSelf();",
    /no @inject/,
    ["readonly name", '@inject("name") $&'],
  ],
];

const filesOf = (edit) =>
  Object.fromEntries(
    CASES.map((each, at) => [`src/case-${at}.ts`, `${PRELUDE}\n${edit(each)}\nexport {};\n`]),
  );
const setting = { major: 8, options: { noUnusedLocals: false } };

const project = createProject(
  filesOf(([, code]) => code),
  setting,
);
let refusal: { status: number; stdout: string };
beforeAll(async () => {
  refusal = await project.anywire("migrate", ".", "--finish", "--write");
});

test("with an obstacle, it exits with 1 and changes no file", () => {
  expect(refusal.status).toBe(1);
  expect(refusal.stdout).toContain(
    `\n${CASES.length} obstacles in the way. No file was changed.\n`,
  );
  for (const [name, text] of Object.entries(filesOf(([, code]) => code)))
    expect(project.read(name)).toBe(text);
});

test.each(CASES.map((each, at) => [...each, at]))(
  "%s is listed at its line",
  (_, code, message, _edit, at) => {
    const line = 3 + code.split("\n").length;
    const entry = new RegExp(`^src/case-${at}.ts:(\\d+)\\n(.*)`, "m").exec(refusal.stdout);
    expect(entry?.slice(1)).toEqual([String(line), expect.stringMatching(message)]);
  },
);

test("each is removed by the step that it names", async () => {
  const mended = createProject(
    filesOf(([, code, , edit]) => code.replace(...edit)),
    setting,
  );
  expect((await mended.finish()).obstacles).toEqual([]);
  mended.uninstallInversify();
  expect(mended.compile("out")).toBe("");
});

test("a consumer and a binding whose types do not fit are an obstacle, at the consumer's binding", async () => {
  const code =
    '@injectable() class Page { @inject("port") port!: string; }\nc.bind("port").toConstantValue(80);\nc.bind(Page).toSelf();';
  const { obstacles } = await createProject(
    { "src/a.ts": `${PRELUDE}\n${code}` },
    setting,
  ).finish();
  expect(obstacles).toEqual([
    { file: "src/a.ts", line: 6, message: expect.stringMatching(/at port: .*'number'.*'string'/) },
  ]);
});
