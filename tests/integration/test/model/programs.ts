import fc from "fast-check";

export const SETTINGS = {
  seed: Number(process.env.MODEL_SEED ?? 1),
  numRuns: Number(process.env.MODEL_RUNS ?? 400),
};

export const WIRES = 6;
export const place = fc.nat(WIRES - 1);
export const lifetime = fc.constantFrom("singleton", "singleton", "transient", "scoped", "request");
/** Taken modulo the number of scopes, or of waiting creators, that there are at the time. */
export const pick = fc.nat(5);

const spec = (at) =>
  fc.record({
    lifetime,
    imports: at ? fc.array(fc.nat(at - 1), { maxLength: 4 }) : fc.constant([]),
    importsAsObject: fc.boolean(),
    creator: fc.constantFrom("sync", "sync", "sync", "sync", "async", "async", "async", "throws"),
    /** What an asynchronous creator looks up after its wait. It may be any wire, so cycles occur. */
    late: fc.option(place, { freq: 2 }),
    disposer: fc.constantFrom("none", "sync", "sync", "async", "throws"),
    hasStop: fc.boolean(),
    asksForSignal: fc.boolean(),
    isExposed: fc.constantFrom(false, false, true),
  });

const variant = fc.record({
  wire: place,
  kind: fc.constantFrom("base", "value", "wrapped", "rescoped"),
  lifetime,
});
export const command = (weight, name, fields) => ({
  weight,
  arbitrary: fc.record({ name: fc.constant(name), ...fields }),
});

/** A graph of wires, all applied to the root, and then what happens to it. */
export const programs = fc.record({
  specs: fc.tuple(...Array.from({ length: WIRES }, (_, at) => spec(at))),
  commands: fc.array(
    fc.oneof(
      command(10, "get", { scope: pick, wire: place }),
      command(5, "getSync", { scope: pick, wire: place }),
      command(10, "settle", { gate: pick, succeeds: fc.constantFrom(true, true, true, false) }),
      command(4, "apply", { scope: pick, variant }),
      command(1, "unbind", { scope: pick, wire: place }),
      command(4, "createScope", { scope: pick, overrides: fc.array(variant, { maxLength: 1 }) }),
      command(1, "dispose", { scope: pick }),
    ),
    { minLength: 10, maxLength: 40, size: "max" },
  ),
});

/** Names an instance by its wire, the step at which its creator ran, and what it was given. */
export const termOf = (wire, step, imports) => `w${wire}@${step}(${imports.join()})`;
