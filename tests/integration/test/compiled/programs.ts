import fc from "fast-check";
import { command, pick, place, WIRES } from "../model/programs.js";

/** Mostly those that are compiled. */
const lifetime = fc.constantFrom(
  ...["transient", "transient", "transient", "scoped", "scoped", "singleton", "request"],
);
const rarely = fc.constantFrom(false, false, false, false, true);

/** What a creator does besides making its value. Generated code must hand each to the engine. */
const deed = fc.constantFrom(
  ...Array(12).fill("nothing"),
  ...["waits", "throws", "thenable", "asksForSignal", "keepsContext", "usesLazy", "startsLazy"],
  ...["asksContext", "asksScope", "asksRoot", "opensScope", "disposesScope", "disposesRoot"],
  ...["applies", "resets", "unbinds", "keepsOpen", "commits"],
);

const spec = (at) =>
  fc.record({
    lifetime,
    form: fc.constantFrom("class", "tuple", "named", "creator"),
    imports: at ? fc.array(fc.nat(at - 1), { minLength: 1, maxLength: 3 }) : fc.constant([]),
    importsOptional: rarely,
    deed,
    /** The wire that its deed is about. */
    other: place,
    isAsIs: rarely,
    isExposed: rarely,
    disposes: rarely,
  });

const variant = fc.record({
  wire: place,
  kind: fc.constantFrom("base", "value", "value", "promise", "wrapped", "rescoped"),
  lifetime,
});

export const programs = fc.record({
  specs: fc.tuple(...Array.from({ length: WIRES }, (_, at) => spec(at))),
  /** Those of the scope that most commands use. */
  overrides: fc.array(variant, { maxLength: 2 }),
  commands: fc.array(
    fc.oneof(
      command(12, "getSync", { scope: pick, wire: place }),
      command(6, "get", { scope: pick, wire: place }),
      command(5, "createScope", { scope: pick, overrides: fc.array(variant, { maxLength: 1 }) }),
      command(2, "useKept", { kept: pick, wire: place }),
      command(2, "apply", { scope: pick, variant }),
      command(1, "reset", { scope: pick, wire: place }),
      command(1, "unbind", { scope: pick, wire: place }),
      command(1, "dispose", { scope: pick }),
    ),
    { minLength: 5, maxLength: 25, size: "max" },
  ),
});
