import { writeFileSync } from "node:fs";
import { type Command, cac } from "cac";
import { causeOf } from "./cause.js";
import { remarksOnUnapplied, reportOn } from "./check.js";
import { formatFor } from "./draw/formats.js";
import { narrow } from "./draw/narrow.js";
import { all, DEFAULT_SECONDS, depthIn, type Flags, secondsIn, single } from "./flags.js";
import { inspect } from "./inspect/inspect.js";
import type { Inspection } from "./inspect/messages.js";
import { modulesNamedBy } from "./inspect/modules.js";
import { printable, some } from "./text.js";

/** Filled in by the build. */
declare const VERSION: string;

/** What to print, and the exit code. */
export interface Outcome {
  readonly output: string;
  readonly code: number;
}

/** Carries out a command line. Throws what stops it. */
export async function run(argv: string[]): Promise<Outcome> {
  // It has flags of its own, and is loaded only when asked for, as it starts the compiler.
  if (argv[2] === "migrate") {
    const { migrateCommand } = await import("./migrate/command.js");
    return { output: "", code: await migrateCommand(argv.slice(3)) };
  }

  const cli = cac("anywire");
  withSourceFlags(cli.command("check <...modules>", "List the problems in the modules' wiring"))
    .option("--json", "Print JSON")
    .action(check);
  withSourceFlags(cli.command("graph <...modules>", "Draw the modules' wiring"))
    .option("--format <format>", "svg, html, mermaid, dot or json (default: by --out, else svg)")
    .option("--out <file>", "Write to a file instead of standard output")
    .option("--focus <label>", "Draw only this wire, what it needs and what needs it (repeat)")
    .option("--depth <n>", "Go only this many steps from the focus, or else from the top")
    .option("--hide <label>", "Leave this wire out (repeat)")
    .action(graph);
  cli.command("migrate", "Rewrite Inversify bindings as wires");

  cli.option("-v, --version", "Print the version");

  const { args, options } = cli.help().parse(argv, { run: false });
  if (options.help) return { output: "", code: 0 };
  if (options.version) return { output: `${VERSION}\n`, code: 0 };
  if (!cli.matchedCommand) {
    throw new Error(
      `${args[0] ? `Unknown command "${args[0]}"` : "No command"}. Use check, graph or migrate, or see --help.`,
    );
  }
  return cli.runMatchedCommand();
}

function withSourceFlags(command: Command): Command {
  return command
    .option(
      "--external <key>",
      "A key that the application supplies (repeat, or separate by commas)",
    )
    .option("--export <name>", "Use only this export, and call it if it is a function")
    .option(
      "--timeout <seconds>",
      `How long to wait for a module that is stuck (default: ${DEFAULT_SECONDS})`,
    );
}

async function check(patterns: string[], flags: Flags): Promise<Outcome> {
  const { report, ok } = reportOn(await inspectionOf(patterns, flags), !!flags.json);
  return { output: report, code: ok ? 0 : 1 };
}

async function graph(patterns: string[], flags: Flags): Promise<Outcome> {
  const out = single(flags, "out");
  const format = formatFor(single(flags, "format"), out);
  const narrowing = { focus: all(flags, "focus"), depth: depthIn(flags), hide: all(flags, "hide") };
  const { graph: whole, unapplied } = await inspectionOf(patterns, flags);

  const remark = (text: string): void => console.error(`anywire: ${printable(text)}`);
  const output = await format.draw({ ...narrow(whole, narrowing), title: some(patterns) }, remark);
  remarksOnUnapplied(unapplied.labels).forEach(remark);
  if (out === undefined) return { output, code: 0 };
  try {
    writeFileSync(out, output);
  } catch (error) {
    throw new Error(`Cannot write ${out}: ${causeOf(error)}`);
  }
  return { output: "", code: 0 };
}

function inspectionOf(patterns: string[], flags: Flags): Promise<Inspection> {
  const request = {
    modules: modulesNamedBy(patterns.map(String)),
    only: single(flags, "export"),
    externals: all(flags, "external").flatMap((key) => [key, ...key.split(",")]),
  };
  return inspect(request, secondsIn(flags));
}
