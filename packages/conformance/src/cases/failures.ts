import assert from "node:assert/strict";
import { format, inspect } from "node:util";
import {
  type AnyTypeWire,
  classWireOf,
  externalWireOf,
  failurePathOf,
  functionWireOf,
  type PreloadError,
  preload,
  typeWireGroupOf,
  typeWireOf,
} from "@anywire/core";
import { type Case, fixed } from "../case.js";
import { constant, errorOf, failsWith, Lab, LIFETIMES, never, pause, throwing } from "../kit.js";

const countIn = (text: string | undefined, part: string): number =>
  `${text}`.split(part).length - 1;

/** The ways in which a creator can fail with a value. */
const FAILURES: readonly ((error: unknown) => () => unknown)[] = [
  throwing,
  (error) => () => Promise.reject(error),
  (error) => () => pause().then(throwing(error)),
];

/** `App -> Repo -> Db`, of which the last does `work`. Gives `App`. */
function appOver(work: () => unknown, scope?: (typeof LIFETIMES)[number]): AnyTypeWire {
  const lab = new Lab();
  const repo = lab.wire("Repo", { imports: [lab.wire("Db", { work, scope })], scope });
  return lab.wire("App", { imports: [lab.wire("Fine"), repo], scope });
}

function awkwardValues(): unknown[] {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const hostile = throwing(new Error("do not touch"));
  return [
    ...[undefined, null, 0, "text", Symbol("symbol"), 1n, {}, Object.create(null), () => {}],
    Object.freeze(new Error("frozen")),
    Object.preventExtensions(new Error("closed")),
    Object.assign(new Error("no stack"), { stack: undefined }),
    Object.defineProperty(new Error("hostile"), "stack", { get: hostile, set: hostile }),
    { toString: hostile },
    revoked.proxy,
  ];
}

/** Whether an action fails with this very value. It does not await the value, which may be hostile. */
function failsWithValue(action: Promise<unknown>, value: unknown): Promise<boolean> {
  return action.then(
    () => false,
    (error) => error === value,
  );
}

const SECRET = "made-up-secret";

/** All that the usual ways of logging show of a value. */
function logsOf(value: unknown): string[] {
  const deep = inspect(value, { depth: null, showHidden: true });
  return [inspect(value), format("%o", value), deep, `${JSON.stringify(value)}`];
}

function assertLogsSafely(value: unknown, label?: string): void {
  for (const text of logsOf(value)) assert.ok(!text.includes(SECRET), text);
  if (label) assert.ok(inspect(value).includes(label), inspect(value));
}

