import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ENTRY_POINTS, PACKAGES, rootNameOf } from "./packages.js";
import { ROOT, run } from "./workspace.js";

// `node scripts/release.js 1.2.3` sets that version everywhere, and then does all of publishing but
// the upload. With no version it does the same for the present one.

const TOOLS = "tests/integration/node_modules/.bin";
const ROOT_ENTRIES = ENTRY_POINTS.map(({ specifier }) =>
  rootNameOf(specifier).replace("anywire", "."),
);
const [version] = process.argv.slice(2);

function setVersion(folder) {
  const file = join(ROOT, folder, "package.json");
  const manifest = JSON.parse(readFileSync(file, "utf8"));
  manifest.version = version;
  // A part may use all that the core of its own release has.
  if (manifest.peerDependencies?.["@anywire/core"])
    manifest.peerDependencies["@anywire/core"] = `^${version}`;
  writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);
}

if (version !== undefined) {
  if (!/^\d+\.\d+\.\d+(-[\w.]+)?$/.test(version)) {
    console.error(`"${version}" is no version. Give one such as 0.1.2.`);
    process.exit(2);
  }
  [".", ...PACKAGES.map(({ folder }) => join("packages", folder))].forEach(setVersion);
}

await import("./pack.js");
for (const name of readdirSync(join(ROOT, "tarballs"))) {
  const tarball = `./tarballs/${name}`;
  console.log(`\n${name}`);
  run(`${TOOLS}/publint ${tarball} --strict`);
  // `anywire` exports its entry points by a pattern, which the tool cannot list.
  const entries = /^anywire-\d/.test(name) ? ` --entrypoints ${ROOT_ENTRIES.join(" ")}` : "";
  run(`${TOOLS}/attw ${tarball} --no-definitely-typed --format ascii --no-summary${entries}`);
  run(`npm publish ${tarball} --dry-run --loglevel error`);
}
console.log("\nNothing was published. To publish, run npm publish on each file in tarballs/.");
