import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { installAndRun, ROOT } from "./workspace.js";

// Builds the root package, `anywire`, which is what an install from git gives: the library packages
// side by side in dist/, importing the one core by the root package's own name.

const PACKAGES = [
  "core",
  "inversify",
  "tsyringe",
  "awilix",
  "react",
  "nestjs",
  "server",
  "conformance",
];

// Only the workspace's own install is let off, so that no package manager packs an empty dist/.
if (!process.env.ANYWIRE_INSTALLING) {
  installAndRun(["build", ...PACKAGES.map((name) => `--filter=@anywire/${name}`)]);
  rmSync(join(ROOT, "dist"), { recursive: true, force: true });
  for (const name of PACKAGES) {
    const [from, to] = [join(ROOT, "packages", name, "dist"), join(ROOT, "dist", name)];
    mkdirSync(to, { recursive: true });
    for (const file of readdirSync(from)) {
      const code = readFileSync(join(from, file), "utf8");
      writeFileSync(
        join(to, file),
        code.replace(/(?<=["'])@anywire\/core(?=(\/adapter)?["'])/g, "anywire"),
      );
    }
  }
  // Mends the link in install-anywire-with-scripts-enabled, and as its ignore file leaves that out.
  writeFileSync(join(ROOT, "dist", ".built"), "*\n");
}
