import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { ENTRY_POINTS, PACKAGES, rootNameOf } from "./packages.js";
import { installAndRun, ROOT } from "./workspace.js";

// Builds the root package, `anywire`, which is what an install from git gives. Each package's build
// goes into dist/<package>/, and `anywire/<entry>` is always dist/<entry>/index.js, so that one
// pattern in package.json exports every entry point.

const DIST = join(ROOT, "dist");

/** Makes a file import the packages by their names in the root package. Other strings stay. */
function renameImports(file, ts) {
  let code = readFileSync(file, "utf8");
  if (!code.includes("@anywire/")) return;
  const specifiers = [];
  const visit = (node) => {
    const specifier = ts.isImportTypeNode(node)
      ? node.argument.literal
      : ts.isCallExpression(node) && /^(import|require)$/.test(node.expression.getText())
        ? node.arguments[0]
        : ts.isModuleDeclaration(node)
          ? node.name
          : node.moduleSpecifier;
    if (specifier?.text?.startsWith("@anywire/")) specifiers.unshift(specifier);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true));
  for (const each of specifiers) {
    code = `${code.slice(0, each.getStart())}"${rootNameOf(each.text)}"${code.slice(each.end)}`;
  }
  writeFileSync(file, code);
}

/** Writes dist/<entry>/index.* for an entry point that is not its package's main one. */
function forward({ folder, subpath, specifier, conditions }) {
  if (subpath === ".") return;
  const entry = posix.relative("anywire", rootNameOf(specifier));
  const pathTo = (file) => JSON.stringify(posix.relative(entry, file.replace("./dist", folder)));
  const [esm, cjs] = [conditions.import.default, conditions.require.default].map(pathTo);
  const write = (name, code) => writeFileSync(join(DIST, entry, name), `${code};\n`);
  mkdirSync(join(DIST, entry), { recursive: true });
  write("index.js", `export * from ${esm}`);
  write("index.d.ts", `export * from ${esm}`);
  write("index.cjs", `module.exports = require(${cjs})`);
  write("index.d.cts", `export * from ${cjs}`);
}

// Only the workspace's own install is let off, so that no package manager packs an empty dist/.
if (!process.env.ANYWIRE_INSTALLING) {
  // A user who installs from git need not wait for the tools of the examples and the site.
  installAndRun(
    ["build", ...PACKAGES.map(({ manifest }) => `--filter=${manifest.name}`)],
    '--filter . --filter "./packages/*" --filter "./internal/*"',
  );
  const { default: ts } = await import("typescript");
  rmSync(DIST, { recursive: true, force: true });
  for (const { folder } of PACKAGES) {
    cpSync(join(ROOT, "packages", folder, "dist"), join(DIST, folder), { recursive: true });
  }
  for (const file of readdirSync(DIST, { recursive: true })) {
    if (/\.c?[jt]s$/.test(file)) renameImports(join(DIST, file), ts);
  }
  ENTRY_POINTS.forEach(forward);
  // Mends the link in install-anywire-with-scripts-enabled, and as its ignore file leaves that out.
  writeFileSync(join(DIST, ".built"), "*\n");
}
