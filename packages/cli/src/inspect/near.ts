import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** An installed package: its name, and a `require` that finds it. */
export interface Copy {
  readonly name: string;
  readonly require: NodeJS.Require;
}

/** The copies of a package that these files can import, under any of its names. */
export function copiesNear(files: readonly string[], names: readonly string[]): Copy[] {
  const copies = new Map<string, Copy>();
  for (const folder of new Set(files.map((file) => dirname(file)))) {
    const require = createRequire(join(folder, "index.js"));
    for (const name of names) {
      try {
        copies.set(require.resolve(name), { name, require });
      } catch {
        // A project seldom has a package under both names.
      }
    }
  }
  return [...copies.values()];
}
