import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import ts from "typescript";
import { Kept } from "../kept.js";
import { cannotImportIn, reasonIn } from "../migrate.js";
import { ALREADY_MOVED, moveAll } from "../move-all.js";
import { Progress } from "../progress.js";
import { messageOf, type Project, projectWith, shortPathOf } from "../project/load.js";
import { installedEntries } from "../project/packages.js";
import { type Change, changesTo } from "../project/save.js";
import { unseenIn } from "../read/unseen.js";
import { contains, findAll } from "../syntax.js";
import { withImplicitBindings } from "./autobind.js";
import { pathOf, withoutDeadKeys } from "./dead-keys.js";
import { compile } from "./errors.js";
import { linksOf } from "./link/links.js";
import { Obstacles } from "./obstacles.js";
import { locatorFor } from "./places.js";
import { type Application, applicationOf } from "./read/application.js";
import { refuseChangedResults } from "./refuse/changed-results.js";
import { type Remains, remainsOf, textOf, userOfReflection } from "./remains.js";
import { wholeProjectOf } from "./whole-project.js";
import { type Written, write } from "./write/write.js";

/** Something to say about a line of the application, as it is on disk. */
export interface Remark {
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

/** What `--finish` would do. With any obstacle, that is nothing. */
export interface Finishing {
  readonly obstacles: readonly Remark[];
  readonly changes: readonly Change[];
  readonly bindings: number;
  readonly warnings: readonly Remark[];
  readonly remains: Remains | undefined;
}

/** Works out how to take an application off Inversify. */
export function finish(target: string): Finishing {
  const progress = new Progress();
  try {
    progress.show("Reading the project");
    const { project, otherFiles } = wholeProjectOf(target);
    return new Finisher(project, otherFiles, progress).run();
  } finally {
    progress.clear();
  }
}

class Finisher {
  readonly #original: Project;
  readonly #otherFiles: readonly string[];
  readonly #progress: Progress;
  readonly #obstacles = new Obstacles();
  readonly #locate: ReturnType<typeof locatorFor>;
  #application: Application | undefined;

  constructor(original: Project, otherFiles: readonly string[], progress: Progress) {
    this.#original = original;
    this.#otherFiles = otherFiles;
    this.#progress = progress;
    this.#locate = locatorFor(original);
  }

