import type ts from "typescript";
import { startWithComments } from "../edit/printer.js";
import { Kept, orKept } from "../kept.js";
import type { Move } from "../move.js";
import { definitionOf } from "./definitions.js";
import { Draft, type Span } from "./draft.js";
import { type ImportSetting, Imports } from "./imports.js";
import { endOf, rewriteLine } from "./line.js";
import { type LiftedCallback, liftLookups } from "./lookups.js";
import { wireNamesOf } from "./wire-names.js";
import type { Writer } from "./writer.js";

/** A file with some of its bindings moved. */
export interface Rewrite {
  readonly text: string;
  readonly spans: readonly Span<Move>[];
}

/** Rewrites a file, or gives the moves that cannot be written and why. */
export function rewrite(
  setting: Omit<ImportSetting, "start">,
  moves: readonly Move[],
): Rewrite | Map<Move, Kept> {
  const { checker, file, style } = setting;
  const start = Math.min(...moves.map(({ placement }) => placement.statement.getStart()));
  const draft = new Draft<Move>(file, style);
  const writer: Writer = { checker, style, draft, imports: new Imports({ ...setting, start }) };
  const failures = new Map<Move, Kept>();
  const attempt = (move: Move, write: () => void): void => {
    const result = failures.get(move) ?? orKept(write);
    if (result instanceof Kept) failures.set(move, result);
  };

  const names = wireNamesOf(writer, moves);
  const lifted = new Map<Move, LiftedCallback>();
  for (const move of moves) {
    const { recipe } = move;
    if (recipe.kind !== "callback") continue;
    attempt(move, () => lifted.set(move, liftLookups(writer, recipe)));
  }
  // A binding inside another's callback ends first, and so is rewritten before that is lifted.
  const inOrder = moves.toSorted((a, b) => endOf(a) - endOf(b));
  const risen = new Map<ts.Statement, Map<string, string>>();
  for (const move of inOrder) {
    attempt(move, () => {
      const name = names.get(move);
      const declaration = rewriteLine(
        writer,
        move,
        name,
        definitionOf(writer, move, lifted.get(move)),
      );
      if (!name || !declaration) return;
      // Lines that need the same wire have the same name for it, and share one declaration.
      const { statement } = move.placement;
      const declarations = risen.get(statement) ?? new Map<string, string>();
      risen.set(statement, declarations.set(name, declarations.get(name) ?? declaration));
    });
  }
  if (failures.size) return failures;

  for (const [statement, byName] of risen) insertAbove(draft, statement, [...byName.values()]);
  writer.imports.apply(draft.text, draft.finish().text);
  return draft.finish();
}

/** Puts definitions above a statement of the module and its comments, but below a file's header. */
function insertAbove(
  draft: Draft<Move>,
  statement: ts.Statement,
  definitions: readonly string[],
): void {
  const spaced = definitions.map((definition, at) => {
    const isTall = [definition, definitions[at + 1] ?? "\n"].some((it) => it.includes("\n"));
    return definition + (isTall ? "\n\n" : "\n");
  });
  draft.insert(startWithComments(statement), spaced.join(""));
}
