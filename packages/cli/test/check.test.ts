import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, HOME, PRELUDE } from "./support.js";

const { anywire, file, files, folder, labels, report } = createProject();
const pathsOf = ({ problems }) => problems.map(({ path }) => path.join(" -> "));

const faulty = file(
  "faulty.mjs",
  `${PRELUDE}
  export const service = wire("service", [externalWireOf("logger"), externalWireOf(Symbol("clock"))]);
  export const group = typeWireGroupOf([wire("keeper", [wire("work", [], "scoped")])]);
  export const list = [wire("a", [wire("b", [externalWireOf("a")])]).exposedAs("a")];`,
);

test.concurrent("check lists every problem with its path, and exits 1", async () => {
  const { status, stdout } = await anywire("check", faulty);
  expect(status).toBe(1);
  for (const part of [
    "service -> logger",
    "service -> clock",
    "keeper -> work",
    "a -> b -> a",
    "4 problems in 5 wires",
    "cannot be seen",
  ]) {
    expect(stdout).toContain(part);
  }
});

test.concurrent("--external supplies keys, --export narrows, and --json is all that is printed", async () => {
  const noisy = file(
    "noisy.mjs",
    `import { writeSync } from "node:fs";
    console.log("hello"); writeSync(1, "raw"); setInterval(() => {}, 1000); process.exitCode = 7;
    export * from "./faulty.mjs";`,
  );
  const flags = ["--json", "--export", "service", "--external", "logger,clock"];
  const { status, stdout, stderr } = await anywire("check", noisy, ...flags);
  expect([status, JSON.parse(stdout), stderr]).toMatchObject([
    0,
    { ok: true, wires: 1, problems: [] },
    "hello\nraw",
  ]);
  const { problems } = await report(faulty, "--external", "logger", "--external", "clock");
  expect(problems.map(({ reason }) => reason).sort()).toEqual([
    "CircularDependency",
    "ScopeMismatch",
  ]);
});

test.concurrent("a container is checked as it stands, and wires that it lacks are checked too", async () => {
  const app = file(
    "unapplied.mjs",
    `${PRELUDE}
    export const container = new TypeWireContainer();
    await wire("service", [externalWireOf("logger")]).exposedAs("it").apply(container);
    export const double = wire("double").exposedAs("it");
    export const supplier = wire("Logger").exposedAs("logger");
    export const mailer = wire("mailer", [externalWireOf("smtp"), externalWireOf("given")]);
    export const unused = externalWireOf("unused");`,
  );
  const result = await report(app, "--external", "given");
  expect([result.ok, result.wires, result.unapplied, pathsOf(result)]).toEqual([
    false,
    4,
    expect.arrayContaining(["Logger", "double", "mailer"]),
    ["service -> logger", "mailer -> smtp"],
  ]);
});

const NATIVES = {
  inversify: `import { createInversifyAdapter as adapt } from "@anywire/inversify";
    import { Container } from "inversify";
    const create = () => { const it = new Container(); it.bind("bound").toConstantValue(1); return it; };`,
  tsyringe: `import "reflect-metadata";
    import { createTsyringeAdapter as adapt } from "@anywire/tsyringe";
    import { container } from "tsyringe";
    const create = () => container.register("bound", { useValue: 1 });`,
  awilix: `import { createAwilixAdapter as adapt } from "@anywire/awilix";
    import { asValue, createContainer } from "awilix";
    const create = () => createContainer().register({ bound: asValue(1) });`,
};
const application = (kind, exports) => `${PRELUDE}${NATIVES[kind]}
  const native = create();
  await wire("${kind}", [externalWireOf("bound"), externalWireOf("unbound")]).apply(adapt(native));
  ${exports}`;

test.concurrent("a native container stands for its adapter, and each module's is checked", async () => {
  for (const kind of Object.keys(NATIVES)) {
    file(`native/${kind}.mjs`, application(kind, "export default native;"));
  }
  file("native/again.mjs", 'export { default as same } from "./awilix.mjs";');
  expect(pathsOf(await report("native/*")).sort()).toEqual(
    ["awilix", "inversify", "tsyringe"].map((kind) => `${kind} -> unbound`),
  );
});

test.concurrent.for([
  [
    "two adapters and their container",
    "export const all = [native, adapt(native), adapt(native)];",
  ],
  ["a promise", "export default new Promise((resolve) => setTimeout(resolve, 50, adapt(native)));"],
  ["a function", "export const make = async () => ({ it: adapt(native) });", "--export", "make"],
])("an export may be %s", async ([name, exports, ...flags]) => {
  const module = file(`${name}.mjs`, application("awilix", exports));
  expect(pathsOf(await report(module, ...flags))).toEqual(["awilix -> unbound"]);
});

test.concurrent.for(["inversify6", "inversify7", "inversify"])(
  "a container of %s whose wires were bound with toWire needs no adapter",
  async (inversify) => {
    const module = file(
      `placed-${inversify}.mjs`,
      `${PRELUDE}import { toWire } from "@anywire/inversify";
      import { Container } from "${inversify}";
      export const sound = wire("sound");
      export function create() {
        const it = new Container();
        it.bind("bound").toConstantValue(1);
        toWire(it.bind("sound"), sound);
        toWire(it.bind("app"), wire("app", [externalWireOf("bound"), externalWireOf("unbound")]));
        return it;
      }
      export const container = create();
      export const withoutWires = new Container();`,
    );
    for (const flags of [[], ["--export", "create"]]) {
      const found = await report(module, ...flags);
      expect(pathsOf(found)).toEqual(["app -> unbound"]);
      expect(found).toMatchObject({ wires: 2, unapplied: [] });
    }
  },
);

