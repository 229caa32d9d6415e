import { classWireOf, externalWireOf, optional, typeWireOf, valueWireOf } from "@anywire/core";
import {
  aliasOf,
  allOf,
  contribute,
  named,
  nativeContext,
  tagged,
  toWire,
  unnamed,
} from "@anywire/inversify";
import * as inversify from "inversify";
import { lookupsOf, major, whenNamed, whenParentIs, whenTagged } from "../major.js";

// Binds generated services, natively or as the wires that a migration would write for them.

export const keyOf = (number) => `key${number}`;

class Unbound {
  service = { name: "unbound" };
  imports = [];
}
inversify.injectable()(Unbound);

const IN_SCOPE = {
  singleton: "inSingletonScope",
  transient: "inTransientScope",
  request: "inRequestScope",
};

const qualified = (qualifier) => ({
  qualifier,
  constrain: (it) => (qualifier === "tag" ? whenTagged(it, "tag", 1) : whenNamed(it, qualifier)),
});

/** For each shape of group, the constraint of each of its bindings. */
const SHAPES = {
  none: () => [],
  one: () => [{}],
  several: () => [{}, {}],
  qualified: () => [
    { qualifier: "none", constrain: (it) => (it.whenDefault ?? it.whenTargetIsDefault).call(it) },
    ...["a", "b", "tag"].map(qualified),
  ],
  parent: (other) => [
    { constrain: (it) => whenParentIs(it, other) },
    {
      constrain: (it) =>
        it.when(
          (asked) => (asked.parentRequest ?? asked.getAncestor?.())?.serviceIdentifier !== other,
        ),
    },
  ],
  ancestor: (other) => [
    { constrain: (it) => it.whenAnyAncestorIs(other) },
    { constrain: (it) => it.whenNoAncestorIs(other) },
  ],
  parentNamed: () => [
    { constrain: (it) => it.whenParentNamed("a") },
    { constrain: (it) => it.whenNoAncestorNamed("a") },
  ],
};

function nativeKeyOf(key, qualifier) {
  if (!qualifier) return key;
  if (qualifier === "none") return unnamed(key);
  return qualifier === "tag" ? tagged(key, "tag", 1) : named(key, qualifier);
}

/** Fills in a generated group, so that each of its services is one that Inversify accepts. */
export function servicesOf({ key, shape, other, services }, place) {
  return SHAPES[shape](keyOf(other)).map((constraint, at) => {
    const given = services[at];
    const imports = given.imports.flatMap((it) => {
      // Inversify 6 gives no list for a multi-injection of a service's own key.
      const isList = it.how === "all" || it.how === "chained";
      if (it.target === "any" && given.form === "class" && !isList)
        return { ...it, key: keyOf(it.key) };
      if (it.target === "unbound" && given.form === "class")
        return { ...it, key: Unbound, how: "one", qualifier: undefined };
      return key ? { ...it, key: keyOf(it.key % key) } : [];
    });
    const canAlias = imports.length && !constraint.constrain;
    const form = given.form === "alias" && !canAlias ? "class" : given.form;
    const lifetime =
      { constant: "singleton", factory: "singleton", alias: "transient" }[form] ?? given.lifetime;
    const hasHandlers = given.hasHandlers && form !== "alias";
    // An exposed wire has a name or a tag, but no other constraint and no handlers of its own.
    const canExpose =
      !hasHandlers && form !== "alias" && (!constraint.constrain || constraint.qualifier);
    return {
      ...given,
      ...constraint,
      name: `${place}.${keyOf(key)}.${at}`,
      key: keyOf(key),
      isShared: shape === "several",
      form,
      lifetime,
      hasHandlers,
      imports: form === "class" ? imports : imports.slice(0, 1),
      hasPreDestroy: given.hasPreDestroy && form === "class" && lifetime === "singleton",
      move: given.move === "expose" && !canExpose ? "toWire" : given.move,
    };
  });
}

/** Whether a cycle may pass through a service that is no class, in any state of a program. */
export function hasFactoryCycle({ groups, modules, script }) {
  const later = script.flatMap(({ group, overrides }) => group ?? overrides ?? []);
  const all = [...groups.map((it, key) => ({ ...it, key })), ...modules, ...later];
  const services = all.flatMap((it) => servicesOf(it, ""));
  return services.some((start) => {
    const keys = new Set(start.form === "class" ? [] : start.imports.map(({ key }) => key));
    for (const key of keys)
      for (const { imports } of services.filter((it) => it.key === key))
        for (const each of imports) keys.add(each.key);
    return keys.has(start.key);
  });
}

function classOf(service, trace) {
  const parameters = service.imports.filter((it) => !it.isProperty);
  const properties = service.imports.filter((it) => it.isProperty);
  class Service {
    constructor(...values) {
      this.values = values;
      this.self = this;
    }
    start() {
      const imports = [...this.values, ...properties.map((_, at) => this[`property${at}`])];
      trace.make(service, imports, this);
      if (service.isAsync) return Promise.resolve();
    }
    end() {
      trace.close(this.self);
    }
  }
  const declare = ({ key, qualifier, how }, member) => {
    const target = typeof member === "number" ? Service : Service.prototype;
    const decorators = [
      how === "all" || how === "chained"
        ? inversify.multiInject(key, { chained: how === "chained" })
        : inversify.inject(key),
      how !== "one" && inversify.optional(),
      qualifier && (qualifier === "tag" ? inversify.tagged("tag", 1) : inversify.named(qualifier)),
    ];
    for (const decorator of decorators.filter(Boolean)) {
      if (typeof member === "number") decorator(target, undefined, member);
      else decorator(target, member);
    }
  };
  parameters.forEach(declare);
  for (const [at, each] of properties.entries()) declare(each, `property${at}`);
  inversify.postConstruct()(Service.prototype, "start");
  if (service.hasPreDestroy) inversify.preDestroy()(Service.prototype, "end");
  inversify.injectable()(Service);
  return { Service, parameters, properties };
}

