import { termOf } from "./programs.js";

const isWithin = (scope, ancestor) =>
  scope === ancestor || (!!scope && isWithin(scope.parent, ancestor));
/** Whether `dispose` has been called. It has ended once the creations in flight are over. */
export const isClosed = (scope) => !!scope && (scope.isClosed || isClosed(scope.parent));
export const hasEnded = (scope) => !!scope && (scope.hasEnded || hasEnded(scope.parent));
const visible = (scope, wire) => scope && (scope.bindings.get(wire) ?? visible(scope.parent, wire));
const isPending = (node) => !["done", "failed"].includes(node.state);
const askersOf = (node) => (node ? [node, ...askersOf(node.asker)] : []);

/**
 * The guarantees, told as simply as possible and with no code of the library's: every creation is a
 * node that is kept for ever, and every question is answered by looking through all of them.
 */
export class Model {
  step = 0;
  scopes = [{ bindings: new Map() }];
  nodes = [];
  /** The terms of the creators that ran in this step. */
  created = [];
  /** The nodes that must be disposed in this step. */
  due = [];

  constructor(specs) {
    this.specs = specs;
  }

  apply(scope, variants) {
    if (isClosed(scope)) throw "Disposed";
    const queue = [];
    const bind = (wire, kind, lifetime) => {
      const old = scope.bindings.get(wire);
      if (old?.kind !== kind || old.lifetime !== lifetime)
        scope.bindings.set(wire, { wire, kind, lifetime, scope });
      if (kind !== "value") queue.push(wire);
    };
    for (const { wire, kind, lifetime } of variants) {
      if (kind === "rescoped") bind(wire, "base", lifetime);
      else bind(wire, kind, this.specs[wire].lifetime);
    }
    for (const importer of queue) {
      for (const wire of this.specs[importer].imports) {
        if (!visible(scope, wire)) bind(wire, "base", this.specs[wire].lifetime);
      }
    }
    this.dropStale();
  }

  unbind(scope, wire) {
    scope.bindings.delete(wire);
    this.dropStale();
  }

  createScope(parent, overrides) {
    if (isClosed(parent)) throw "Disposed";
    const scope = { parent, bindings: new Map() };
    this.apply(scope, overrides);
    this.scopes.push(scope);
  }

  dropStale() {
    const isStale = (node, from) =>
      node.isDropped ||
      visible(from, node.binding.wire) !== node.binding ||
      node.needs.some((need) => isStale(need, node.scope));
    for (const node of this.nodes.filter((each) => !each.isDropped && isStale(each, each.scope))) {
      node.isDropped = true;
      // One in flight is disposed some time after it lands.
      if (isPending(node)) node.isLate = true;
      else this.dispose(node);
    }
  }

  dispose(node) {
    if (node.state !== "done" || node.isDisposed || !node.isDisposable) return;
    node.isDisposed = true;
    this.due.push(node);
  }

  isQuiet(scope) {
    return !this.nodes.some((node) => isWithin(node.scope, scope) && isPending(node));
  }

  lookUp(scope, wire, isSync) {
    if (hasEnded(scope)) throw "Disposed";
    return this.resolve(scope, wire, undefined, { isSync });
  }

  resolve(from, wire, asker, lookup) {
    const binding = visible(from, wire);
    // A scope that is closing gives a new lookup what is built, and nothing else.
    const isTooLate = !asker && isClosed(from);
    if (!binding) throw isTooLate ? "Disposed" : "BindingNotFound";
    const { lifetime, kind } = binding;
    const isBrief = lifetime === "scoped" || lifetime === "request";
    if (isBrief && askersOf(asker).some((it) => it.binding.lifetime === "singleton"))
      throw "ScopeMismatch";
    if (lifetime === "scoped" && !from.parent) throw isTooLate ? "Disposed" : "ScopeRequired";

    const scope = lifetime === "singleton" ? binding.scope : from;
    const kin = this.nodes.filter((node) => node.binding === binding && node.scope === scope);
    const shared = kin.find(
      (node) =>
        lifetime !== "transient" &&
        node.state !== "failed" &&
        !node.isDropped &&
        (lifetime !== "request" || node.lookup === lookup),
    );
    if (shared?.state !== "done" && isTooLate) throw "Disposed";
    if (shared?.state !== "done" && asker && kin.some((node) => this.causesOf(asker).has(node))) {
      throw "CircularDependency";
    }

    const spec = this.specs[wire];
    const isDisposable = kind !== "value" && spec.disposer !== "none";
    const node = shared ?? {
      binding,
      scope,
      asker,
      lookup,
      spec,
      isDisposable,
      needs: [],
      state: "importing",
    };
    asker?.needs.push(node);
    if (shared) return shared;
    node.isLookedUp = asker?.state === "returning";
    this.nodes.push(node);
    try {
      if (kind === "value") this.finish(node, `value${wire}`);
      else for (const each of spec.imports) this.resolve(scope, each, node, lookup);
    } catch (reason) {
      this.fail(node, [reason]);
    }
    if (node.state === "importing" && !node.needs.some(isPending)) this.runCreator(node);
    if (node.state === "failed") throw node.reasons[0];
    return node;
  }