  run(): Finishing {
    const original = this.#original;
    const user = original.targets.find(({ text }) => text.includes("inversify"));
    if (!user) return { obstacles: [], changes: [], bindings: 0, warnings: [], remains: undefined };
    const entries = installedEntries(original, user);
    if (!entries)
      throw new Error(`${cannotImportIn(original, user.fileName)} No file was changed.`);

    const application = applicationOf(this.#withBindingsMoved(), this.#obstacles);
    this.#application = application;
    this.#progress.show("Linking the wires");
    const links = linksOf(application);
    refuseChangedResults(application, links);
    const keepsReflection = this.#needsReflection();
    const written = write(application, links, { core: entries.core, keepsReflection });
    const bindings = application.lines.length;
    const refused = (obstacles: readonly Remark[]): Finishing => ({
      obstacles: inOrder(obstacles),
      changes: [],
      bindings,
      warnings: [],
      remains: undefined,
    });
    const known = [...this.#obstacles].map(([node, message]) => this.#remarkAt(node, message));
    if (known.length) return refused([...known, ...this.#scripts()]);

    this.#progress.show("Removing unused keys");
    const keys = new Set([...application.keys].map(pathOf));
    const pruned = withoutDeadKeys(
      projectWith(application.project, written.texts),
      keys,
      written.texts.keys(),
    );
    const { project, errors } = compile(original, pruned, (done) =>
      this.#progress.show("Compiling the result", done, pruned.sources.length),
    );
    const changes = this.#changesTo(project);
    const late = [
      ...errors.map((it) => this.#remarkOn(it, written)),
      ...this.#scripts(),
      ...changes.flatMap((it) => this.#whyNot(it)),
    ];
    if (late.length) return refused(late);
    const advice =
      "Nothing binds this key, so it became an external that nothing supplies. Looking it up fails, as it did.";
    const warnings = inOrder(written.unbound.map((node) => this.#remarkAt(node, advice)));
    return {
      obstacles: [],
      changes,
      bindings,
      warnings,
      remains: remainsOf(project, this.#otherFiles, keepsReflection),
    };
  }

  /** The first stage, in memory. Each binding that it keeps is an obstacle. */
  #withBindingsMoved(): Project {
    const original = this.#original;
    const obstacles = this.#obstacles;
    const implicit = withImplicitBindings(original, obstacles);
    // Bindings outside the folder move too, so that they are reported as being outside it.
    const project = projectWith({ ...original, targets: original.sources }, implicit);
    for (const { node, reason, kind } of unseenIn(project))
      if (kind === "decorator") obstacles.add(node, reason);
    const { outcomes, texts } = moveAll(project, {
      progress: this.#progress,
      isFinishing: true,
      isSelected: () => true,
    });
    for (const [{ call }, outcome] of outcomes) {
      if (outcome instanceof Kept && outcome.message !== ALREADY_MOVED)
        obstacles.add(call, reasonIn(project, outcome));
    }
    return projectWith(project, texts);
  }

  #needsReflection(): boolean {
    const user = userOfReflection(this.#original);
    const isImported = this.#original.sources.some(({ text }) =>
      /["']reflect-metadata["'/]/.test(text),
    );
    if (user && !isImported) {
      this.#obstacles.add(
        user,
        'This needs reflect-metadata, which only Inversify loads. Add import "reflect-metadata" to the entry point.',
      );
    }
    return !!user;
  }

  /** JavaScript that uses Inversify cannot be rewritten. */
  #scripts(): Remark[] {
    return this.#otherFiles
      .filter((file) => /\.([cm]?jsx?|vue|svelte)$/.test(file))
      .flatMap((file) => {
        const at = textOf(file)
          .split("\n")
          .findIndex((line) => /(from|require\(|import\()\s*["']inversify["']/.test(line));
        const message =
          "This file uses Inversify, and is not TypeScript. Convert it or, if it is built, have git ignore it.";
        return at < 0 ? [] : [{ file: shortPathOf(file), line: at + 1, message }];
      });
  }

  #changesTo({ program, sources }: Project): Change[] {
    const names = new Set([...this.#original.sources, ...sources].map(({ fileName }) => fileName));
    return changesTo(
      this.#original,
      new Map([...names].map((name) => [name, program.getSourceFile(name)?.text])),
    );
  }

  #whyNot({ file, before }: Change): Remark[] {
    const place = { file: shortPathOf(file), line: 1 };
    if (before === undefined) return [];
    if (!this.#original.targets.some(({ fileName }) => fileName === file)) {
      return [
        {
          ...place,
          message:
            "This file has to change too, and is outside the folder. Name a folder that holds it.",
        },
      ];
    }
    return isUtf8(readFileSync(file))
      ? []
      : [{ ...place, message: "The file is not UTF-8. Convert it." }];
  }

  /** Code in a wire that the first stage wrote is reported at the line that binds it. */
  #remarkAt(node: ts.Node, message: string): Remark {
    const line = this.#application?.lines.find(({ definition }) => contains(definition.call, node));
    const site = line?.binding.call ?? node;
    // The word `bind` may be below the container that it is called on.
    const position = ts.isCallExpression(site) ? site.expression.end : site.getStart();
    return { ...this.#locate(site.getSourceFile(), position), message };
  }

  #remarkOn(error: ts.Diagnostic, { origins }: Written): Remark {
    const { start = 0 } = error;
    const file = error.file as ts.SourceFile;
    const constant = findAll(file, ts.isVariableDeclaration).find(
      ({ pos, end, name }) =>
        pos <= start && start < end && origins.has(`${file.fileName} ${name.getText()}`),
    );
    const code = file.text.slice(start, start + (error.length ?? 0)).split("\n")[0];
    const message = `With wires, the compiler can see a fault at ${code}: ${messageOf(error)} Correct the type that is asked for, or the one that is bound.`;
    const origin = constant && origins.get(`${file.fileName} ${constant.name.getText()}`);
    return origin ? this.#remarkAt(origin, message) : { ...this.#locate(file, start), message };
  }
}

function inOrder(remarks: readonly Remark[]): Remark[] {
  const distinct = new Map(remarks.map((it) => [`${it.file}:${it.line} ${it.message}`, it]));
  return [...distinct.values()].sort(
    (a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line,
  );
}
