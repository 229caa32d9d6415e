import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { createProject } from "./migrate-support.js";

const FILES = {
  "src/keys.ts": `export const TYPES = { Clock: Symbol(), Check: Symbol(), Url: Symbol() };\n`,
  "src/clock.ts": `// Copyright the authors.

import { injectable } from 'inversify'

export const Clock = Symbol('Clock')
export interface Clock { now(): number }

/** Tells the time. */
@injectable()
export class SystemClock implements Clock {
\tnow() { return Date.now() }
}
`.replaceAll("\n", "\r\n"),
  "src/monitor.ts": `import { inject, injectable, multiInject } from "inversify";
import { Clock } from "./clock.js";
import { TYPES } from "./keys.js";

@injectable()
export class Monitor {
  // Every check.
  @multiInject(TYPES.Check)
  readonly checks!: string[];

  constructor(
    @inject(Clock) readonly clock: Clock,
    @inject(TYPES.Url) readonly url: string,
  ) {}
}
`,
  "src/container.ts": `import "reflect-metadata";
import { Container, ContainerModule } from "inversify";
import { Clock, SystemClock } from "./clock.js";
import { TYPES } from "./keys.js";
import { Monitor } from "./monitor.js";

/** The services. */
export const services = new ContainerModule((bind) => {
  // The only one.
  bind<Clock>(Clock).to(SystemClock).inSingletonScope();

  bind(TYPES.Check).toConstantValue("disk"); // First.
  bind(Monitor).toSelf().inSingletonScope();
});

export function createMonitor(url: string): Monitor {
  const container = new Container();
  container.load(services);
  container.bind(TYPES.Url).toConstantValue(url);
  return container.get(Monitor);
}
`,
};

test("it leaves plain wires, with the comments and the habits of each file", async () => {
  const project = createProject(FILES);
  const { stdout } = await project.anywire("migrate", ".", "--finish", "--write");
  const { "clock.ts": clock, ...others } = project.sources();
  expect(clock).toBe(
    "// Copyright the authors.\n\nexport interface Clock { now(): number }\n\n/** Tells the time. */\nexport class SystemClock implements Clock {\n\tnow() { return Date.now() }\n}\n".replaceAll(
      "\n",
      "\r\n",
    ),
  );
  expect([stdout, ...Object.entries(others).flat()].join("\n")).toMatchInlineSnapshot(`
    "Turned 4 bindings into wires, in 4 files.
    Dependencies that can go: inversify, reflect-metadata.
    Compiler options that can go: experimentalDecorators, emitDecoratorMetadata.

    container.ts
    import { SystemClock } from "./clock.js";
    import { Monitor } from "./monitor.js";
    import {
      classWireOf,
      collectionOf,
      externalWireOf,
      TypeWireContainer,
      typeWireGroupOf,
      valueWireOf,
    } from "@anywire/core";

    const systemClockWire = classWireOf(SystemClock, []);
    const checkCollection = collectionOf<string>("Check");
    const checkWire = valueWireOf("disk", { token: "Check" });
    const urlWire = externalWireOf<string>("Url");

    const monitorWire = classWireOf(Monitor, [systemClockWire, urlWire], {
      properties: { checks: checkCollection },
    });

    /** The services. */
    export const services = typeWireGroupOf([
      // The only one.
      systemClockWire,

      checkCollection.add(checkWire), // First.
      monitorWire,
    ]);

    export function createMonitor(url: string): Monitor {
      const container = new TypeWireContainer();
      void services.apply(container);
      void urlWire.withValue(url).apply(container);
      return monitorWire.getInstanceSync(container);
    }

    monitor.ts
    import { Clock } from "./clock.js";

    export class Monitor {
      // Every check.
      readonly checks!: string[];

      constructor(
        readonly clock: Clock,
        readonly url: string,
      ) {}
    }
    "
  `);
  expect((await project.anywire("migrate", ".", "--finish")).stdout).toBe(
    "Nothing here uses Inversify.\n",
  );
});

test.concurrent("without --write it prints a patch that does the same", async () => {
  const [patched, written] = [createProject(FILES), createProject(FILES)];
  const { status, stdout } = await patched.anywire("migrate", ".", "--finish");
  expect([status, patched.read("src/keys.ts")]).toEqual([0, FILES["src/keys.ts"]]);
  execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: patched.folder, input: stdout });
  await written.finish();
  expect(patched.sources()).toEqual(written.sources());
});

test.concurrent("it takes in tests that the tsconfig leaves out, and says what still names reflect-metadata", async () => {
  const project = createProject({
    ...FILES,
    "jest.config.js": 'export default { setupFiles: ["reflect-metadata"] };',
    "test/clock.spec.ts": `import { Container } from "inversify";
import { Clock, SystemClock } from "../src/clock.js";
new Container().bind(Clock).to(SystemClock);`,
  });
  const { removable } = await project.finish();
  expect(project.read("test/clock.spec.ts")).toContain('systemClockWire.withScope("transient")');
  expect(removable.mentions).toEqual(["jest.config.js"]);
});

test.concurrent("reflect-metadata stays if other code reads metadata, and so does a key", async () => {
  const project = createProject({
    ...FILES,
    "src/routes.ts": `import { TYPES } from "./keys.js";\nexport const url = Reflect.getMetadata(TYPES.Url, Object);`,
  });
  const { removable } = await project.finish();
  expect(removable.dependencies).toEqual(["inversify"]);
  expect(project.read("src/container.ts")).toContain('import "reflect-metadata";');
  expect(project.read("src/keys.ts")).toBe(
    "export const TYPES = { Clock: Symbol(), Url: Symbol() };\n",
  );
});

test.concurrent("a new import follows the file's path alias", async () => {
  const test = `import { Container } from "inversify";
import { Clock, SystemClock } from "@app/clock.js";
new Container().bind(Clock).to(SystemClock);`;
  const options = { paths: { "@app/*": ["./src/*"] } };
  const project = createProject({ ...FILES, "test/clock.spec.ts": test }, { options });
  await project.finish();
  expect(project.read("test/clock.spec.ts")).toContain(
    '{ systemClockWire } from "@app/container.js"',
  );
});

test.concurrent("JavaScript that uses Inversify is an obstacle", async () => {
  const project = createProject({
    ...FILES,
    "scripts/seed.js": '\nimport { Container } from "inversify";',
  });
  expect((await project.finish()).obstacles).toMatchObject([{ file: "scripts/seed.js", line: 2 }]);
});

test.concurrent.each([
  [["--finish", "--only", "a"], /all or nothing/],
  [["--check", "--write"], /--check changes nothing/],
])("%s is refused", async (flags, message) => {
  const { status, stderr } = await createProject(FILES).anywire("migrate", ".", ...flags);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
