import { signalOf, typeWireOf } from "@anywire/core";
import { termOf } from "./programs.js";

/** A program's wires, made for real. Asynchronous creators wait until the test lets them go on. */
export class System {
  step = 0;
  created = [];
  disposed = [];
  /** All the terms stopped so far, and those disposed before their stop. */
  stopped = [];
  unstopped = [];
  signals = new Map();
  gates = [];
  wires = [];
  variants = new Map();

  constructor(root, specs) {
    this.scopes = [root];
    for (const [at, spec] of specs.entries()) this.wires.push(this.define(at, spec));
  }

  define(at, spec) {
    const imports = spec.imports.map((each) => this.wires[each]);
    const createWith = (values, context) => {
      const term = termOf(at, this.step, Object.values(values));
      this.created.push(term);
      if (spec.asksForSignal) this.signals.set(term, signalOf(context));
      if (spec.creator === "throws") throw new Error("own error");
      if (spec.creator === "sync") return term;
      return new Promise((resolve, reject) => this.gates.push({ term, resolve, reject }))
        .then(() => spec.late !== null && context.get(this.wires[spec.late].type))
        .then(() => term);
    };
    const dispose = (term) => {
      this.disposed.push(term);
      if (spec.hasStop && !this.stopped.includes(term)) this.unstopped.push(term);
      if (spec.disposer === "throws") throw new Error("stuck");
      return spec.disposer === "async" ? Promise.resolve() : undefined;
    };
    const wire = typeWireOf({
      token: `w${at}`,
      scope: spec.lifetime,
      imports: spec.importsAsObject
        ? Object.fromEntries(imports.map((it, index) => [`i${index}`, it]))
        : imports,
      createWith,
      stop: spec.hasStop ? (term) => this.stopped.push(term) : undefined,
      dispose: spec.disposer !== "none" && dispose,
    });
    this.variants.set(`${at} value`, wire.withValue(`value${at}`));
    this.variants.set(
      `${at} wrapped`,
      wire.withCreator((context, original) => original(context)),
    );
    return spec.isExposed ? wire.exposedAs(`w${at}`) : wire;
  }

  wireFor({ wire, kind, lifetime }) {
    if (kind === "rescoped") return this.wires[wire].withScope(lifetime);
    return this.variants.get(`${wire} ${kind}`) ?? this.wires[wire];
  }

  settle(term, succeeds) {
    for (const { resolve, reject } of this.gates.filter((gate) => gate.term === term)) {
      if (succeeds) resolve();
      else reject(new Error("own error"));
    }
    this.gates = this.gates.filter((gate) => gate.term !== term);
  }
}
