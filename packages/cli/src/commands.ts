import { writeFileSync } from "node:fs";
import { describeGraph, type WireGraph } from "@anywire/core";
import { type Command, cac } from "cac";
import { causeOf } from "./cause.js";
import { reportOn } from "./check.js";
import { drawerFor } from "./draw.js";
import { loadModule } from "./load.js";
import { wiringOf } from "./wiring.js";

/** What to print, and the exit code. */
export interface Outcome {
  readonly output: string;
  readonly code: number;
}

type Flags = Record<string, unknown>;

/** Carries out a command line. Throws what stops it. */
export async function run(argv: string[]): Promise<Outcome> {
  const cli = cac("anywire");
  withSourceFlags(cli.command("check <module>", "List the problems in a module's wiring"))
    .option("--json", "Print JSON")
    .action(async (file: string, flags: Flags): Promise<Outcome> => {
      const graph = await graphOf(file, flags);
      return { output: reportOn(graph, !!flags.json), code: graph.problems.length ? 1 : 0 };
    });
  withSourceFlags(cli.command("graph <module>", "Draw a module's wiring"))
    .option("--format <format>", "svg, mermaid, dot or json (default: by --out, else svg)")
    .option("--out <file>", "Write to a file instead of standard output")
    .action(async (file: string, flags: Flags): Promise<Outcome> => {
      const out = single(flags, "out");
      const draw = drawerFor(single(flags, "format"), out);
      const output = await draw(await graphOf(file, flags));
      if (out === undefined) return { output, code: 0 };
      try {
        writeFileSync(out, output);
      } catch (error) {
        throw new Error(`Cannot write ${out}: ${causeOf(error)}`);
      }
      return { output: "", code: 0 };
    });

  const { args, options } = cli.help().parse(argv, { run: false });
  if (options.help) return { output: "", code: 0 };
  if (!cli.matchedCommand) {
    throw new Error(
      `${args[0] ? `Unknown command "${args[0]}"` : "No command"}. Use check or graph, or see --help.`,
    );
  }
  if (args.length > 1) throw new Error("Name one module. Quote a path that has spaces in it.");
  return cli.runMatchedCommand();
}

function withSourceFlags(command: Command): Command {
  return command
    .option(
      "--external <key>",
      "A key that the application supplies (repeat, or separate by commas)",
    )
    .option("--export <name>", "Use only this export");
}

function single(flags: Flags, name: string): string | undefined {
  if (Array.isArray(flags[name])) throw new Error(`Give --${name} once.`);
  return flags[name]?.toString();
}

async function graphOf(file: string, flags: Flags): Promise<WireGraph> {
  const only = single(flags, "export");
  const externals = [flags.external ?? []]
    .flat()
    .flatMap((key) => [String(key), ...String(key).split(",")]);
  // What the module prints as it loads must not end up in the JSON or the picture.
  const { write } = process.stdout;
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    return describeGraph(await wiringOf(file, await loadModule(file), only), externals);
  } finally {
    process.stdout.write = write;
  }
}
