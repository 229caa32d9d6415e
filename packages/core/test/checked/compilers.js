import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const HOLDER = join(import.meta.dirname, "../../../../tests/typescript/node_modules");
// Inside the package, so that a file there can import it by its name.
const SAMPLES = join(import.meta.dirname, ".samples");
const FLAGS =
  "--strict --target es2022 --lib es2022,dom --module nodenext --skipDefaultLibCheck --pretty false".split(
    " ",
  );

/** The oldest and the newest supported compiler. The newest has no API, so both run as commands. */
export const COMPILERS = ["typescript-oldest", "typescript-newest"].map((name) => ({
  version: JSON.parse(readFileSync(join(HOLDER, name, "package.json"), "utf8")).version,
  command: join(HOLDER, name, "bin/tsc"),
}));

/** Compiles files, given as text by name. Gives what was printed, and the files named in `read`. */
export function runCompiler({ command, samples = SAMPLES }, files, flags, read = []) {
  mkdirSync(samples, { recursive: true });
  const cwd = mkdtempSync(join(samples, "run-"));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    writeFileSync(join(cwd, "tsconfig.json"), '{ "compilerOptions": { "types": [] } }');
    const { stdout, stderr, error } = spawnSync(
      process.execPath,
      [command, "--project", ".", ...FLAGS, ...flags],
      { cwd, encoding: "utf8", timeout: 120_000 },
    );
    if (error || stderr) throw error ?? new Error(stderr);
    return { output: stdout, written: read.map((name) => readFileSync(join(cwd, name), "utf8")) };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** What checking one file costs, by the compiler's own account. Throws if it does not compile. */
export function costOf(compiler, source) {
  const flags = ["--noEmit", "--skipLibCheck", "--extendedDiagnostics"];
  const { output } = runCompiler(compiler, { "app.ts": source }, flags);
  if (output.includes("error TS")) throw new Error(output.slice(0, 2000));
  const figure = (name) => Number(output.match(new RegExp(`^${name}: +([\\d.]+)`, "m"))[1]);
  return {
    types: figure("Types"),
    instantiations: figure("Instantiations"),
    seconds: figure("Check time"),
  };
}
