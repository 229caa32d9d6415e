import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ENTRY_POINTS, PACKAGES, rootNameOf } from "../../../scripts/packages.js";
import { ROOT } from "./support/repository.js";

// The root package, `anywire`, must offer all that the packages do. tests/install runs it.

const root = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

test.each(["dependencies", "peerDependencies"])("its %s are those of the packages", (field) => {
  const ranges = (entries) => new Set(entries.map(([name, range]) => `${name} ${range}`));
  const wanted = PACKAGES.flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}));
  expect(ranges(Object.entries(root[field]))).toEqual(
    ranges(wanted.filter(([name]) => !name.startsWith("@anywire/"))),
  );
});

test("each of its peers is optional", () => {
  const peers = Object.keys(root.peerDependencies);
  expect(peers.filter((name) => !root.peerDependenciesMeta[name]?.optional)).toEqual([]);
});

test("no two entry points have one name in it", () => {
  const names = ENTRY_POINTS.map(({ specifier }) => rootNameOf(specifier));
  expect(names).toEqual([...new Set(names)]);
  expect(names).toEqual(expect.arrayContaining(["anywire", "anywire/adapter", "anywire/react"]));
});

test.each(ENTRY_POINTS)("it exports $specifier under the same conditions", (entry) => {
  const subpath = rootNameOf(entry.specifier).replace("anywire", ".");
  const exported = root.exports[subpath] ?? root.exports["./*"];
  expect(Object.keys(exported)).toEqual(Object.keys(entry.conditions));
});
