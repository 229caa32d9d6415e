import { parseArgs } from "node:util";

const USAGE = `Usage: anywire migrate <folder or tsconfig> [options]

Turns an Inversify application's bindings into wires.

  --write                Change the files. Without it, print the diff.
  --only <glob or key>   Move only the bindings in these files, or of this key (repeatable)
  --json                 Print what became of each binding, as JSON
`;

/** Carries out `anywire migrate ...args`, and gives the exit code once all is printed. */
export async function migrateCommand(args: string[]): Promise<number> {
  try {
    await print(process.stdout, await outputOf(args));
    return 0;
  } catch (error) {
    await print(process.stderr, `anywire: ${(error as Error).message}\n`);
    return 2;
  }
}

async function outputOf(args: string[]): Promise<string> {
  const { values: flags, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      write: { type: "boolean", default: false },
      only: { type: "string", multiple: true, default: [] },
      json: { type: "boolean" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (flags.help) return USAGE;
  const [target, another] = positionals;
  if (!target || another)
    throw new Error("Name one folder or tsconfig, or see anywire migrate --help.");
  if (flags.only.includes("")) throw new Error("Give --only a glob or a key.");

  // The compiler is slow to load, and a mistyped flag should not wait for it.
  const [{ migrate }, { save }, { diffOf, summaryOf }] = await Promise.all([
    import("./migrate.js"),
    import("./project/save.js"),
    import("./report.js"),
  ]);
  const migration = migrate(target, flags.only);
  const [unchecked] = migration.unchecked;
  if (unchecked) {
    const advice = `${unchecked} cannot import Anywire. Install anywire, or @anywire/core and @anywire/inversify`;
    if (flags.write) throw new Error(`${advice}. No file was changed.`);
    await print(
      process.stderr,
      `anywire: ${advice}. Until then the result is not compiled, and more may be kept.\n`,
    );
  }
  if (flags.write) save(migration.changes);
  if (flags.json) return `${JSON.stringify({ bindings: migration.entries }, undefined, 2)}\n`;
  return (flags.write ? "" : diffOf(migration)) + summaryOf(migration, flags.write);
}

function print(stream: NodeJS.WriteStream, text: string): Promise<unknown> {
  return new Promise((resolve) => stream.write(text, resolve));
}
