import { asIs, lazy, signalOf, typeWireOf } from "@anywire/core";

/**
 * A program's wires, made for real. Each instance is its own record: it notes when it was built,
 * stopped and disposed, by a clock that ticks at every such event.
 */
export class System {
  clock = 0;
  instances = [];
  /** What waits for the program: creators, stops and disposers. */
  gates = [];
  /** What stops and disposers have thrown. */
  failures = [];
  awaitedAsIs = 0;
  /** A transient that starts a lookup of itself has to stop somewhere. */
  lookupsToStart = 8;
  /** Each scope overrides it with its own record, which tells a creator the scope that it runs in. */
  owner = typeWireOf({ token: "owner", creator: () => this.scopes[0] });
  wires = [];

  constructor(root, specs) {
    this.scopes = [{ container: root }];
    for (const [at, spec] of specs.entries()) this.wires.push(this.define(`w${at}`, spec));
  }

  createScope(parent) {
    const scope = { parent };
    scope.container = parent.container.createScope([this.owner.withValue(scope)]);
    this.scopes.push(scope);
  }

  define(label, spec) {
    const hook = (kind) => (spec[kind] === "none" ? undefined : (it) => this.runHook(kind, it));
    const wire = typeWireOf({
      token: label,
      scope: spec.lifetime,
      imports: [
        this.owner,
        lazy(() => this.wires[spec.later]),
        ...spec.imports.map((at) => this.wires[at]),
      ],
      createWith: ([scope, later, ...imports], context) =>
        this.create({ label, spec, scope, later, imports, reached: [] }, context),
      stop: hook("stop"),
      dispose: hook("dispose"),
    });
    const marked = spec.creator === "asIs" ? asIs(wire) : wire;
    return spec.isExposed ? marked.exposedAs(label) : marked;
  }

  create(instance, context) {
    const { creator, asksForSignal } = instance.spec;
    if (creator === "throws") throw errorOf(instance);
    if (asksForSignal || creator === "listens") instance.signal = signalOf(context);
    if (instance.spec.startsLater && this.lookupsToStart-- > 0) this.startLater(instance);
    const finish = () => {
      this.instances.push(Object.assign(instance, { builtAt: ++this.clock }));
      return instance;
    };
    // biome-ignore lint/suspicious/noThenProperty: what `asIs` is for
    if (creator === "asIs") instance.then = () => this.awaitedAsIs++;
    return creator === "gated" || creator === "listens"
      ? this.wait("creator", instance).then(finish)
      : finish();
  }

  startLater(instance) {
    instance.later.get().then(
      (reached) => {
        instance.reached.push(reached);
        if (reached.builtAt > instance.builtAt) instance.outran = reached;
      },
      () => (instance.hasMissed = true),
    );
  }

  runHook(kind, instance) {
    const run = { startedAt: ++this.clock, count: (instance[kind]?.count ?? 0) + 1 };
    instance[kind] = run;
    const end = () => void (run.endedAt = ++this.clock);
    const fail = (error) => {
      end();
      this.failures.push(error);
      throw error;
    };
    if (instance.spec[kind] === "gated") return this.wait(kind, instance).then(end, fail);
    return instance.spec[kind] === "throws" ? fail(errorOf(instance)) : end();
  }

  wait(kind, instance) {
    return new Promise((resolve, reject) => {
      const gate = {
        kind,
        instance,
        settle: (succeeds) => {
          this.gates = this.gates.filter((each) => each !== gate);
          if (succeeds) resolve();
          else reject(errorOf(instance));
        },
      };
      this.gates.push(gate);
      if (kind !== "creator" || instance.spec.creator !== "listens") return;
      if (instance.signal.aborted) gate.settle(false);
      else instance.signal.addEventListener("abort", () => gate.settle(false));
    });
  }
}

/** Its message leaves out the label, so that a report that has the label got it from the library. */
const errorOf = ({ label }) => Object.assign(new Error("own error"), { label });
