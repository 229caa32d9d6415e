import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { folderOf, PACKAGES } from "./support/repository.js";

/** Each source file of a package, with the files whose values, not just types, it imports. */
function importsIn(name, typesToo = false) {
  const root = join(folderOf(name), "src");
  const files = readdirSync(root, { recursive: true }).filter((file) => file.endsWith(".ts"));
  return new Map(
    files.map((file) => {
      const found = readFileSync(join(root, file), "utf8").matchAll(
        typesToo ? /^import [^;]*"(\.[^"]+)\.js";/gm : /^import (?!type)[^;]*"(\.[^"]+)\.js";/gm,
      );
      return [
        file,
        [...found].map(([, path]) => relative(root, join(root, dirname(file), `${path}.ts`))),
      ];
    }),
  );
}

test("in the core, imports run one way", () => {
  const layers = [
    /^(deadline|errors|spelling|thenable)\./,
    /^wire\//,
    /^engine\//,
    /^(container|scope-of)\./,
    /^(survey|work|ui|host|compile)\//,
    /^(diagnostics|helpers|port-kit)\//,
    /^app\//,
    /^(index|adapter|compile)\./,
    /^checked[./]/,
  ];
  const layerOf = (file) => layers.findIndex((pattern) => pattern.test(file));
  const wrong = [...importsIn("core")].flatMap(([file, imports]) =>
    imports
      .filter((other) => layerOf(other) < 0 || layerOf(other) > layerOf(file))
      .map((other) => `${file} -> ${other}`),
  );
  expect(wrong).toEqual([]);
});

test.each(PACKAGES)("no files of %s import each other", (name) => {
  const left = importsIn(name, ["inversify", "tsyringe", "awilix"].includes(name));
  for (let before = 0; before !== left.size; ) {
    before = left.size;
    for (const [file, imports] of left)
      if (!imports.some((other) => left.has(other))) left.delete(file);
  }
  expect([...left.keys()]).toEqual([]);
});
