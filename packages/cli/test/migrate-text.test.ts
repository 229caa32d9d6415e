import { beforeAll, expect, test } from "vitest";
import { createProject } from "./migrate-support.js";

// One project holds every case, a file each, since a run's time is mostly the compiler's start.
const project = createProject(
  {
    "src/keys.ts": `export const LOG = Symbol("Log");\nexport const URL_KEY = "url";\n`,
    "src/services.ts": `import { inject, injectable, named, optional } from "inversify";
import { LOG, URL_KEY } from "./keys.js";
@injectable() export class Clock {}
@injectable() export class Mailer {
  @inject(LOG) @named("mail") @optional() protected log?: string[];
  constructor(@inject(URL_KEY) readonly url: string, readonly clock: Clock) {}
}
`,
    "src/plain.ts": `// Licence.

import { ContainerModule } from "inversify";
import { Mailer } from "./services.js";

/** Sends mail. */
export const mail = new ContainerModule((bind) => {
  // One for the application.
  bind(Mailer).toSelf().inSingletonScope(); // See the handbook.
});
`,
    "src/windows.ts": `\uFEFFimport {ContainerModule} from 'inversify'

export const windows = new ContainerModule(bind => {
\tbind('banner').toDynamicValue(({container}) => {
\t\tconst name = container.get<string>('name')
\t\treturn \`Hello,
\t\t\${name}\`
\t}).inSingletonScope()
})`.replaceAll("\n", "\r\n"),
    "src/comments.ts": `import { ContainerModule } from "inversify";
import { Clock } from "./services.js";

export const commented = new ContainerModule((bind, _unbind, isBound) => {
  bind("timer") // one
    /* two */ .to(Clock /* three */)
    // four
    .inSingletonScope()
    // five
    .whenTargetNamed("fast");
  if (!isBound("list")) bind("list").toConstantValue(/* six */ [1]);
  else
    bind("other").toConstantValue([2]);
  isBound("set") || bind("set").toConstantValue(new Set());
});
`,
    "src/clashes.ts": `import { ContainerModule, type interfaces, named, optional } from "inversify";
import type { Clock } from "./services.js";
import { Mailer } from "./services.js";

export const LOG = [named, optional];
export const mailerWire: Clock | undefined = undefined;
export const clashes = new ContainerModule((bind) => {
  bind("post").to(Mailer).inSingletonScope();
  bind("n").toDynamicValue((context: interfaces.Context) => context.container.get<number>("m") + 1).inSingletonScope();
});
`,
    "src/typed.ts": `import type { Container } from "inversify";

export const Greeter = Symbol("Greeter");
export type Greeter = (name: string) => string;
export function bindGreeter(container: Container): void {
  container.bind<Greeter>(Greeter).toDynamicValue(() => (name) => name.trim()).inSingletonScope();
}
`,
    ...Object.fromEntries(
      ["left", "right"].map((name) => [
        `src/${name}.ts`,
        `import { ContainerModule } from "inversify";
import { Clock } from "./services.js";
export const ${name} = new ContainerModule((bind) => bind("${name}").to(Clock).inSingletonScope());
`,
      ]),
    ),
    "src/index.ts": `export * from "./left.js";\nexport * from "./right.js";\n`,
    "src/unrelated.ts": `const bind = (key: string) => ({ to: (value: number) => key + value });
export const texts = [bind("a").to(1), String.prototype.trim.bind("a")];
`,
  },
  { options: { declaration: true } },
);

let before: Record<string, string>;
let after: Record<string, string>;
let bindings: { file: string; status: string }[];
beforeAll(async () => {
  before = project.sources();
  bindings = await project.migrate();
  after = project.sources();
});

test("every binding moves, the result compiles, and other files are untouched", () => {
  expect(bindings.map(({ status }) => status)).toEqual(Array(11).fill("moved"));
  expect(project.compile("out")).toBe("");
  for (const name of ["keys.ts", "services.ts", "index.ts", "unrelated.ts"]) {
    expect(after[name]).toBe(before[name]);
  }
});

