import { parseArgs } from "node:util";
import type { Change } from "./project/save.js";

const USAGE = `Usage: anywire migrate <folder or tsconfig> [options]

Turns an Inversify application's bindings into wires.

  --write                Change the files. Without it, print the diff.
  --finish               Take the whole application off Inversify, or list what stands in the way
  --check                Change nothing, and fail if a class's decorators and its wire disagree
  --only <glob or key>   Move only the bindings in these files, or of this key (repeatable)
  --json                 Print the result as JSON
`;

const OPTIONS = {
  write: { type: "boolean", default: false },
  finish: { type: "boolean", default: false },
  check: { type: "boolean", default: false },
  only: { type: "string", multiple: true, default: [] as string[] },
  json: { type: "boolean", default: false },
  help: { type: "boolean", short: "h" },
} as const;

interface Flags {
  readonly write: boolean;
  readonly only: readonly string[];
  readonly json: boolean;
}

type Result = [output: string, code: number];

/** Carries out `anywire migrate ...args`, and gives the exit code once all is printed. */
export async function migrateCommand(args: string[]): Promise<number> {
  try {
    const [output, code] = await resultOf(args);
    await print(process.stdout, output);
    return code;
  } catch (error) {
    await print(process.stderr, `anywire: ${(error as Error).message}\n`);
    return 2;
  }
}

// The compiler is slow to load, and a mistyped flag should not wait for it. So each mode imports its own.
async function resultOf(args: string[]): Promise<Result> {
  const { values: flags, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: OPTIONS,
  });
  if (flags.help) return [USAGE, 0];
  const [target, another] = positionals;
  if (!target || another)
    throw new Error("Name one folder or tsconfig, or see anywire migrate --help.");
  if (flags.only.includes("")) throw new Error("Give --only a glob or a key.");
  if (flags.check && (flags.write || flags.finish || flags.only.length))
    throw new Error("--check changes nothing. Leave out --write, --finish and --only.");
  if (flags.finish && flags.only.length)
    throw new Error("--finish is all or nothing. Leave out --only.");
  return (flags.check ? check : flags.finish ? finish : move)(target, flags);
}

async function move(target: string, flags: Flags): Promise<Result> {
  const migration = (await import("./migrate.js")).migrate(target, flags.only);
  const [unchecked] = migration.unchecked;
  if (unchecked && flags.write) throw new Error(`${unchecked} No file was changed.`);
  if (unchecked) warn(`${unchecked} Until then the result is not compiled, and more may be kept.`);
  const diff = await carryOut(migration.changes, flags);
  if (flags.json) return [json({ bindings: migration.entries, unseen: migration.unseen }), 0];
  return [diff + (await import("./report.js")).summaryOf(migration, flags.write), 0];
}

async function finish(target: string, flags: Flags): Promise<Result> {
  const result = (await import("./finish/finish.js")).finish(target);
  const { jsonOf, summaryOf } = await import("./finish/report.js");
  const diff = await carryOut(result.changes, flags);
  const output = flags.json ? json(jsonOf(result)) : diff + summaryOf(result, flags.write);
  return [output, result.obstacles.length ? 1 : 0];
}

async function check(target: string, flags: Flags): Promise<Result> {
  const drift = (await import("./drift.js")).driftIn(target);
  const output = flags.json ? json(drift) : (await import("./report.js")).driftReportOf(drift);
  return [output, drift.disagreements.length ? 1 : 0];
}

/** Formats the changes, and then saves them or gives their diff. */
async function carryOut(planned: readonly Change[], flags: Flags): Promise<string> {
  if (flags.json && !flags.write) return "";
  const changes = await (await import("./project/format.js")).formatted(planned, warn);
  if (!flags.write) return (await import("./report.js")).diffOf(changes);
  (await import("./project/save.js")).save(changes);
  return "";
}

function json(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

function warn(message: string): void {
  process.stderr.write(`anywire: ${message}\n`);
}

function print(stream: NodeJS.WriteStream, text: string): Promise<unknown> {
  return new Promise((resolve) => stream.write(text, resolve));
}