export const failures: Case[] = [
  fixed(
    "24: a creator's error keeps its message, and its stack gains the path",
    async ({ start }) => {
      for (const scope of LIFETIMES) {
        for (const failing of FAILURES) {
          const refused = Object.assign(new TypeError("refused"), { code: "E1" });
          const frames = refused.stack?.split("\n") ?? [];
          const app = appOver(failing(refused), scope);
          assert.equal(await errorOf(app.getInstance((await start([app])).createScope())), refused);
          assert.deepEqual([refused.message, Object.keys(refused)], ["refused", ["code"]]);
          assert.deepEqual(failurePathOf(refused), ["App", "Repo", "Db"]);
          assert.equal(countIn(refused.stack, "App -> Repo -> Db"), 1, refused.stack);
          assert.equal(countIn(refused.stack, "Repo -> Db"), 1);
          assert.ok(frames.every((frame) => refused.stack?.includes(frame)));
        }
      }
    },
  ),

  fixed("24: the path goes through lookups, wrappers and native code", async ({ start }) => {
    const lab = new Lab();
    const ways: ((db: AnyTypeWire) => AnyTypeWire)[] = [
      (db) => lab.wire("App", { work: (context) => context.getSync(db.type) }),
      (db) => lab.wire("App", { work: (context) => pause().then(() => context.get(db.type)) }),
      (db) => lab.wire("App", { imports: [db] }).withCreator((_, original) => original()),
      (db) =>
        classWireOf(
          class App {
            constructor(readonly db: unknown) {}
          },
          [db],
          { token: "App" },
        ),
      () => lab.wire("App", { imports: [externalWireOf("db")] }),
    ];
    for (const way of ways) {
      const refused = new Error("refused");
      const db = lab.wire("Db", { work: throwing(refused) }).exposedAs("db");
      const app = way(db);
      await errorOf(app.getInstance((await start()).createScope([app, db])));
      assert.deepEqual(failurePathOf(refused), ["App", "Db"], String(way));
      assert.equal(countIn(refused.stack, "App -> Db"), 1);
    }
  }),

  fixed("24: an error thrown again, or shared by lookups, gains one path", async ({ start }) => {
    for (const failing of FAILURES) {
      const refused = new Error("refused");
      const app = appOver(failing(refused));
      const container = await start([app]);
      for (let round = 0; round < 3; round++)
        await Promise.all([app, app].map((wire) => errorOf(wire.getInstance(container))));
      assert.equal(countIn(refused.stack, "Repo -> Db"), 1);
    }
  }),

  fixed("24: an error thrown in place of another has its own path", async ({ start }) => {
    const [inner, outer] = [new Error("inner"), new Error("outer")];
    const lab = new Lab();
    const db = lab.wire("Db", { work: throwing(inner) });
    const repo = lab.wire("Repo", {
      work: (context) => context.get(db.type).catch(throwing(outer)),
    });
    const app = lab.wire("App", { imports: [repo] });
    assert.equal(await errorOf(app.getInstance(await start([app, db]))), outer);
    assert.deepEqual(failurePathOf(outer), ["App", "Repo"]);
    assert.deepEqual(failurePathOf(inner), ["App", "Repo", "Db"]);
    assert.equal(failurePathOf(new Error("unrelated")), undefined);
  }),

  fixed("24: whatever a creator throws passes through", async ({ start }) => {
    for (const [at, value] of awkwardValues().entries()) {
      for (const failing of FAILURES) {
        const app = appOver(failing(value));
        const scope = (await start()).createScope([app]);
        assert.ok(await failsWithValue(app.getInstance(scope), value), `value ${at}`);
        assert.doesNotThrow(() => failurePathOf(value));
        const { errors } = (await errorOf(preload(scope))) as PreloadError;
        assert.ok(errors?.length === 1 && errors[0] === value, `value ${at} in preload`);
      }
    }
  }),

  fixed(
    "24: a frozen error has a path too, and a plain object gains nothing",
    async ({ start }) => {
      const [frozen, plain] = [Object.freeze(new Error("frozen")), { code: 1 }];
      for (const thrown of [frozen, plain]) {
        const app = appOver(throwing(thrown));
        await errorOf(app.getInstance(await start([app])));
        assert.deepEqual(failurePathOf(thrown), ["App", "Repo", "Db"]);
      }
      assert.deepEqual(Object.getOwnPropertyNames(plain), ["code"]);
    },
  ),

  fixed("24: a failed disposer is named, whatever it throws", async ({ start }) => {
    for (const [at, value] of [new Error("stuck"), ...awkwardValues()].entries()) {
      for (const way of ["dispose", "unbind"]) {
        const lab = new Lab();
        const pool = lab.wire("Pool", { closing: throwing(value) });
        const fine = lab.wire("Fine", { imports: [pool] });
        const scope = (await start()).createScope([fine]);
        fine.getInstanceSync(scope);
        const error = await errorOf(way === "dispose" ? scope.dispose() : scope.unbind(pool.type));
        assert.ok(error instanceof AggregateError && error.errors[0] === value, `value ${at}`);
        assert.match(error.message, /Pool/);
        assert.doesNotMatch(error.message, /Fine/);
      }
    }
  }),

  fixed(
    "25: a wiring error's stack shows the caller, however deep the fault",
    async ({ start }) => {
      const lab = new Lab();
      const faults = [
        externalWireOf("url"),
        lab.wire("keeper", { imports: [lab.wire("session", { scope: "scoped" })] }),
        lab.wire("slow", { work: never }),
      ];
      for (const fault of faults) {
        for (const depth of [0, 3, 30]) {
          let top: AnyTypeWire = fault;
          for (let at = 0; at < depth; at++) top = lab.wire(`w${at}`, { imports: [top] });
          const container = (await start()).createScope([top]);
          // A computed name survives minifying.
          const { askForIt } = { askForIt: (): unknown[] => [top.getInstanceSync(container)] };
          assert.match(
            `${((await errorOf(askForIt)) as Error).stack}`,
            /askForIt/,
            `depth ${depth}`,
          );
        }
      }
      const container = await start();
      async function awaitIt(): Promise<unknown[]> {
        return [await container.get(constant("absent", 0).type)];
      }
      assert.match(`${((await errorOf(awaitIt)) as Error).stack}`, /awaitIt/);
    },
  ),

  fixed("25: an unsupplied external is told what works", async ({ start }) => {
    for (const key of ["url", Symbol("url")]) {
      const url = externalWireOf<string>(key);
      const api = new Lab().wire("api", { imports: [url] });
      const scope = (await start()).createScope([api]);
      const { message } = await failsWith(api.getInstance(scope), "BindingNotFound");
      assert.match(message, /withValue/);
      assert.doesNotMatch(message, /apply its wire/i);
      await url.withValue("db://local").apply(scope);
      assert.deepEqual(api.getInstanceSync(scope).imports, ["db://local"]);
    }
  }),

  fixed("25: a raw container in place of an adapter is told so", async ({ start }) => {
    const wire = constant("wire", 1);
    const { container: native } = (await start()) as { container?: object };
    for (const raw of [native ?? { resolve() {} }, {}, undefined] as never[]) {
      for (const use of [
        () => wire.apply(raw),
        () => wire.getInstance(raw),
        () => wire.getInstanceSync(raw),
        () => typeWireGroupOf([wire]).apply(raw),
        () => typeWireGroupOf([wire]).getAllInstancesSync(raw),
        () => preload(raw),
      ]) {
        assert.match((await failsWith(use, "InvalidWire")).message, /adapter/i, String(use));
      }
    }
  }),

  fixed("25: a wire in place of its type is told so", async ({ start }) => {
    const wire = constant("wire", 1) as never;
    const asker = typeWireOf({ token: "asker", creator: (context) => context.getSync(wire) });
    const scope = (await start()).createScope([wire, asker]);
    for (const use of [
      () => scope.get(wire),
      () => scope.getSync(wire),
      () => scope.isBound(wire),
      () => scope.unbind(wire),
      () => asker.getInstance(scope),
    ]) {
      assert.match((await failsWith(use, "InvalidWire")).message, /\.type\b/, String(use));
    }
  }),

  fixed("25: a misspelt option is named, with the one that was meant", async () => {
    const typos = {
      scoep: "scope",
      import: "imports",
      Scope: "scope",
      dispsoe: "dispose",
      stpo: "stop",
    };
    for (const [typo, meant] of Object.entries(typos)) {
      const options = { token: "w", [typo]: meant === "scope" ? "transient" : [] };
      const definitions: (() => unknown)[] = [() => typeWireOf({ ...options, creator: () => 1 })];
      if (meant !== "imports") {
        definitions.push(
          () => classWireOf(class {}, [], options),
          () => functionWireOf(() => 1, {}, options),
        );
      }
      for (const define of definitions) {
        const { message } = await failsWith(define, "InvalidWire", ["w"]);
        for (const word of [typo, meant]) assert.match(message, new RegExp(`\\b${word}\\b`));
      }
    }
  }),

  fixed("25: a definition may carry a member that is no misspelling", async ({ start }) => {
    const definition = { token: "w", creator: () => 1, description: "a caller's own note" };
    const wire = typeWireOf(definition);
    assert.equal(wire.getInstanceSync(await start([wire])), 1);
  }),

  fixed("26: a wire or group is logged by label, never by value", async () => {
    const key = externalWireOf<string>("ApiKey").withValue(SECRET);
    const config = constant<object>("Config", {}).withValue({ password: SECRET, big: 1n });
    const db = new Lab().wire("Db", { imports: [key, config] });
    assertLogsSafely(key, "ApiKey");
    assertLogsSafely(config.exposedAs("config").withScope("transient"), "Config");
    assertLogsSafely(db, "Db");
    assertLogsSafely(typeWireGroupOf([db, key]), "Db");
    assert.match(JSON.stringify(db), /Db/);
  }),

  fixed("26: a container, scope or context is logged without values", async ({ start }) => {
    const loop: Record<string, unknown> = { SECRET, big: 1n };
    loop.self = loop;
    const key = externalWireOf<string>("ApiKey").withValue(SECRET);
    const db = typeWireOf({ token: "Db", imports: [key], createWith: () => loop, dispose() {} });
    const keeper = typeWireOf({
      token: "Keeper",
      scope: "scoped",
      imports: [db],
      createWith: (_, context) => ({ context }),
    });
    const container = await start([keeper], [{ key: "native", make: () => loop }]);
    const scope = container.createScope([externalWireOf("user").withValue(SECRET)]);
    const { context } = keeper.getInstanceSync(scope);
    assertLogsSafely(container, "Db");
    for (const each of [scope, context, { scope }]) assertLogsSafely(each);
    await container.dispose();
    for (const each of [container, scope, context]) assertLogsSafely(each);
  }),

  fixed("26: the library's errors are logged without values", async ({ start }) => {
    const lab = new Lab();
    const imports = [externalWireOf("ApiKey").withValue(SECRET)];
    const down = lab.wire("Down", { imports, work: throwing(new Error("down")) });
    const unsupplied = lab.wire("Api", { imports: [...imports, externalWireOf("url")] });
    const stuck = lab.wire("Stuck", { imports, closing: throwing(new Error("stuck")) });
    const scope = (await start()).createScope([down, unsupplied, stuck]);
    assertLogsSafely(await errorOf(down.getInstance(scope)), "Down");
    assertLogsSafely(await errorOf(unsupplied.getInstance(scope)), "url");
    const failure = (await errorOf(preload(scope))) as PreloadError;
    assertLogsSafely(failure, "Down");
    assert.equal(failure.failures[0]?.wire, down);
    assertLogsSafely(await errorOf(scope.dispose()), "Stuck");
  }),
];
