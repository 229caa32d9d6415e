import { externalWireOf, typeWireOf, valueWireOf } from "@anywire/core";
import { createInversifyAdapter } from "@anywire/inversify";
import { Container } from "inversify";
import { kindOf } from "../../../core/test/support/differential.js";
import { autobinding, awaited, childOf, major, moduleOf, now } from "../major.js";
import { bindService, keyOf, lookUp, servicesOf } from "./application.js";

/** The only differences allowed. Each is a sentence of docs/reference/inversify.md. */
export const ALLOWED = {
  owner: "A singleton wire is built from the container that owns it",
  mismatch: "A singleton wire that needs a `request` wire gives `ScopeMismatch`",
  reentry: "A shared wire that needs itself gives `CircularDependency`",
  rejection: "A rejection is never cached",
  wrapping: "An error from `init` reaches the caller as it is",
  once: "A wire's instance is disposed once",
  closing: "Wires close first, one at a time, dependents before their imports",
  restore:
    "`restore()` disposes the instances built since the snapshot, and never serves one that was disposed",
  earlyRestore: "After a `restore()`, Inversify 7.6 forgets to run some deactivation handlers",
  late: "A wire's missing or ambiguous import is found when the wire is built",
  unplanned: "A lookup that fails does not autobind the imports that it did not reach",
  patching: "Inversify 7 and 8 patch their cached plans, not always rightly",
  properties: "A wire's properties are built before its constructor runs",
  handlers: "Inversify 8.3 may miss an activation handler that is added to a parent",
  overflow: "A cycle of transient wires may overflow the stack before it is reported",
  alias: "An optional import of an alias whose target is unbound is absent",
};

/** What one run created, gave out and closed. Instances are numbered as they are first seen. */
class Trace {
  steps = [];
  /** The first step that met an allowed difference. Only the oracle notes one. */
  excused = undefined;
  /** For a step that fails with an earlier lookup's very error: that lookup's step. */
  repeats = [];
  /** Errors' own words. */
  details = [];
  isOnCallersStack = false;
  /** All that were ever bound. */
  services = [];
  made = [];
  failed = [];
  closed = [];
  #numbers = new Map();

  constructor(isOracle) {
    this.isOracle = isOracle;
  }

  log(line) {
    this.steps.at(-1).push(line);
  }

  excuse(difference) {
    if (this.isOracle) this.excused ??= { difference, step: this.steps.length - 1 };
  }

  make(service, imports, instance = {}) {
    if (service.failsOnce && !this.failed.some(({ name }) => name === service.name)) {
      this.failed.push(service);
      if (!this.isOnCallersStack) this.excuse(ALLOWED.rejection);
      throw new Error(`boom ${service.name}`);
    }
    this.made.push(instance);
    return Object.assign(instance, { service, imports });
  }

  activate(by, value) {
    this.activations.push(`${by} activates ${value?.service?.name}`);
    const service = { name: `${by}(${value?.service?.name})` };
    return Object.assign(Object.create(value?.self ?? {}), { service, imports: [value] });
  }

  activations = [];

  deactivate(by, value) {
    this.closed.push({ by, value });
  }

  close(value) {
    this.closed.push({ by: "itself", value });
  }

  describe(value) {
    if (Array.isArray(value)) return `[${value.map((it) => this.describe(it))}]`;
    if (!value?.service) return String(value);
    if (this.#numbers.has(value)) return `#${this.#numbers.get(value)}`;
    this.#numbers.set(value, this.#numbers.size);
    return `${value.service.name}${this.describe(value.imports)}`;
  }
}

const isBoom = (error) => /boom/.test(`${error.message} ${error.cause}`);

const reaches = (value, test) =>
  [value?.imports ?? []]
    .flat(2)
    .some((it) => (it?.service && test(it.service)) || reaches(it, test));

function plansOf(container) {
  let plans: { clearCache(): void } | undefined;
  container.register?.(
    class {
      [Symbol.for("@inversifyjs/plugin/isPlugin")] = true;
      constructor(_, services) {
        plans = services.planResultCacheService;
      }
      load() {}
    },
  );
  return plans;
}

/** Whether this version loses track of what to deactivate at a `restore`, as 7.6 does. */
const missesDeactivations = await (async () => {
  let isMissed = true;
  const container = new Container();
  container
    .bind("key")
    .toConstantValue(1)
    .onDeactivation(() => {
      isMissed = false;
    });
  container.snapshot();
  container.restore();
  container.get("key");
  await awaited(container, "unbindAll");
  return isMissed;
})();

/** Wires that no lookup reaches. */
export const BYSTANDERS = {
  plain: typeWireOf({ token: "Plain", creator: () => 1 }).exposedAs("plain"),
  importing: typeWireOf({ token: "Importing", imports: [externalWireOf("key0")], createWith() {} }),
};

/**
 * One run of a program. Without adapters, every binding that moves does so by `toWire`. With a
 * `bystander`, none moves, and each container has that wire. `alter` changes each service first.
 */
export class Run {
  #places = [];
  #exposed = new Map();
  #lookupErrors = new Map();
  #closedButServed = [];
  #hasShutDown = false;

