import {
  accessSync,
  chmodSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { type Project, shortPathOf, type Texts } from "./load.js";

/** A file's whole text, byte-order mark included, before and after. Undefined is no file. */
export interface Change {
  readonly file: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

/** The changes that give a project's files these texts. */
export function changesTo({ program }: Project, texts: Texts): Change[] {
  const changes = [...texts].map(([file, text]) => {
    const old = program.getSourceFile(file)?.text;
    // The compiler drops the mark.
    const mark =
      old !== undefined && readFileSync(file, "utf8").startsWith("\uFEFF") ? "\uFEFF" : "";
    const marked = (it: string | undefined): string | undefined =>
      it === undefined ? it : mark + it;
    return { file, before: marked(old), after: marked(text) };
  });
  return changes.filter(({ before, after }) => before !== after);
}

/** Writes every change or none. Each file is replaced in one step, so none is ever half written. */
export function save(changes: readonly Change[]): void {
  const done: Change[] = [];
  for (const change of changes) {
    try {
      replace(change.file, change.before, change.after);
      done.push(change);
    } catch (error) {
      for (const { file, before, after } of done) replace(file, after, before);
      const cause = (error as Error).message;
      throw new Error(`Cannot write ${shortPathOf(change.file)}: ${cause}. No file was changed.`);
    }
  }
}

function replace(link: string, expected: string | undefined, text: string | undefined): void {
  if (expected === undefined) {
    writeFileSync(link, text ?? "", { flag: "wx" });
    return;
  }
  const file = realpathSync(link);
  if (readFileSync(file, "utf8") !== expected) throw new Error("it changed during the migration");
  accessSync(file, constants.W_OK);
  if (text === undefined) {
    rmSync(link);
    return;
  }
  const draft = `${file}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text);
    chmodSync(draft, statSync(file).mode);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
