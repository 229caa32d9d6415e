import fc from "fast-check";
import { pick } from "../../../core/test/support/differential.js";

const index = fc.nat(11);
const rarely = fc.nat(7).map((it) => it === 7);
const lifetime = fc.constantFrom("TRANSIENT", "SINGLETON", "SCOPED");

const service = fc.record({
  form: fc.constantFrom("function", "class", "classic", "injector", "value", "alias", "async"),
  lifetime,
  imports: fc.array(index, { maxLength: 3 }),
  /** Also imports a name that only a script may register. */
  importsOptional: rarely,
  /** Is never registered. */
  isMissing: fc.nat(15).map((it) => it === 15),
  /** Also imports this service, wherever it is in the list, which may close a cycle. */
  alsoImports: fc.nat(80).map((it) => (it > 68 ? it : undefined)),
  failsOnce: rarely,
  disposes: fc.boolean(),
  /** What its disposer resolves, while the service is native. */
  disposerReads: fc.option(index, { freq: 2, nil: undefined }),
  moved: fc.boolean(),
  /** Whether, as a wire, it imports other wires by their native names. */
  importsByName: fc.boolean(),
});

/** Gives each service a name and real imports, all earlier in the list. */
function link(drafts) {
  const services = [];
  for (const [at, draft] of drafts.entries()) {
    // awilix injects a promise where a wire would await it, so nothing imports one.
    const earlier = services.filter((it) => it.form !== "async");
    const imports = earlier.length ? draft.imports.map((it) => pick(earlier, it).name) : [];
    const linked = { ...draft, name: `s${at}`, imports: [...new Set(imports)] };
    if (draft.form === "alias" && !imports.length) linked.form = "value";
    if (linked.form === "value" || linked.form === "alias") {
      const plain = { lifetime: "TRANSIENT", importsOptional: false, disposes: false };
      Object.assign(linked, plain, { imports: draft.form === "alias" ? imports.slice(0, 1) : [] });
    }
    if (linked.form === "async") Object.assign(linked, { moved: false, disposes: false });
    if (linked.moved) linked.disposerReads = undefined;
    services.push(linked);
  }
  for (const it of services) {
    const other = it.alsoImports && pick(services, it.alsoImports);
    if (!other || other.form === "async" || it.form === "value" || it.form === "alias") continue;
    it.imports = [...new Set([...it.imports, other.name])];
  }
  return services;
}

export const applications = fc.record({
  strict: fc.boolean(),
  /** Whether a scope exists before the container has an adapter. */
  earlyScope: fc.boolean(),
  services: fc.array(service, { minLength: 1, maxLength: 8, size: "max" }).map(link),
});

const step = (weight, kind, fields = {}) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), container: index, ...fields }),
});

export const scripts = fc.array(
  fc.oneof(
    step(14, "resolve", { service: index, through: fc.constantFrom("resolve", "cradle", "build") }),
    step(4, "createScope"),
    step(2, "registerValue", { service: index }),
    step(1, "registerFunction", { service: index, lifetime }),
    step(1, "registerOptional"),
    step(1, "deleteCached", { service: index }),
    step(1, "clearCache"),
    step(2, "dispose", { mode: fc.constantFrom(undefined, "SERIAL") }),
  ),
  { maxLength: 30, size: "max" },
);
