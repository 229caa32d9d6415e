import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

// Plain JavaScript on Node's own modules, since it runs before anything is installed.

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Runs a command at the root, with `defaults` for its environment. A failure ends this process. */
export function run(command, defaults = {}) {
  const PATH = `${join(ROOT, "node_modules", ".bin")}${delimiter}${process.env.PATH}`;
  const env = {
    ...defaults,
    ...process.env,
    PATH,
    TURBO_TELEMETRY_DISABLED: "1",
  };
  const { status } = spawnSync(command, { cwd: ROOT, env, shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

/** Installs the workspace with the pnpm that package.json names, then runs turbo. */
export function installAndRun(turboArguments, pnpmArguments) {
  install(pnpmArguments);
  run(`turbo run ${turboArguments.map((each) => `"${each}"`).join(" ")}`);
}

export function install(pnpmArguments = "") {
  const { packageManager } = JSON.parse(readFileSync(`${ROOT}/package.json`, "utf8"));
  run(
    `npx --yes ${packageManager} install --frozen-lockfile --prod=false --config.confirmModulesPurge=false ${pnpmArguments}`,
    // Or this install would run `prepare`, which installs.
    { ANYWIRE_INSTALLING: "1" },
  );
}
