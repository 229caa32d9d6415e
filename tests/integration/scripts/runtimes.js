import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

// Each runtime is an npm package of up to 200 MB, so they are fetched only here, one at a time.
const RUNTIMES = [
  ["node", "22.23.3"],
  ["node", "24.21.0"],
  ["bun", "1.5.0"],
  ["deno", "2.9.6", "run", "--allow-read", "--allow-env", "--node-modules-dir=manual"],
];

for (const [name, version, ...flags] of RUNTIMES) {
  const folder = mkdtempSync(join(tmpdir(), "anywire-runtime-"));
  try {
    writeFileSync(
      join(folder, "package.json"),
      JSON.stringify({ dependencies: { [name]: version } }),
    );
    execFileSync("npm", ["install", "--no-audit", "--no-fund", "--loglevel=error"], {
      cwd: folder,
    });
    const script = join(import.meta.dirname, "conformance.js");
    const { status } = spawnSync(join(folder, "node_modules/.bin", name), [...flags, script], {
      stdio: "inherit",
    });
    if (status !== 0) process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