  /** A node, and all that asked for it or wait for it, however indirectly. */
  causesOf(node) {
    const causes = new Set([node]);
    for (const each of causes) {
      if (each.asker) causes.add(each.asker);
      for (const other of this.nodes)
        if (isPending(each) && other.needs.includes(each)) causes.add(other);
    }
    return causes;
  }

  runCreator(node) {
    node.term = termOf(
      node.binding.wire,
      this.step,
      node.needs.map(({ term }) => term),
    );
    this.created.push(node.term);
    if (node.spec.creator === "throws") this.fail(node, ["own error"]);
    else if (node.spec.creator === "async") node.state = "gated";
    else this.finish(node, node.term);
  }

  finish(node, term) {
    Object.assign(node, { state: "done", term, doneAt: this.step });
  }

  fail(node, reasons) {
    Object.assign(node, { state: "failed", reasons, doneAt: this.step });
  }

  gates() {
    return [
      ...new Set(this.nodes.filter(({ state }) => state === "gated").map(({ term }) => term)),
    ].sort();
  }

  settle(term, succeeds) {
    const gated = this.nodes.filter((node) => node.state === "gated" && node.term === term);
    for (const node of gated) {
      node.state = "returning";
      try {
        if (!succeeds) throw "own error";
        if (node.spec.late !== null) this.resolve(node.scope, node.spec.late, node, node.lookup);
      } catch (reason) {
        node.needs.push({ state: "failed", reasons: [reason], binding: node.binding, needs: [] });
      }
    }
  }

  /** Lets everything happen that now can. */
  advance() {
    for (let moved = true; moved; ) {
      moved = false;
      for (const node of this.nodes) {
        const before = node.state;
        const reasons = node.needs.flatMap((need) => (need.state === "failed" ? need.reasons : []));
        const known = node.reasons?.length;
        // Of several failures in one step, any may be the first to arrive.
        if (before === "failed" && node.doneAt === this.step)
          node.reasons = [...new Set([...node.reasons, ...reasons])];
        else if (before !== "importing" && before !== "returning") continue;
        else if (reasons.length) this.fail(node, [...new Set(reasons)]);
        else if (node.needs.some(isPending)) continue;
        else if (before === "returning") this.finish(node, node.term);
        else if (this.isUnwanted(node)) this.fail(node, ["AsyncOnlyBinding"]);
        else this.runCreator(node);
        moved ||= node.state !== before || node.reasons?.length !== known;
      }
    }
    for (const scope of this.scopes.filter((each) => each.isClosed && this.isQuiet(each))) {
      scope.hasEnded = true;
      for (const node of this.nodes) if (isWithin(node.scope, scope)) this.dispose(node);
    }
  }

  /** Whether it is a transient that only a `getSync`, which has thrown, could have received. */
  isUnwanted(node) {
    const isTransient = ({ binding, isLookedUp }) =>
      binding.lifetime === "transient" && !isLookedUp;
    return (
      node.lookup.isSync && askersOf(node).every(isTransient) && node.binding.kind !== "wrapped"
    );
  }

  /** Whether `first` must be disposed before `second`. */
  precedes(first, second) {
    const dependsOn = (node) => node.needs.some((need) => need === second || dependsOn(need));
    if (first.scope !== second.scope) return isWithin(first.scope, second.scope);
    return first.doneAt > second.doneAt || dependsOn(first);
  }
}
