import fc from "fast-check";
import { pick } from "../../../core/test/support/differential.js";

const index = fc.nat(11);
const rarely = fc.nat(7).map((it) => it === 7);
const scope = fc.constantFrom("transient", "singleton", "request", "scoped");

const service = fc.record({
  form: fc.constantFrom("class", "class", "class", "factory", "value", "alias", "delay", "async"),
  keyForm: fc.constantFrom("string", "symbol", "class"),
  scope,
  imports: fc.array(index, { maxLength: 3 }),
  /** Also imports a key that only a script may register. */
  importsOptional: rarely,
  /** Is registered beside the others under the key `list`, and not under one of its own. */
  listed: rarely,
  importsList: rarely,
  /** What a `delay` leads to: any service, so also its own importer. */
  target: index,
  /** Is never registered. */
  isMissing: fc.nat(15).map((it) => it === 15),
  failsOnce: rarely,
  disposes: fc.boolean(),
  moved: fc.boolean(),
  /** Whether, as a wire, it imports other wires by their native keys. */
  importsByKey: fc.boolean(),
});

/** Gives each service a name and real imports, all earlier in the list. */
function link(drafts) {
  const services = [];
  const lastListed = drafts.findLastIndex((it) => it.listed);
  for (const [at, draft] of drafts.entries()) {
    // tsyringe injects a promise where a wire would await it, so nothing imports one.
    const earlier = services.filter((it) => it.form !== "async" && !it.listed);
    const imports = earlier.length ? draft.imports.map((it) => pick(earlier, it)) : [];
    const linked = { ...draft, name: `s${at}`, imports };
    if (draft.listed || !at) linked.form = "class";
    if (linked.form === "alias" && !imports.length) linked.form = "value";
    const { form } = linked;
    linked.imports = imports.slice(0, { value: 0, delay: 0, alias: 1 }[form]);
    linked.importsList &&= form === "class" && lastListed >= 0 && lastListed < at;
    linked.importsOptional &&= form === "class";
    linked.isMissing &&= !draft.listed;
    linked.disposes &&= form === "class";
    linked.moved &&= form !== "delay" && form !== "async";
    if (form === "value" || form === "delay" || (form !== "class" && draft.scope === "request")) {
      linked.scope = "transient";
    }
    services.push(linked);
  }
  const targets = services.filter((it) => it.form === "class" && !it.listed);
  for (const it of services.filter(({ form }) => form === "delay")) {
    it.target = pick(targets, it.target)?.name;
  }
  return services;
}

export const applications = fc.record({
  services: fc.array(service, { minLength: 1, maxLength: 8, size: "max" }).map(link),
  /** Whether a child exists before the container has an adapter. */
  earlyChild: fc.boolean(),
});

const step = (weight, kind, fields = {}) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), container: index, ...fields }),
});

export const scripts = fc.array(
  fc.oneof(
    step(28, "resolve", { service: index }),
    step(8, "createChild"),
    step(4, "registerValue", { service: index }),
    step(2, "registerClass", { service: index, scope }),
    step(2, "registerOptional"),
    step(3, "intercept", {
      service: index,
      when: fc.constantFrom("beforeResolution", "afterResolution"),
      frequency: fc.constantFrom("Always", "Once"),
    }),
    step(3, "useProxy", { proxy: index }),
    step(2, "clearInstances"),
    step(1, "reset"),
    step(3, "dispose"),
  ),
  { maxLength: 30, size: "max" },
);
