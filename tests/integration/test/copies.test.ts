import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as current from "@anywire/core";
import * as currentAdapter from "@anywire/core/adapter";
import { createInversifyAdapter } from "@anywire/inversify";
import { buildSync } from "esbuild";
import { Container } from "inversify";
import { describe, expect, test } from "vitest";
import { CONTAINERS } from "./support/containers.js";
import { ROOT } from "./support/repository.js";

const RELEASE = "ffac4ba";
const require = createRequire(import.meta.url);

/** The released core, built from the repository's history. */
function loadRelease() {
  const folder = mkdtempSync(join(tmpdir(), "anywire-release-"));
  try {
    const archive = execFileSync("git", ["archive", `${RELEASE}:packages/core/src`], { cwd: ROOT });
    execFileSync("tar", ["-x", "-C", folder], { input: archive });
    const outfile = join(folder, "core.cjs");
    const entryPoints = [join(folder, "index.ts")];
    buildSync({ entryPoints, outfile, bundle: true, format: "cjs", target: "es2022" });
    return require(outfile);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const released = loadRelease();
const commonJs = require("@anywire/core");
const wireOf = (copy, token, createWith, options) =>
  copy.typeWireOf({ token, createWith, ...options });
const failureOf = async (action) =>
  (async () => action())().then(
    () => expect.unreachable(),
    (error) => error,
  );

describe.each(
  Object.entries(CONTAINERS).flatMap(([name, create]) => [
    ["the released copy", name, released, create],
    ["the CommonJS copy", name, commonJs, create],
  ]),
)("wires of %s, in %s", (_, __, other, create) => {
  test("keep their scopes, imports and disposers, mixed with this copy's", async () => {
    const closed = [];
    const closing = (label) => ({ dispose: () => closed.push(label) });
    const config = wireOf(other, "Config", async () => ({}), closing("Config"));
    const db = wireOf(current, "Db", ([it]) => ({ config: it }), {
      imports: [config],
      ...closing("Db"),
    });
    class Id {}
    const id = other.classWireOf(Id, [], { scope: "transient" });
    const job = wireOf(other, "Job", (imports) => imports, {
      scope: "scoped",
      imports: { db, first: id, second: id },
      ...closing("Job"),
    });
    const container = create();
    await job.apply(container);
    const scope = container.createScope();
    const built = await job.getInstance(scope);
    expect(job.getInstanceSync(scope)).toBe(built);
    expect(built.db.config).toBe(config.getInstanceSync(container));
    expect(built.first).toBeInstanceOf(Id);
    expect(built.first).not.toBe(built.second);
    await container.dispose();
    expect(closed).toEqual(["Job", "Db", "Config"]);
  });

  test("can be replaced, wrapped, exposed and supplied", async () => {
    const url = other.externalWireOf("url");
    const db = wireOf(other, "Db", ([it]) => `db at ${it}`, { imports: [url] }).exposedAs("db");
    const query = other.functionWireOf(
      ({ db }, sql) => `${sql} on ${db}`,
      { db },
      { token: "Query" },
    );
    const container = create();
    await other.typeWireGroupOf([query, url.withValue("here")]).apply(container);
    expect(query.getInstanceSync(container)("select")).toBe("select on db at here");
    await db.withCreator((_, original) => original().toUpperCase()).apply(container);
    expect(current.externalWireOf("db").getInstanceSync(container)).toBe("DB AT HERE");
    const scope = container.createScope([db.withScope("transient"), url.withValue("there")]);
    expect(db.getInstanceSync(scope)).toBe("db at there");
  });

  test("come in groups, of either copy", async () => {
    const [a, b] = [wireOf(other, "A", () => "a"), wireOf(current, "B", async () => "b")];
    const groups = [
      other.typeWireGroupOf([a, b]),
      current.typeWireGroupOf([a, b]),
      current.combineWireGroups([other.typeWireGroupOf([a]), current.typeWireGroupOf([b])]),
      other.combineWireGroups([current.typeWireGroupOf([a])]).withExtraWires([b]),
    ];
    for (const group of groups) {
      const container = create();
      await group.apply(container);
      expect(await group.getAllInstances(container)).toEqual(["a", "b"]);
      expect(group.getAllInstancesSync(container)).toEqual(["a", "b"]);
      expect(await group.getAllInstances(create().createScope(group))).toEqual(["a", "b"]);
    }
  });

  test.each([
    ["its", other],
    ["this copy's", current],
  ])("import through optional and lazy, in %s wires", async (_, definer) => {
    const closed = [];
    const cache = wireOf(other, "Cache", async () => "cache");
    const keyed = wireOf(other, "Keyed", () => "unused").exposedAs("keyed");
    const db = wireOf(other, "Db", () => ({}), { dispose: () => closed.push("Db") });
    const host = wireOf(definer, "Host", (imports) => imports, {
      scope: "transient",
      imports: {
        cache: other.optional(cache),
        keyed: other.optional(keyed),
        db: other.lazy(() => db),
      },
      dispose: () => closed.push("Host"),
    });
    const container = create();
    await host.apply(container);
    const alone = host.getInstanceSync(container);
    expect([alone.cache, alone.keyed]).toEqual([undefined, undefined]);
    await current
      .typeWireGroupOf([cache, current.externalWireOf("keyed").withValue("native")])
      .apply(container);
    const full = await host.getInstance(container);
    expect([full.cache, full.keyed]).toEqual(["cache", "native"]);
    expect(await full.db.get()).toBe(db.getInstanceSync(container));
    expect(alone.db.getSync()).toBe(db.getInstanceSync(container));
    await container.dispose();
    // The released `lazy` has no say in the order of closing.
    if (other === released) expect(closed.toSorted()).toEqual(["Db", "Host", "Host"]);
    else expect(closed).toEqual(["Host", "Host", "Db"]);
  });

  test("are read by this copy's helpers, and their errors are known to both", async () => {
    const api = wireOf(other, "Api", () => ({}), { imports: [other.externalWireOf("url")] });
    expect(current.validate(api).map(({ path }) => path)).toEqual([["Api", "url"]]);
    const container = create();
    await api.apply(container);
    const { error } = await other.tryGetInstance(container, api);
    expect(error).toBeInstanceOf(other.TypeWireError);
    expect(await failureOf(() => other.typeWireOf({}))).toBeInstanceOf(current.TypeWireError);
    await current.mockOf(api, { port: 1 }).apply(container);
    await current.preload(container);
    expect(api.getInstanceSync(container).port).toBe(1);
  });
});

/** Each uses a container's private data, and gives something that shows that it worked. */
const HELPERS = {
  async preload(copy, container, _, built) {
    await copy.preload(container);
    return built.length === 1;
  },
  async reset(copy, container, wire) {
    const before = wire.getInstanceSync(container);
    await copy.reset(container, wire);
    return before !== wire.getInstanceSync(container);
  },
  observe(copy, container, wire) {
    const events = [];
    const stop = copy.observe(container, ({ label }) => events.push(label));
    wire.getInstanceSync(container);
    stop();
    return events.join() === "Db";
  },
  describeGraph: (copy, container) => copy.describeGraph(container).nodes[0].label === "Db",
  validate: (copy, container) => copy.validate(container).length === 0,
  async collectionOf(copy, container, wire) {
    const all = copy.collectionOf("All");
    const host = wireOf(copy, "Host", ([members]) => members, { imports: [all] });
    await copy.typeWireGroupOf([host, all.add(wire)]).apply(container);
    return host.getInstanceSync(container).length === 1;
  },
};

describe.each(Object.entries(HELPERS))("%s", (_, use) => {
  async function run(helpers, containers) {
    const built = [];
    const wire = wireOf(containers, "Db", () => ({ at: built.push("Db") }));
    const container = new containers.TypeWireContainer();
    await wire.apply(container);
    return use(helpers, container, wire, built);
  }

  test("works between the ESM and CommonJS copies", async () => {
    expect(commonJs.TypeWireContainer).not.toBe(current.TypeWireContainer);
    expect([await run(commonJs, current), await run(current, commonJs)]).toEqual([true, true]);
  });

  test("says that a container is of another version", async () => {
    expect(await failureOf(() => run(current, released))).toMatchObject({
      reason: "InvalidWire",
      message: expect.stringMatching(/version/),
    });
  });

  test("of the released copy works on a new container, or refuses it", async () => {
    expect([true, "InvalidWire"]).toContain(
      await run(released, current).catch((error) => error.reason),
    );
  });
});

describe("the ESM and CommonJS copies share", () => {
  test("signals, failure paths and asIs", async () => {
    const refused = new Error("refused");
    const promise = Promise.resolve();
    const listener = commonJs.typeWireOf({ token: "Listener", creator: commonJs.signalOf });
    const held = commonJs.asIs(wireOf(current, "Held", () => promise));
    const down = wireOf(commonJs, "Down", () => Promise.reject(refused));
    const scope = new current.TypeWireContainer().createScope([listener, held, down]);
    const signal = listener.getInstanceSync(scope);
    expect(held.getInstanceSync(scope)).toBe(promise);
    await expect(down.getInstance(scope)).rejects.toBe(refused);
    expect(commonJs.failurePathOf(refused)).toEqual(["Down"]);
    await scope.dispose();
    expect(signal.aborted).toBe(true);
  });

  test("one state for each native container", async () => {
    const native = new Container();
    const [esm, cjs] = [
      createInversifyAdapter,
      require("@anywire/inversify").createInversifyAdapter,
    ];
    expect(cjs).not.toBe(esm);
    const db = wireOf(current, "Db", () => ({}));
    await db.apply(esm(native));
    expect(db.getInstanceSync(cjs(native))).toBe(db.getInstanceSync(esm(native)));
    expect(require("@anywire/core/adapter").adapterOf(native).isBound(db.type)).toBe(true);
  });

  test("the listeners to changes of wiring", async () => {
    const container = new commonJs.TypeWireContainer();
    const db = wireOf(commonJs, "Db", () => ({}));
    await db.apply(container);
    db.getInstanceSync(container);
    let changes = 0;
    const stop = currentAdapter.onWiringChange(() => changes++);
    await db.withValue({}).apply(container);
    stop();
    expect(changes).toBeGreaterThan(0);
  });
});
