import { createAwilixAdapter } from "@anywire/awilix";
import { externalWireOf, optional, typeWireGroupOf, typeWireOf } from "@anywire/core";
import * as awilix from "awilix";
import { ignoreOrderOfWires, pick, Trace } from "../../../core/test/support/differential.js";
import { HAS_STRICT, Referee } from "./differences.js";

const { aliasTo, asClass, asFunction, asValue, createContainer } = awilix;
const UNRELATED = typeWireOf({
  token: "Unrelated",
  imports: [externalWireOf("s0")],
  createWith() {},
});
const KEEPS_ORDER = "DisposalMode" in awilix;

/** Runs a script on an application, natively or with its `moved` services as wires. */
export async function run({ strict, earlyScope, services }, script, migrated) {
  const trace = new Trace();
  const root = createContainer({ strict: strict && HAS_STRICT });
  const containers = [root];
  const parents = new Map();
  const referee = migrated ? undefined : new Referee(trace, root, parents);
  const wires = new Map();
  /** The container that is being disposed, and what it has closed so far. */
  let shutdown = null;

  function close(instance) {
    const { id, service } = instance;
    trace.log(`close ${id}`);
    shutdown?.closed.push(instance);
    referee?.closed(instance);
    if (service.disposerReads === undefined) return;
    const { name } = pick(services, service.disposerReads);
    referee?.beforeDisposerReads(shutdown.container, name);
    trace.attempt(`${id} reads`, () => handled(shutdown.container.resolve(name)));
  }

  function resolverOf(service) {
    const { form, name, imports, importsOptional, lifetime, disposes } = service;
    if (form === "value") return asValue(name);
    if (form === "alias") return aliasTo(imports[0]);
    const make = (values, instance) => trace.make(service, values, instance);
    const fromCradle = (cradle, instance) => {
      const values = imports.map((it) => cradle[it]);
      if (importsOptional) {
        values.push(Object.keys(cradle).includes("optional") ? cradle.optional : "none");
      }
      return make(values, instance);
    };
    const options = { lifetime, dispose: disposes ? close : undefined };
    if (form === "async") return asFunction(async (cradle) => fromCradle(cradle), options);
    if (form === "injector") return asFunction(fromCradle, options).inject(() => ({ local: 1 }));
    if (form === "function") return asFunction(fromCradle, options);
    if (form === "class") {
      return asClass(
        class {
          constructor(cradle) {
            fromCradle(cradle, this);
          }
        },
        options,
      );
    }
    const parameters = [...imports, ...(importsOptional ? ['optional = "none"'] : [])];
    const values = parameters.map((it) => it.split(" ")[0]);
    const source = `return function (${parameters}) { return make([${values}]); }`;
    return asFunction(new Function("make", source)(make), options).classic();
  }

  function wireOf(service) {
    const { form, name, lifetime, importsByName, importsOptional } = service;
    if (form === "value") return typeWireOf({ token: name, creator: () => name });
    const imports = service.imports.map(
      (it) => (importsByName ? undefined : wires.get(it)) ?? externalWireOf(it),
    );
    return typeWireOf({
      token: name,
      scope: lifetime.toLowerCase(),
      imports: importsOptional ? [...imports, optional(externalWireOf("optional"))] : imports,
      createWith: (values) =>
        form === "alias"
          ? values[0]
          : trace.make(
              service,
              values.map((it) => it ?? "none"),
            ),
      // awilix never calls the disposer of a transient.
      dispose: service.disposes && lifetime !== "TRANSIENT" ? close : undefined,
    });
  }

  function register(container, service) {
    const resolver = resolverOf(service);
    container.register(service.name, referee?.watch(service, resolver) ?? resolver);
  }

  const actions = {
    async resolve(container, { name }, { through }) {
      referee?.beforeRead(container, name);
      const read = {
        resolve: () => container.resolve(name),
        cradle: () => container.cradle[name],
        build: () => container.build((cradle) => cradle[name]),
      }[through];
      const value = trace.attempt(name, read);
      if (value instanceof Promise)
        trace.log(await value.then((it) => it.id).catch(() => "failed"));
    },
    createScope(container) {
      containers.push(container.createScope());
      parents.set(containers.at(-1), container);
    },
    registerValue: (container, { name }) => container.register(name, asValue(`fake ${name}`)),
    registerFunction(container, { name }, { lifetime }) {
      const fake = { name, form: "function", lifetime, imports: [], disposes: true };
      trace.attempt("register", () => register(container, fake));
    },
    registerOptional: (container) => container.register({ optional: asValue("some") }),
    deleteCached: (container, { name }) => container.cache.delete(name),
    clearCache: (container) => container.cache.clear(),
    async dispose(container, _service, { mode }) {
      shutdown = { container, closed: [] };
      trace.log(`disposed: ${await container.dispose(mode && { mode })}`);
      if (!KEEPS_ORDER) ignoreOrderOfWires(trace, shutdown.closed, migrated);
      referee?.afterDispose(container);
      shutdown = null;
    },
  };

  trace.steps.push([]);
  if (earlyScope) actions.createScope(root);
  for (const service of services.filter((it) => !it.isMissing)) {
    if (migrated && service.moved) wires.set(service.name, wireOf(service).exposedAs(service.name));
    else register(root, service);
  }
  if (migrated)
    await typeWireGroupOf([...wires.values(), UNRELATED]).apply(createAwilixAdapter(root));

  for (const step of script) {
    trace.steps.push([]);
    const service = pick(services, step.service ?? 0);
    await actions[step.kind](pick(containers, step.container), service, step);
    trace.details.push(containers.map(({ cache }) => [...cache.entries()].map(([name]) => name)));
  }
  return trace;
}

function handled(value) {
  if (value instanceof Promise) value.catch(() => {});
  return value;
}
