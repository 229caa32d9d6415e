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
import { shortPathOf } from "./load.js";

/** A file's whole text, byte-order mark included, before and after. */
export interface Change {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

/** The byte-order mark that the compiler dropped from `text`; undefined if the file is not UTF-8. */
export function markOf(file: string, text: string): string | undefined {
  const bytes = readFileSync(file);
  return ["", "\uFEFF"].find((mark) => bytes.equals(Buffer.from(mark + text)));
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

function replace(link: string, expected: string, text: string): void {
  const file = realpathSync(link);
  if (readFileSync(file, "utf8") !== expected) throw new Error("it changed during the migration");
  accessSync(file, constants.W_OK);
  const draft = `${file}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text);
    chmodSync(draft, statSync(file).mode);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