  constructor(
    program,
    { isMigrated, usesAdapters, bystander, clearsPlans, alter, isOracle, replansForHandlers },
  ) {
    this.replansForHandlers = replansForHandlers;
    Object.assign(this, { program, isMigrated, usesAdapters, bystander, clearsPlans, alter });
    this.trace = new Trace(isOracle);
    this.modules = program.modules.map((group, at) =>
      moduleOf(({ bind }) => this.#bindGroup(bind, undefined, group, `module${at}`)),
    );
  }

  async play(script) {
    const { groups } = this.program;
    await this.#step(() =>
      this.#open(
        undefined,
        groups.map((it, key) => ({ ...it, key })),
        true,
      ),
    );
    for (const step of script) {
      const place = this.#places[step.container % this.#places.length];
      await this.#step(() => this[step.op](place, step));
      if (this.trace.excused) return this.trace;
    }
    for (const place of this.#places.toReversed()) await this.#step(() => this.#shutDown(place));
    return this.trace;
  }

  async #step(action) {
    const { trace } = this;
    const [made, closed] = [trace.made.length, trace.closed.length];
    trace.steps.push([]);
    // Inversify caches a singleton's rejection, and then fails with it when that key is unbound.
    await (async () => action())().catch((error) => {
      this.#noteError(error);
      if (trace.repeats[trace.steps.length - 1] || isBoom(error))
        return trace.log("fails as an earlier lookup did");
      // So it does with a rejection that no lookup awaited, and patching a plan can fail too. Both runs must.
      if (kindOf(error).startsWith("crash")) throw error;
      trace.log(`fails: ${kindOf(error)}`);
    });
    if (this.#isClearing) plansOf(this.#places[0].container)?.clearCache();
    for (const { service } of trace.made.slice(made)) trace.log(`make ${service.name}`);
    for (const line of trace.activations.splice(0)) trace.log(line);
    trace.steps.at(-1).sort();
    for (const line of this.#linesOf(trace.closed.slice(closed))) trace.log(line);
  }

  get #isClearing() {
    return this.clearsPlans === "after a shutdown" ? this.#hasShutDown : this.clearsPlans;
  }

  #noteError(error) {
    const step = this.trace.steps.length - 1;
    this.trace.repeats[step] = this.#lookupErrors.get(error);
    if (!this.#lookupErrors.has(error)) this.#lookupErrors.set(error, step);
  }

  /** The order of closing counts, but for an exposed wire only that it precedes its imports. */
  #linesOf(closed) {
    const isWire = ({ by, value }) => by === "itself" && this.#exposed.has(value.service.name);
    const lineOf = ({ by, value }) => `${by} closes ${value?.service?.name}`;
    const isEarly = ({ value }, at) =>
      closed
        .slice(0, at)
        .some((it) => it.by === "itself" && value.imports.flat().includes(it.value));
    const isFirst = (it) =>
      this.isMigrated ||
      it === this.trace.closed.find((each) => isWire(each) && each.value === it.value);
    const wires = closed.filter(isWire).filter(isFirst);
    const late =
      this.isMigrated && this.isShuttingDown
        ? closed.filter((it, at) => isWire(it) && isEarly(it, at))
        : [];
    this.isShuttingDown = false;
    return [
      ...closed.filter((it) => !isWire(it)).map(lineOf),
      ...wires.map(lineOf).sort(),
      ...late.map((it) => `late: ${lineOf(it)}`),
    ];
  }

