import { beforeAll, describe, expect, test } from "vitest";
import { COMPILERS, runCompiler } from "./compilers.js";

/** Declares a test for each case on each compiler. `cases.js` says how a case marks its errors. */
export function testCases({ prelude, cases, others, flags = [], samples }) {
  const names = Object.keys(cases);
  const sourceOf = (name) => prelude + cases[name];
  const fileOf = (name) => `case${names.indexOf(name)}.ts`;

  describe.each(COMPILERS)("TypeScript $version", (compiler) => {
    let errors = [];
    beforeAll(() => {
      const files = Object.fromEntries(names.map((name) => [fileOf(name), sourceOf(name)]));
      const { output } = runCompiler({ ...compiler, samples }, { ...files, ...others }, [
        "--noEmit",
        ...flags,
      ]);
      errors = output.split(/\n(?! )/).filter(Boolean);
    }, 120_000);

    test("the declarations and the other files compile", () => {
      expect(errors.filter((error) => !error.startsWith("case"))).toEqual([]);
    });

    test.each(names)("%s", (name) => {
      const wrong = sourceOf(name)
        .split("\n")
        .flatMap((line, at) => {
          const given = errors.filter((error) => error.startsWith(`${fileOf(name)}(${at + 1},`));
          const [, marker, texts] = line.match(/\/\/ (!!?) (.*)/) ?? [];
          const [headline = "", ...more] = given[0]?.split("\n") ?? [];
          // The argument's own type has every name in it, so only the parameter's counts.
          const message = headline.replace(
            /(Argument of type '(Checked|\[|readonly|\{)|context of type 'App).*?' is not assignable to/,
            "",
          );
          // What follows a cut does not count.
          const shown = message.split("...")[0];
          const isRight = marker
            ? given.length === 1 &&
              (marker === "!!" || !more.length) &&
              texts.split(" & ").every((text) => (marker === "!" ? shown : message).includes(text))
            : !given.length;
          return isRight ? [] : [`${line.trim()}\n${given.join("\n") || "compiled"}`];
        });
      expect(wrong).toEqual([]);
    });
  });
}
