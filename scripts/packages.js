import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { ROOT } from "./workspace.js";

/** The packages that the root package is made of. */
export const PACKAGES = readdirSync(join(ROOT, "packages"))
  .filter((name) => !name.startsWith("."))
  .map((folder) => ({
    folder,
    manifest: JSON.parse(readFileSync(join(ROOT, "packages", folder, "package.json"), "utf8")),
  }));

/** All that those packages export. */
export const ENTRY_POINTS = PACKAGES.flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports ?? {}).map(([subpath, conditions]) => ({
    folder,
    subpath,
    specifier: posix.join(manifest.name, subpath),
    conditions,
  })),
);

/** `@anywire/core/adapter` is `anywire/adapter`, and `@anywire/react` is `anywire/react`. */
export function rootNameOf(specifier) {
  return specifier.replace(/^@anywire(\/core(?=\/|$))?/, "anywire");
}