  async #open(parent, groups, hasAdapter) {
    const container = parent
      ? childOf(parent.container)
      : this.program.autobinds
        ? autobinding()
        : new Container();
    const name = `c${this.#places.length}`;
    const place = {
      container,
      parent,
      name,
      loaded: new Set(),
      snapshots: [],
      isChanged: groups.length > 0,
    };
    this.#places.push(place);
    const mayExpose = this.usesAdapters && hasAdapter;
    const adapter = mayExpose && this.isMigrated ? createInversifyAdapter(container) : undefined;
    if (adapter) await valueWireOf(name).apply(adapter);
    if (hasAdapter) await this.bystander?.apply(createInversifyAdapter(container));
    for (const group of new Map(groups.map((it) => [it.key, it])).values()) {
      await Promise.all(
        this.#bindAll((key) => container.bind(key), adapter, group, name, mayExpose),
      );
    }
  }

  #bindGroup(bind, adapter, group, name) {
    this.#bindAll(bind, adapter, group, name, false);
  }

  #bindAll(bind, adapter, group, name, mayExpose) {
    return servicesOf(group, name).map((given) => {
      const move = given.move === "expose" && !mayExpose ? "toWire" : given.move;
      const service = this.alter?.({ ...given, move }) ?? given;
      this.trace.services.push(service);
      if (move === "expose") this.#exposed.set(service.name, service);
      return bindService(bind, adapter, service, this.isMigrated ? move : "stay", this.trace);
    });
  }

  async get(place, step) {
    const { trace } = this;
    const made = trace.made.length;
    let failure: string | undefined;
    try {
      trace.isOnCallersStack = true;
      queueMicrotask(() => (trace.isOnCallersStack = false));
      const value = await lookUp(
        place.container,
        step,
        (step.autobinds && !this.usesAdapters) || undefined,
      );
      trace.log(`= ${trace.describe(value)}`);
      if (typeof value === "function") trace.log(`() ${trace.describe(await value())}`);
    } catch (error) {
      this.#noteError(error);
      failure = isBoom(error) ? "boom" : kindOf(error);
      trace.details.push(`${error}`);
      if (/Unexpected multiple resolved values on single/.test(error.message))
        trace.excuse(ALLOWED.alias);
      trace.log(failure);
    }
    // A lookup that was given up on goes on, and Inversify leaves its rejection unhandled.
    const onUnhandled = () => {
      trace.log("unhandled");
      trace.excuse(ALLOWED.rejection);
    };
    process.on("unhandledRejection", onUnhandled);
    await new Promise(setImmediate);
    process.off("unhandledRejection", onUnhandled);
    for (const instance of trace.made.slice(made)) this.#noteDifferences(place, instance);
    if (!failure) return;
    // A singleton that was under way when something failed has left no record of what it imported.
    const wires = this.#reachableFrom(keyOf(step.key)).filter((it) => this.#exposed.has(it.name));
    if (wires.some((it) => it.lifetime === "singleton" && it.isAsync))
      trace.excuse(ALLOWED.rejection);
    const imports = wires.map((service) => ({ service }));
    for (const service of wires) this.#noteDifferences(place, { service, imports });
  }

  #reachableFrom(key) {
    const keys = new Set([key]);
    const under = (each) => this.trace.services.filter((it) => it.key === each);
    for (const each of keys)
      for (const { imports } of under(each)) for (const it of imports) keys.add(it.key);
    return [...keys].flatMap(under);
  }

  #noteDifferences(place, instance) {
    const isExposed = (lifetime) => (it) => this.#exposed.has(it.name) && it.lifetime === lifetime;
    const { service } = instance;
    const isShared = isExposed("singleton")(service) || isExposed("request")(service);
    if (
      isShared &&
      this.trace.made.includes(instance) &&
      reaches(instance, (it) => it.name === service.name)
    )
      this.trace.excuse(ALLOWED.reentry);
    if (!isExposed("singleton")(service) || !service.imports.length) return;
    if (reaches(instance, isExposed("request"))) this.trace.excuse(ALLOWED.mismatch);
    if (!service.name.startsWith(place.name)) this.trace.excuse(ALLOWED.owner);
  }

  child(place, { overrides, hasAdapter }) {
    return this.#open(place, overrides, hasAdapter);
  }

  async rebind({ container, name }, { group }) {
    const closed = this.trace.closed.length;
    if (container.isCurrentBound(keyOf(group.key)) || major > 6)
      await awaited(container, "unbind", keyOf(group.key));
    // On 7, a child's `unbind` closes its parent's instance, which Inversify goes on serving.
    const values = this.trace.closed.slice(closed).map((it) => it.value);
    this.#closedButServed.push(...values.filter((it) => !it?.service?.name.startsWith(name)));
    this.#bindGroup(
      (key) => container.bind(key),
      undefined,
      group,
      `${name}-${this.trace.steps.length}`,
    );
  }

  async toggleModule({ container, loaded }, { module }) {
    if (loaded.delete(module)) return awaited(container, "unload", this.modules[module]);
    loaded.add(module);
    now(container, "load", this.modules[module]);
  }

  handlers({ container, name }, { key }) {
    container.onActivation(keyOf(key), (_, value) => this.trace.activate(name, value));
    container.onDeactivation(keyOf(key), (value) => this.trace.deactivate(name, value));
    if (this.replansForHandlers) plansOf(container)?.clearCache();
  }

  snapshot({ container, snapshots }) {
    container.snapshot();
    snapshots.push([this.trace.made.length, this.trace.closed.length]);
  }

  restore({ container, snapshots }) {
    if (!snapshots.length) return;
    const [made, closed] = snapshots.pop();
    const since = [
      ...this.#closedButServed,
      ...this.trace.made.slice(made),
      ...this.trace.closed.slice(closed).map((it) => it.value),
    ];
    if (since.some((it) => it?.service?.hasPreDestroy && this.#exposed.has(it.service.name))) {
      this.trace.excuse(ALLOWED.restore);
    }
    if (missesDeactivations && this.usesAdapters) this.trace.excuse(ALLOWED.earlyRestore);
    container.restore();
  }

  unbindAll(place) {
    if (place.parent && !this.#places.some(({ parent }) => parent === place))
      return this.#shutDown(place);
  }

  async #shutDown({ container, loaded }) {
    this.isShuttingDown = this.#hasShutDown = true;
    loaded.clear();
    await awaited(container, "unbindAll");
  }
}
