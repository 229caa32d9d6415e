import type ts from "typescript";
import type { Move } from "../move.js";
import type { Draft } from "./draft.js";
import type { Imports } from "./imports.js";
import type { Style } from "./style.js";

/** What writing code for a file takes. */
export interface Writer {
  readonly checker: ts.TypeChecker;
  readonly draft: Draft<Move>;
  readonly imports: Imports;
  readonly style: Style;
}
