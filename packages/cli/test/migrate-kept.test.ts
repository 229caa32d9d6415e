import { beforeAll, expect, test } from "vitest";
import { createProject } from "./migrate-support.js";

const PRELUDE = `import { ContainerModule, inject, injectable, type interfaces, optional, unmanaged } from "inversify";
export const used = [inject, injectable, optional, unmanaged];
export type Context = interfaces.Context;`;

/** A name, what the file declares, the line that must stay, and what the reason must say. */
const CASES = [
  [
    "a class that is a parameter",
    "",
    "((Class: new () => object) => { bind(Class).toSelf(); })(Object);",
    /Class is known only at run time.*toWire/,
  ],
  [
    "a decorator that wraps inject",
    'const injectDb = () => inject("db"); @injectable() class A { @injectDb() db: unknown; }',
    "bind(A).toSelf();",
    /@injectDb\(\), which may inject/,
  ],
  [
    "a mixin",
    "const mix = (Base: new () => object) => class extends Base {}; @injectable() class A extends mix(Object) {}",
    "bind(A).toSelf();",
    /inherits from mix\(Object\)/,
  ],
  [
    "a parameter with no key",
    "@injectable() class A { constructor(readonly name: string) {} }",
    "bind(A).toSelf();",
    /Parameter 1 of A has no @inject/,
  ],
  [
    "an unmanaged parameter before an injected one",
    '@injectable() class A { constructor(@unmanaged() readonly a: string, @inject("b") readonly b?: string) {} }',
    "bind(A).toSelf();",
    /Parameter 1 of A is @unmanaged/,
  ],
  [
    "a computed key",
    '@injectable() class A { @inject("a".repeat(2)) b: unknown; }',
    "bind(A).toSelf();",
    /"a".repeat\(2\), cannot be repeated/,
  ],
  [
    "a key that is not exported",
    'import { Hidden } from "./hidden.js";',
    "bind(Hidden).toSelf();",
    /SECRET cannot be imported from src\/hidden.ts. Export it/,
  ],
  [
    "a key whose module imports this one",
    'import { Circular } from "./circular.js";',
    "bind(Circular).toSelf();",
    /LOOP from src\/loop.ts would make a circular import/,
  ],
  [
    "a scope that is set later",
    "@injectable() class A {}",
    "const syntax = bind(A).toSelf(); syntax.inSingletonScope();",
    /scope may be set elsewhere/,
  ],
  [
    "a target that is set later",
    "",
    'const to = bind("a"); to.toConstantValue(1);',
    /decided elsewhere/,
  ],
  [
    "a lookup of a key that the caller chooses",
    "",
    'bind("a").toFactory((context) => (key: string) => context.container.get(key));',
    /chooses what to look up at run time/,
  ],
  [
    "a guarded lookup",
    "",
    'bind("a").toDynamicValue(({ container }) => container.isBound("b") && container.get("b"));',
    /bound late or never/,
  ],
  [
    "a lookup in a captured container",
    'import { Container } from "inversify"; const root = new Container();',
    'bind("a").toDynamicValue(() => root.get("b"));',
    /root.get\("b"\) asks a captured container/,
  ],
  [
    "a class whose types are not true",
    "@injectable() class B { b = 1; } @injectable() class A { constructor(@inject(B) readonly b: string) {} }",
    "bind(A).toSelf();",
    /would not compile: .*'B'.*'string'/,
  ],
  [
    "an untyped bind",
    "",
    '(({ bind }: any) => bind("a").toConstantValue(1))({ bind });',
    /type is any/,
  ],
];

const circular = `case-${CASES.findIndex(([name]) => name.includes("imports this one"))}`;
const project = createProject({
  ...Object.fromEntries(
    CASES.map(([, declarations, line], index) => [
      `src/case-${index}.ts`,
      `${PRELUDE}\n${declarations}\nexport const module = new ContainerModule((bind) => {\n  ${line}\n  bind("next").toConstantValue(1);\n});\n`,
    ]),
  ),
  "src/hidden.ts": `import { inject, injectable } from "inversify";
const SECRET = Symbol();
@injectable() export class Hidden { @inject(SECRET) secret: unknown; }`,
  "src/circular.ts": `import { inject, injectable } from "inversify";
import { LOOP } from "./loop.js";
@injectable() export class Circular { @inject(LOOP) loop: unknown; }`,
  "src/loop.ts": `import { module } from "./${circular}.js";
export const LOOP = Symbol();
export const modules = () => [module];`,
  "src/harmless.ts": `import { ContainerModule, injectable } from "inversify";
const logged = (): MethodDecorator => () => {};
@injectable() class A { @logged() run(): void {} }
export const wrong: string = 1;
export const module = new ContainerModule((bind) => bind(A).toSelf());`,
  "src/latin.ts": Buffer.from(
    'import { Container } from "inversify";\nnew Container().bind("caf\xe9").toConstantValue(1);',
    "latin1",
  ),
});

let bindings: { file: string; line: number; status: string; reason?: string }[];
beforeAll(async () => {
  bindings = await project.migrate();
});
const entriesOf = (name) => bindings.filter(({ file }) => file === `src/${name}.ts`);

test.each(CASES.map((each, index) => [...each, `case-${index}`]))(
  "%s is kept with a reason, and the next line moves",
  (_, _declarations, line, reason, name) => {
    expect(entriesOf(name)).toMatchObject([
      { line: 6, status: "kept", reason: expect.stringMatching(reason) },
      { line: 7, status: "moved", key: '"next"' },
    ]);
    expect(project.read(`src/${name}.ts`)).toContain(`\n  ${line}\n`);
  },
);

test("a decorator that injects nothing, or an old type error, keeps nothing", () => {
  expect(entriesOf("harmless")).toMatchObject([{ status: "moved" }]);
  expect(project.compile("out").match(/error TS\d+/g)).toEqual(["error TS2322"]);
});

test("a file that is not UTF-8 is not rewritten", () => {
  expect(entriesOf("latin")[0].reason).toContain("not UTF-8");
});
