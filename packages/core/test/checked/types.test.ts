import { beforeAll, describe, expect, test } from "vitest";
import { APP, CASES, PRELUDE } from "./cases.js";
import { COMPILERS, runCompiler } from "./compilers.js";

const NAMES = Object.keys(CASES);
const sourceOf = (name) => PRELUDE + CASES[name];
const fileOf = (name) => `case${NAMES.indexOf(name)}.ts`;

describe.each(COMPILERS)("TypeScript $version", (compiler) => {
  let errors = [];
  beforeAll(() => {
    const files = Object.fromEntries(NAMES.map((name) => [fileOf(name), sourceOf(name)]));
    const commonJs = `import { appOf } from "@anywire/core/checked"; appOf([]).createScope();`;
    const { output } = runCompiler(compiler, { ...files, "app.ts": APP, "require.cts": commonJs }, [
      "--noEmit",
    ]);
    errors = output.split(/\n(?! )/).filter(Boolean);
  }, 120_000);

  test("the declarations compile, for ES modules and CommonJS", () => {
    expect(errors.filter((error) => !error.startsWith("case"))).toEqual([]);
  });

  test.each(NAMES)("%s", (name) => {
    const wrong = sourceOf(name)
      .split("\n")
      .flatMap((line, at) => {
        const given = errors.filter((error) => error.startsWith(`${fileOf(name)}(${at + 1},`));
        const [, marker, texts] = line.match(/\/\/ (!!?) (.*)/) ?? [];
        const [headline = "", ...more] = given[0]?.split("\n") ?? [];
        // The argument's own type has every name in it, so only the parameter's counts.
        const message = headline.replace(
          /Argument of type '(Checked|\[|readonly|\{).*?' is not assignable to parameter/,
          "",
        );
        const isRight = marker
          ? given.length === 1 &&
            (marker === "!!" || !more.length) &&
            texts.split(" & ").every((text) => message.includes(text))
          : !given.length;
        return isRight ? [] : [`${line.trim()}\n${given.join("\n") || "compiled"}`];
      });
    expect(wrong).toEqual([]);
  });
});
