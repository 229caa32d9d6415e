import { createContainer } from "awilix";

export const HAS_STRICT = "strict" in createContainer().options;

/** All that may differ. Each is a guarantee of the wires, under its words in docs/reference/awilix.md. */
export const DIFFERENCES = {
  owner: "A singleton is built from the container that owns it",
  scopes: "Wires keep their own rules for lifetimes",
  transients: "a wire may keep a transient service",
  faults: "If a cycle through a wire also breaks strict mode's rule, either may be reported",
  registration: "The newest registration wins",
  shutdown: "Each wire's instance is closed once, with its container",
};

/** Follows a native run, and tells its trace when a step meets one of the differences. */
export class Referee {
  /** The creations under way, outermost first. */
  #stack = [];
  /** The open instances of moved services that have a disposer, each with its container. */
  #open = new Map();
  #disposed = new Set();
  #services = new Map();

  constructor(trace, root, parents) {
    Object.assign(this, { trace, root, parents });
  }

  /** The resolver, reporting what it is about to read and what it made. */
  watch(service, resolver) {
    const watched = {
      ...resolver,
      resolve: (container) => {
        this.#stack.push({ service, container });
        try {
          for (const name of service.imports) this.beforeRead(container, name);
          if (service.importsOptional) this.beforeRead(container, "optional");
          const value = resolver.resolve(container);
          if (service.moved && service.disposes && service.lifetime !== "TRANSIENT") {
            this.#open.set(value, service.lifetime === "SCOPED" ? container : this.root);
          }
          return value;
        } finally {
          this.#stack.pop();
        }
      },
    };
    this.#services.set(watched, service);
    return watched;
  }

  beforeRead(container, name) {
    const resolver = container.getRegistration(name);
    if (!resolver) return;
    const service = this.#services.get(resolver);
    const { lifetime = "TRANSIENT" } = resolver;
    const importer = this.#stack.at(-1)?.service;
    const movedSingletons = this.#stack.filter(
      (it) => it.service.moved && it.service.lifetime === "SINGLETON",
    );

    const belongsToScope = lifetime === "SCOPED" || resolver !== this.root.getRegistration(name);
    // Before strict mode each container had its own path, so a cycle that goes on in the root is seen a turn later.
    const closesCycle = !HAS_STRICT && this.#stack.some((it) => it.service.name === name);
    const isFromScope = movedSingletons.some((it) => it.container !== this.root);
    if (isFromScope && (belongsToScope || closesCycle)) {
      this.#excuse("owner");
    }

    const cached = this.#cacheOf(container, lifetime)?.get(name);
    const leftOver = cached && cached.resolver !== resolver;
    if (leftOver && (service?.moved || this.#services.get(cached.resolver)?.moved)) {
      this.#excuse("registration");
    }

    const keepers = this.#stack.filter((it) => it.service.lifetime !== "TRANSIENT");
    const isKeptByWires = keepers.length && keepers.every((it) => it.service.moved);
    const isRefused = container.options.strict && lifetime === "TRANSIENT" && !resolver.isLeakSafe;
    if (isRefused && isKeptByWires) this.#excuse("transients");

    if (!service?.moved) return;
    if (lifetime === "SCOPED" && container === this.root) this.#excuse("scopes");
    if (container.options.strict && lifetime === "TRANSIENT" && service.form !== "value") {
      // A transient wire is safe for a wire to keep, and for nothing else, even if it was an alias.
      const isKept = this.#stack.some((it) => it.service.lifetime !== "TRANSIENT");
      if (isKept && !!importer.moved !== !!resolver.isLeakSafe) this.#excuse("scopes");
      if (isKept && this.#stack.some((it) => it.service === service)) this.#excuse("faults");
    }

    const isShared = lifetime === "SINGLETON" || service.form === "value";
    const needed = isShared ? [this.root] : this.#lineOf(container);
    if (needed.some((it) => this.#disposed.has(it))) this.#excuse("shutdown");
  }

  /** awilix refuses a disposer, or builds anew for it, what its cache no longer has. */
  beforeDisposerReads(container, name) {
    const resolver = container.getRegistration(name);
    if (!resolver) return;
    const isCached = this.#cacheOf(container, resolver.lifetime)?.has(name);
    const someMoved = [...this.#services.values()].some((it) => it.moved);
    if (someMoved && !isCached) this.#excuse("shutdown");
    this.beforeRead(container, name);
  }

  closed(instance) {
    this.#open.delete(instance);
  }

  /** awilix leaves open what is in its scopes, or was taken from its cache. */
  afterDispose(container) {
    this.#disposed.add(container);
    for (const owner of this.#open.values()) {
      if (this.#lineOf(owner).includes(container)) this.#excuse("shutdown");
    }
  }

  #cacheOf(container, lifetime) {
    return { SINGLETON: this.root.cache, SCOPED: container.cache }[lifetime];
  }

  #lineOf(container) {
    return container ? [container, ...this.#lineOf(this.parents.get(container))] : [];
  }

  #excuse(name) {
    this.trace.excuse(DIFFERENCES[name]);
  }
}