function importOf({ key, qualifier, how }) {
  const nativeKey = nativeKeyOf(key, qualifier);
  if (how === "all" || how === "chained") return allOf(nativeKey, { chained: how === "chained" });
  return how === "optional" ? optional(externalWireOf(nativeKey)) : externalWireOf(nativeKey);
}

/** What a dynamic value or a factory's builder does with its context. */
function builderOf(service, trace) {
  const [wanted] = service.imports;
  return (context) => {
    const lookups = lookupsOf(context);
    if (service.form === "factory") {
      return trace.make(service, [], () => wanted && lookups.getAsync(wanted.key));
    }
    if (!service.isAsync) return trace.make(service, wanted ? [lookups.get(wanted.key)] : []);
    return Promise.all(wanted ? [lookups.getAsync(wanted.key)] : []).then((values) =>
      trace.make({ ...service, failsOnce: false }, values),
    );
  };
}

const constantOf = (service, trace) => trace.make({ ...service, failsOnce: false }, []);

function bindNatively(syntax, service, trace) {
  if (service.form === "alias") return syntax.toService(service.imports[0].key);
  if (service.form === "constant") return syntax.toConstantValue(constantOf(service, trace));
  if (service.form === "factory") return syntax.toFactory(builderOf(service, trace));
  const scoped =
    service.form === "class"
      ? syntax.to(classOf(service, trace).Service)
      : syntax.toDynamicValue(builderOf(service, trace));
  return scoped[IN_SCOPE[service.lifetime]]();
}

function wireOf(service, trace) {
  const { name: token, lifetime: scope } = service;
  if (service.form === "alias") return aliasOf(service.imports[0].key);
  if (service.form === "constant") return valueWireOf(constantOf(service, trace), { token });
  if (service.form !== "class") {
    const build = builderOf(service, trace);
    return typeWireOf({
      token,
      scope,
      imports: [nativeContext()],
      createWith: ([context]) => build(context),
    });
  }
  const { Service, parameters, properties } = classOf(service, trace);
  return classWireOf(Service, parameters.map(importOf), {
    token,
    scope,
    properties: Object.fromEntries(properties.map((it, at) => [`property${at}`, importOf(it)])),
    init: "start",
    dispose: service.hasPreDestroy && ((it) => it.end()),
  });
}

/** `move` is `stay`, `toWire`, or `expose`, which needs the adapter. */
export function bindService(bind, adapter, service, move, trace) {
  if (move === "expose") {
    const key = nativeKeyOf(service.key, service.qualifier);
    const wire = wireOf(service, trace);
    return (service.isShared ? contribute(key, wire) : wire.exposedAs(key)).apply(adapter);
  }
  const syntax = bind(service.key);
  const binding =
    move === "toWire"
      ? toWire(syntax, wireOf(service, trace))
      : bindNatively(syntax, service, trace);
  service.constrain?.(binding);
  if (!service.hasHandlers) return;
  binding.onActivation((_, value) => trace.activate(service.name, value));
  if (service.lifetime === "singleton")
    binding.onDeactivation((value) => trace.deactivate(service.name, value));
}

export function lookUp(container, { key, qualifier, isAll, isSync }, autobind) {
  const method = isAll ? "getAll" : "get";
  const suffix = isSync ? "" : "Async";
  const tag = qualifier === "tag" ? { key: "tag", value: 1 } : undefined;
  const name = tag ? undefined : qualifier;
  if (major > 6)
    return container[method + suffix](
      keyOf(key),
      (qualifier || autobind) && { name, tag, autobind },
    );
  if (!qualifier) return container[method + suffix](keyOf(key));
  return container[`${method}Tagged${suffix}`](keyOf(key), tag?.key ?? "named", name ?? 1);
}

/** A program in a few lines, for a failure's message. */
export function explain({ groups, modules }, script) {
  const flags = ["isAsync", "failsOnce", "hasPreDestroy", "hasHandlers", "isAll", "isSync"];
  const wordsOf = (it) => [it.qualifier, ...flags.filter((flag) => it[flag])].filter(Boolean);
  const lineOf = (group) =>
    servicesOf(group, group.shape === "one" ? "" : `${group.shape} ${keyOf(group.other)}`).map(
      (it) => {
        const imports = it.imports.map((each) =>
          [
            each.how,
            each.key.name ?? each.key,
            each.isProperty && "property",
            ...wordsOf(each),
          ].join(" "),
        );
        return `  ${[it.name, it.move, it.form, it.lifetime, ...wordsOf(it)].join(" ")} (${imports})`;
      },
    );
  const stepOf = ({ group, overrides = group ? [group] : [], ...step }) => [
    JSON.stringify(step),
    ...overrides.flatMap(lineOf),
  ];
  return [
    ...groups.flatMap((it, key) => lineOf({ ...it, key })),
    ...modules.flatMap((it) => ["module", ...lineOf(it)]),
    ...script.flatMap(stepOf),
  ].join("\n");
}