test.concurrent("an application of appOf stands for its container", async () => {
  const app = file(
    "checked.mjs",
    `${PRELUDE}import { appOf } from "@anywire/core/checked";
    export default appOf([wire("app", [externalWireOf("given"), externalWireOf("absent")])], { given: 1 });`,
  );
  expect(pathsOf(await report(app))).toEqual(["app -> absent"]);
});

test.concurrent("several modules are checked together, named one by one or by a glob", async () => {
  const [user, supplier] = files({
    "many/user.mjs": `${PRELUDE}export default wire("user", [externalWireOf("db")]);`,
    "many/deep/[db].mjs": `${PRELUDE}export default wire("Db").exposedAs("db");`,
    "many/helper.mjs": "export const one = 1;",
    "many/user.test.mjs": 'throw new Error("left out");',
    "many/types.d.ts": "declare const broken",
    "many/notes.md": "# Not code",
    "many/node_modules/package/index.js": 'throw new Error("left out");',
  });
  expect(await report(user, supplier, user)).toMatchObject({ ok: true, wires: 2 });
  expect(await labels("many/**", "!**/*.test.*")).toEqual(["Db", "user"]);
});

test.concurrent("a container is read by the project's own copy of the core", async () => {
  const copy = join(folder, "own/node_modules/anywire");
  const core = join(HOME, "../core");
  cpSync(join(core, "dist"), join(copy, "dist"), { recursive: true });
  cpSync(join(core, "package.json"), join(copy, "package.json"));
  // With other keys for its data, the copy is as private as another version.
  for (const name of readdirSync(join(copy, "dist"))) {
    const path = join(copy, "dist", name);
    writeFileSync(path, readFileSync(path, "utf8").replace(/"anywire\.\w+\.\d+/g, "$&99"));
  }
  const app = file(
    "own/app.mjs",
    `${PRELUDE.replace("@anywire/core", "anywire")}
    export const container = new TypeWireContainer();
    await wire("service").apply(container);`,
  );
  expect(await report(app)).toMatchObject({ ok: true, wires: 1 });
});

const good = `${PRELUDE}export const good = wire("good");\n`;
file("folder/empty.txt", "");
test.concurrent.for([
  [["check", "absent.ts"], /absent.ts does not exist/],
  [["check", "folder"], /is a folder/],
  [["check", "folder/*"], /matches no TypeScript or JavaScript file/],
  [
    ["check", file("throws.mjs", '\nthrow new Error("no config\\nsecond line");')],
    /throws.mjs failed to load: no config \(throws.mjs:2\)/,
  ],
  [
    ["check", file("exits.mjs", `${good}process.exit(0);`)],
    /exited while loading, with code 0 \(exits.mjs:5\)/,
  ],
  [["check", file("killed.mjs", `${good}process.kill(process.pid, 9);`)], /ended .* SIGKILL/],
  [["check", file("stuck.mjs", `${good}await new Promise(() => {});`)], /never finishes loading/],
  [
    ["check", file("loops.mjs", `${good}for (;;);`), "--timeout", "0.5"],
    /loops.mjs did not finish loading in 0.5 seconds/,
  ],
  [
    ["check", file("rejects.mjs", `${good}Promise.reject(new Error("unheeded"));`)],
    /failed to load: unheeded \(rejects.mjs:5\)/,
  ],
  [
    [
      "check",
      file("make.mjs", "export function make() {\nthrow Error('no');}"),
      "--export",
      "make",
    ],
    /The export "make" of make.mjs failed to load: no \(make.mjs:2\)/,
  ],
  [["graph", "make.mjs"], /exports no wires. Export a wire, .*--export <name>. It has: make\./],
  [
    [
      "check",
      file("two.mjs", `${PRELUDE}export const [a, b] = [1, 2].map(() => new TypeWireContainer());`),
    ],
    /several containers.*--export/,
  ],
  [["check", faulty, "--export", "other"], /no export "other"/],
  [["check", faulty, "--timeout", "soon"], /--timeout takes a number/],
  [["graph", faulty, "--format", "png"], /Unknown format "png"/],
  [["graph", faulty, "--out", "wires.png"], /Unknown format ".png" in --out/],
  [["graph", faulty, "--out", "no/such/folder.dot"], /Cannot write/],
  [["graph", faulty, "--focus", "Keep"], /nothing has the label or key "Keep". Similar: keeper\./],
  [["graph", faulty, "--depth", "1.5"], /--depth takes a whole number/],
  [["check", faulty, "--jsno"], /Unknown option/],
  [["check"], /missing required/],
  [["chekc"], /Unknown command/],
  [[], /No command/],
])("%j gives one line and exit 2", async ([args, cause]) => {
  const { status, stdout, stderr } = await anywire(...args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^anywire: .*\n$/);
  expect(stderr).toMatch(cause);
});
