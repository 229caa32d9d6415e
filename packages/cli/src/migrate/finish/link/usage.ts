import type ts from "typescript";
import type { Declared } from "./plan.js";

/** One use of a constant: at `node`, in the code of `owner` if that is another constant. */
export interface Reference {
  readonly declared: Declared;
  readonly node: ts.Node;
  readonly owner: Declared | undefined;
  /** Whether it is in a function of its owner's, and so is not read when that is defined. */
  readonly isDeferred: boolean;
}

/** What a trial printing of the application showed its code to use. */
export class Usage {
  readonly references: Reference[] = [];
  readonly #names = new Map<Declared, Set<ts.Identifier>>();
  readonly #types = new Set<ts.Identifier>();

  /** Takes note that a constant's code has a name from the top of a module. */
  noteName(owner: Declared, name: ts.Identifier, isType: boolean): void {
    this.#names.set(owner, (this.#names.get(owner) ?? new Set()).add(name));
    if (isType) this.#types.add(name);
  }

  namesIn(owner: Declared): ts.Identifier[] {
    return [...(this.#names.get(owner) ?? [])];
  }

  /** Whether a name that is a value where it stands was copied as a type. */
  isTypeOnly(name: ts.Identifier): boolean {
    return this.#types.has(name);
  }
}
