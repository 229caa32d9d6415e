import { Lifecycle } from "tsyringe";

/** All that may differ. Each is a guarantee of the wires, under its words in docs/reference/tsyringe.md. */
export const DIFFERENCES = {
  owner: "A singleton belongs to the container that it was applied to",
  scopes: "Wires keep their own rules for scopes",
  copies: "A child holds no copy of a scoped wire",
  clearing: "`clearInstances()` clears every wire",
  shutdown: "Wires close once, with their container",
};

const lineOf = (container) => (container ? [container, ...lineOf(container.parent)] : []);

/** Follows a native run, and tells its trace when a step meets one of the differences. */
export class Referee {
  /** The registrations being resolved, outermost first. */
  #stack = [];
  #services = new Map();
  #watched = new Set();
  #intercepted = new Set();
  /** Each instance of a moved service, with the container that built it. */
  #built = new Map();

  constructor(trace, root, services, keys) {
    Object.assign(this, { trace, root, services, keys });
  }

  note(provider, service) {
    this.#services.set(provider, service);
  }

  beforeStep(kind, container, service, containers) {
    for (const each of containers) this.#watch(each);
    const below = containers.filter((it) => it !== container && lineOf(it).includes(container));
    const built = [...this.#built.values()].filter((it) =>
      lineOf(it.container).includes(container),
    );
    const open = built.filter((it) => it.service.disposes);
    const moved = this.services.filter((it) => it.moved);
    const copied = moved.filter((it) => it.scope === "scoped" && it.form !== "factory");

    if (kind === "intercept") this.#intercepted.add(this.keys.get(service.name));
    if (kind === "registerValue" || kind === "registerClass") {
      const isCopied = copied.some((it) => this.keys.get(it.name) === this.keys.get(service.name));
      if (isCopied && (below.length || service.listed)) this.#excuse("copies");
    }
    // A child copies all of a key's registrations if one is `ContainerScoped`.
    if (kind === "clearInstances" || (below.length && (kind === "dispose" || kind === "reset"))) {
      const isMoved = ({ provider }) => this.#services.get(provider)?.moved;
      const children = [container, ...below].filter((it) => it !== this.root);
      const lists = children.flatMap((it) => [...it._registry.entries()].map(([, list]) => list));
      if (lists.some((it) => it.length > 1 && it.some(isMoved))) this.#excuse("copies");
    }
    if (kind === "reset" && copied.length && containers.length > 1) this.#excuse("copies");
    if (kind === "reset" || kind === "clearInstances") {
      // tsyringe removes values, cannot reach a factory's cache, and leaves children alone.
      const differs = (it) => it.service.form === "factory" || it.container !== container;
      const losesValue = container === this.root && moved.some((it) => it.form === "value");
      if (open.length || built.some(differs)) this.#excuse("clearing");
      if (losesValue && kind === "clearInstances") this.#excuse("clearing");
    }
    if (kind === "dispose") {
      const closesAgain = container.disposed && open.length;
      if (closesAgain || open.some((it) => it.container !== container)) this.#excuse("shutdown");
    }
  }

  #watch(container) {
    if (this.#watched.has(container)) return;
    this.#watched.add(container);
    const { resolve, resolveRegistration } = container;
    // Interceptors belong to one container, and run even for a key that has no registration.
    container.resolve = (key, ...rest) => {
      if (this.#isInSingleton() && container !== this.root && this.#intercepted.has(key))
        this.#excuse("owner");
      return resolve.call(container, key, ...rest);
    };
    container.resolveRegistration = (registration, context) => {
      const service = this.#services.get(registration.provider);
      this.#beforeRead(container, registration, service, context);
      this.#stack.push({ service, container, context });
      try {
        const value = resolveRegistration.call(container, registration, context);
        if (service?.moved && service.form !== "value") this.#keep(value, service, container);
        return value;
      } finally {
        this.#stack.pop();
      }
    };
  }

  #keep(value, service, container) {
    if (service.scope !== "singleton" && service.scope !== "scoped" && !service.disposes) return;
    const key = service.form === "alias" ? {} : value;
    if (this.#built.has(key)) return;
    const isSingleton = service.scope === "singleton";
    if (isSingleton && service.disposes && container !== this.root) this.#excuse("owner");
    this.#built.set(key, { service, container: isSingleton ? this.root : container });
  }

  #beforeRead(container, registration, service, context) {
    const wires = this.#stack.filter((it) => it.service?.moved);
    const inSingleton = this.#isInSingleton();

    if (inSingleton && container !== this.root) {
      const key = service && this.keys.get(service.name);
      const isRoots = this.root._registry.getAll(key).includes(registration);
      const showsContainer =
        !isRoots ||
        service.scope === "scoped" ||
        service.form === "delay" ||
        service.disposes ||
        this.#intercepted.has(key);
      if (showsContainer) this.#excuse("owner");
    }

    if (!service?.moved) return;
    const { scope } = service;
    if (scope === "scoped" && container === this.root) this.#excuse("scopes");
    if (inSingleton && (scope === "scoped" || scope === "request")) this.#excuse("scopes");
    // A factory and `@injectAll` begin a new resolution, but a wire's lookup goes on through them.
    if (scope === "request" && wires.some((it) => it.context !== context)) this.#excuse("scopes");

    // A child that was made before a registration shares its parent's ContainerScoped instance.
    const isScoped = registration.options.lifecycle === Lifecycle.ContainerScoped;
    const isCopy = container._registry.getAll(this.keys.get(service.name)).includes(registration);
    if (isScoped && !isCopy) this.#excuse("copies");
    if (lineOf(container).some((it) => it.disposed)) this.#excuse("shutdown");
  }

  #isInSingleton() {
    return this.#stack.some(({ service }) => service?.moved && service.scope === "singleton");
  }

  #excuse(name) {
    this.trace.excuse(DIFFERENCES[name]);
  }
}
