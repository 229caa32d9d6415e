import { asIs, externalWireOf, optional, typeWireGroupOf, typeWireOf } from "@anywire/core";
import { allOf, contribute, createTsyringeAdapter, nativeContainer } from "@anywire/tsyringe";
import * as tsyringe from "tsyringe";
import { ignoreOrderOfWires, pick, Trace } from "../../../core/test/support/differential.js";
import { Referee } from "./differences.js";

const { delay, inject, injectAll, injectable, Lifecycle } = tsyringe;

const LIFECYCLES = {
  transient: Lifecycle.Transient,
  singleton: Lifecycle.Singleton,
  request: Lifecycle.ResolutionScoped,
  scoped: Lifecycle.ContainerScoped,
};
const CACHING = {
  transient: (factory) => factory,
  singleton: tsyringe.instanceCachingFactory,
  scoped: tsyringe.instancePerContainerCachingFactory,
};
const UNRELATED = typeWireOf({
  token: "Unrelated",
  imports: [externalWireOf("s0")],
  createWith() {},
});
/** `@inject` takes `{ isOptional }` from 4.9 on. */
const HAS_OPTIONAL = inject.length > 1;

function keyOf({ name, keyForm, listed }) {
  if (listed) return "list";
  // Unregistered, the class is refused like any other key, because its parameter is unknown.
  const classKey = class {
    constructor(readonly unknown) {}
  };
  return { string: name, symbol: Symbol(name), class: classKey }[keyForm];
}

/** Runs a script on an application, natively or with its `moved` services as wires. */
export async function run({ services, earlyChild }, script, migrated) {
  const trace = new Trace();
  const root = tsyringe.container.createChildContainer();
  const containers = [root];
  const keys = new Map(services.map((it) => [it.name, keyOf(it)]));
  const referee = migrated ? undefined : new Referee(trace, root, services, keys);
  const wires = new Map();
  const proxies = [];
  let closed = [];

  function close(instance) {
    trace.log(`close ${instance.id}`);
    closed.push(instance);
  }

  function make(service, values, instance) {
    proxies.push(...values.filter((it) => trace.describe(it) === "unnamed"));
    return trace.make(service, values, instance);
  }

  function classOf(service) {
    class Service {
      constructor(...values) {
        make(service, values, this);
        if (service.disposes) this.dispose = () => close(this);
      }
    }
    const decorators = service.imports.map((it) => inject(keys.get(it.name)));
    if (service.importsList) decorators.push(injectAll("list"));
    if (service.importsOptional && HAS_OPTIONAL) {
      decorators.push(inject("optional", { isOptional: true }));
    }
    for (const [at, decorate] of decorators.entries()) decorate(Service, undefined, at);
    injectable()(Service);
    return Service;
  }

  const factoryOf = (service) => (container) =>
    make(
      service,
      service.imports.map((it) => container.resolve(keys.get(it.name))),
    );

  function register(container, service) {
    const { form, name, scope } = service;
    const factory = factoryOf(service);
    const provider = {
      class: () => ({ useClass: classOf(service) }),
      value: () => ({ useValue: name }),
      alias: () => ({ useToken: keys.get(service.imports[0].name) }),
      delay: () => ({ useToken: delay(() => keys.get(service.target)) }),
      factory: () => ({ useFactory: CACHING[scope](factory) }),
      async: () => ({ useFactory: CACHING[scope](async (asked) => factory(asked)) }),
    }[form]();
    referee?.note(provider, service);
    const lifecycle = LIFECYCLES[provider.useFactory ? "transient" : scope];
    container.register(keys.get(name), provider, { lifecycle });
  }

  function wireOf(service) {
    const { form, name: token, scope } = service;
    if (form === "value") return typeWireOf({ token, creator: () => token });
    if (form === "factory") {
      const createWith = ([container]) => factoryOf(service)(container);
      return typeWireOf({ token, scope, imports: [nativeContainer()], createWith });
    }
    const imports = service.imports.map(
      ({ name }) =>
        (service.importsByKey ? undefined : wires.get(name)) ?? externalWireOf(keys.get(name)),
    );
    if (form === "alias")
      return asIs(typeWireOf({ token, scope, imports, createWith: ([it]) => it }));
    if (service.importsList) imports.push(allOf("list"));
    if (service.importsOptional && HAS_OPTIONAL) imports.push(optional(externalWireOf("optional")));
    const createWith = (values) => make(service, values);
    return typeWireOf({
      token,
      scope,
      imports,
      createWith,
      dispose: service.disposes ? close : undefined,
    });
  }

  const actions = {
    async resolve(container, { name, listed }) {
      const method = listed ? "resolveAll" : "resolve";
      const value = trace.attempt(name, () => container[method](keys.get(name)));
      if (pick(services, Number(name.slice(1))).form !== "async") return;
      trace.log(
        await Promise.resolve(value).then(
          (it) => trace.describe(it),
          () => "failed",
        ),
      );
    },
    createChild(container) {
      trace.attempt("child", () => void containers.push(container.createChildContainer()));
    },
    registerValue(container, { name }) {
      trace.attempt(
        "register",
        () => container.registerInstance(keys.get(name), `fake ${name}`) === container,
      );
    },
    registerClass(container, { name }, { scope }) {
      const fake = { name, form: "class", scope, imports: [], disposes: true };
      trace.attempt("register", () => register(container, fake));
    },
    registerOptional(container) {
      trace.attempt("register", () => void container.registerInstance("optional", "some"));
    },
    intercept(container, { name }, { when, frequency }) {
      container[when](keys.get(name), () => trace.log(`${when} ${name}`), { frequency });
    },
    useProxy(_container, _service, { proxy }) {
      trace.attempt("proxy", () => pick(proxies, proxy)?.id);
    },
    clearInstances: (container) => trace.attempt("clear", () => container.clearInstances()),
    reset: (container) => trace.attempt("reset", () => container.reset()),
    async dispose(container) {
      closed = [];
      trace.log(`disposed: ${await container.dispose()}`);
      ignoreOrderOfWires(trace, closed, migrated);
    },
  };

  trace.steps.push([]);
  if (earlyChild) actions.createChild(root);
  if (migrated) await apply(UNRELATED);
  for (const service of services.filter((it) => !it.isMissing)) {
    if (!migrated || !service.moved) register(root, service);
    else if (service.listed) await apply(contribute("list", wireOf(service)));
    else {
      wires.set(service.name, wireOf(service).exposedAs(keys.get(service.name)));
      await apply(wires.get(service.name));
    }
  }

  function apply(wire) {
    return typeWireGroupOf([wire]).apply(createTsyringeAdapter(root));
  }

  for (const step of script) {
    trace.steps.push([]);
    const container = pick(containers, step.container);
    const service = pick(services, step.service ?? 0);
    referee?.beforeStep(step.kind, container, service, containers);
    await actions[step.kind](container, service, step);
  }
  return trace;
}