test("a wire is named after its class, lists its imports, and is bound where the line stood", () => {
  expect(after["plain.ts"]).toMatchInlineSnapshot(`
    "// Licence.

    import { ContainerModule } from "inversify";
    import { Mailer, Clock } from "./services.js";
    import { classWireOf, externalWireOf, optional } from "@anywire/core";
    import { named, toWire } from "@anywire/inversify";
    import { LOG, URL_KEY } from "./keys.js";

    export const mailerWire = classWireOf(
      Mailer,
      [externalWireOf(URL_KEY), externalWireOf(Clock)],
      {
        properties: { log: optional(externalWireOf(named(LOG, "mail"))) },
      },
    ).exposedAs(Mailer);

    /** Sends mail. */
    export const mail = new ContainerModule((bind) => {
      // One for the application.
      toWire(bind(Mailer), mailerWire); // See the handbook.
    });
    "
  `);
});

test("the byte-order mark, line ends, quotes, tabs and a template's own text are kept", () => {
  expect(after["windows.ts"]).not.toMatch(/[^\r]\n/);
  expect(
    after["windows.ts"].replace("\uFEFF", "<mark>").replaceAll("\r", "").replaceAll("\t", "→"),
  ).toMatchInlineSnapshot(`
    "<mark>import {ContainerModule} from 'inversify'
    import {externalWireOf, typeWireOf} from '@anywire/core'
    import {toWire} from '@anywire/inversify'

    export const bannerWire = typeWireOf({
    →token: 'banner',
    →imports: {name: externalWireOf<string>('name')},
    →createWith: ({name}) => {
    →→return \`Hello,
    →→\${name}\`
    →}
    }).exposedAs('banner')

    export const windows = new ContainerModule(bind => {
    →toWire(bind('banner'), bannerWire)
    })"
  `);
});

test("comments and guards are kept", () => {
  expect(after["comments.ts"]).toMatchInlineSnapshot(`
    "import { ContainerModule } from "inversify";
    import { Clock } from "./services.js";
    import { classWireOf, valueWireOf } from "@anywire/core";
    import { toWire } from "@anywire/inversify";

    export const clockWire = classWireOf(Clock, []);

    export const commented = new ContainerModule((bind, _unbind, isBound) => {
      // one
      /* two */
      /* three */
      // four
      toWire(bind("timer"), clockWire)
        // five
        .whenTargetNamed("fast");
      if (!isBound("list")) {
        /* six */
        const listWire = valueWireOf([1], { token: "list" });
        toWire(bind("list"), listWire);
      } else {
        const otherWire = valueWireOf([2], { token: "other" });
        toWire(bind("other"), otherWire);
      }
      isBound("set") || toWire(bind("set"), valueWireOf(new Set(), { token: "set" }));
    });
    "
  `);
});

test("imports avoid the file's names, and those that are no longer used go", () => {
  expect(after["clashes.ts"]).toMatchInlineSnapshot(`
    "import { ContainerModule, named, optional } from "inversify";
    import { Mailer, Clock } from "./services.js";
    import { classWireOf, externalWireOf, optional as optionalWire, typeWireOf } from "@anywire/core";
    import { named as namedKey, toWire } from "@anywire/inversify";
    import { LOG as KEYS_LOG, URL_KEY } from "./keys.js";

    export const LOG = [named, optional];
    export const mailerWire: Clock | undefined = undefined;
    export const postWire = classWireOf(Mailer, [externalWireOf(URL_KEY), externalWireOf(Clock)], {
      properties: { log: optionalWire(externalWireOf(namedKey(KEYS_LOG, "mail"))) }
    }).exposedAs("post");

    export const nWire = typeWireOf({
      token: "n",
      imports: { m: externalWireOf<number>("m") },
      createWith: ({ m }) => m + 1
    }).exposedAs("n");

    export const clashes = new ContainerModule((bind) => {
      toWire(bind("post"), postWire);
      toWire(bind("n"), nWire);
    });
    "
  `);
});

test("a type that bind gave to a callback is written out", () => {
  expect(after["typed.ts"]).toContain("creator: (): Greeter => (name) => name.trim()");
});

test("a module that an index gathers with export * exports no wire", () => {
  expect(after["left.ts"]).toMatch(/^const clockWire =/m);
  expect(after["right.ts"]).toMatch(/^const clockWire =/m);
});

test("a second run changes nothing", async () => {
  const again = await project.migrate();
  expect(again.map(({ reason }) => reason)).toEqual(bindings.map(() => "It is a wire already."));
  expect(project.sources()).toEqual(after);
});
