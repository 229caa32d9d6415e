import { shutdownSignalOf, typeWireOf } from "@anywire/core";

/** A program's wires, made for real. Each instance lists its hooks' runs, by a clock. */
export class System {
  clock = 0;
  instances = [];
  scopes = [];
  /** What waits for the program: commits, rollbacks, and work that keeps a scope open. */
  gates = [];
  owner = typeWireOf({ token: "owner", creator: () => this.scopes[0] });
  wires = [];

  constructor(root, specs) {
    this.scopes.push({ container: root, signal: shutdownSignalOf(root) });
    for (const [at, spec] of specs.entries()) this.wires.push(this.define(`w${at}`, spec));
  }

  createScope(parent) {
    const scope = { parent };
    scope.container = parent.container.createScope([this.owner.withValue(scope)]);
    this.scopes.push(Object.assign(scope, { signal: shutdownSignalOf(scope.container) }));
  }

  define(label, spec) {
    return typeWireOf({
      token: label,
      scope: "scoped",
      imports: [this.owner, ...spec.imports.map((at) => this.wires[at])],
      createWith: ([scope, ...imports]) => {
        const instance = { label, spec, scope, imports, builtAt: ++this.clock, runs: [] };
        this.instances.push(instance);
        return instance;
      },
      commit: (it) => this.runHook("commit", it),
      rollback: (it) => this.runHook("rollback", it),
      dispose: (it) => this.runHook("dispose", it),
    });
  }

  runHook(kind, instance) {
    const run = { kind, startedAt: ++this.clock };
    instance.runs.push(run);
    const end = () => void (run.endedAt = ++this.clock);
    const fail = () => {
      end();
      run.hasFailed = true;
      throw new Error("own error");
    };
    if (instance.spec[kind] === "gated") return this.wait(kind, instance.scope).then(end, fail);
    return instance.spec[kind] === "throws" ? fail() : end();
  }

  wait(kind, scope) {
    return new Promise((resolve, reject) => {
      const settle = (succeeds) => {
        this.gates = this.gates.filter((each) => each.settle !== settle);
        (succeeds ? resolve : reject)();
      };
      this.gates.push({ kind, scope, settle });
    });
  }
}
