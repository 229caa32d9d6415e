import MagicString from "magic-string";
import ts from "typescript";
import { LINE_FEED, RETURN } from "../edit/printer.js";
import { findAll } from "../syntax.js";
import { indentationAt, type Style } from "./style.js";

/** Where the code made for something stands in a finished text. */
export interface Span<Owner> {
  readonly owner: Owner;
  readonly start: number;
  readonly end: number;
}

// Unicode reserves these for a program's own use, so no source file has them.
const [OPEN, CLOSE] = ["\uFDD0", "\uFDD1"] as const;
const MARKS = /\uFDD0(\d+)\uFDD0|\uFDD1/g;

/** A file's text as it is edited. Code can be lifted out of it with the edits made so far. */
export class Draft<Owner> {
  readonly text: MagicString;
  readonly #file: ts.SourceFile;
  readonly #style: Style;
  readonly #owners: Owner[] = [];

  constructor(file: ts.SourceFile, style: Style) {
    this.text = new MagicString(file.text);
    this.#file = file;
    this.#style = style;
    // A line break in a string is part of its value, and is hidden so that nothing indents it.
    for (const string of findAll(
      file,
      (it) => ts.isTemplateLiteralToken(it) || ts.isStringLiteral(it),
    )) {
      for (const { 0: found, index } of string.getText().matchAll(/[\r\n]/g)) {
        const at = string.getStart() + index;
        this.text.update(at, at + 1, found === "\n" ? LINE_FEED : RETURN);
      }
    }
  }

  /** The text from `start` to the end of `node`, indented as if its line began at the margin. */
  lift(node: ts.Node, start = node.getStart()): string {
    const margin = indentationAt(this.#file, node.getStart());
    return this.text
      .slice(start, node.end)
      .replaceAll("\r\n", "\n")
      .replaceAll(`\n${margin}`, "\n");
  }

  replace(start: number, end: number, code: string): void {
    this.text.overwrite(start, end, this.#withLineEnds(code));
  }

  insert(position: number, code: string): void {
    this.text.appendLeft(position, this.#withLineEnds(code));
  }

  /** Removes a statement, and its line if nothing else is on it. */
  remove(statement: ts.Statement): void {
    const { text } = this.#file;
    const start = statement.getStart();
    const before = /\r?\n[ \t]*$/.exec(text.slice(statement.pos, start))?.[0];
    const [space, lineEnd] = /^[ \t]*(?=(\r?\n)?)/.exec(text.slice(statement.end)) ?? [""];
    this.text.remove(
      before && lineEnd ? start - before.length : start,
      statement.end + space.length,
    );
  }

  /** Marks code, so that its place in the finished text is known wherever it is lifted to. */
  mark(owner: Owner, code: string): string {
    return `${OPEN}${this.#owners.push(owner) - 1}${OPEN}${code}${CLOSE}`;
  }

  /** The text, and its marked spans with inner ones first. */
  finish(): { text: string; spans: Span<Owner>[] } {
    const spans: Span<Owner>[] = [];
    const open: Omit<Span<Owner>, "end">[] = [];
    let removed = 0;
    const text = this.text
      .toString()
      .replace(MARKS, (mark, id: string | undefined, index: number) => {
        const at = index - removed;
        removed += mark.length;
        if (id) open.push({ owner: this.#owners[Number(id)] as Owner, start: at });
        else spans.push({ ...(open.pop() as Omit<Span<Owner>, "end">), end: at });
        return "";
      });
    return { text: text.replaceAll(LINE_FEED, "\n").replaceAll(RETURN, "\r"), spans };
  }

  #withLineEnds(code: string): string {
    return code.replace(/\r?\n/g, this.#style.newline);
  }
}
