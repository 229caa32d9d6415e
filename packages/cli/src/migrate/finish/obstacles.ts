import type ts from "typescript";
import { Kept, orKept } from "../kept.js";

/** What stands in the way of finishing, each at the code that it is about. */
export class Obstacles {
  readonly #reasons = new Map<ts.Node, string>();

  get size(): number {
    return this.#reasons.size;
  }

  /** A node keeps its first reason. */
  add(node: ts.Node, reason: string): undefined {
    if (!this.#reasons.has(node)) this.#reasons.set(node, reason);
  }

  /** Whether a node is an obstacle itself. */
  covers(node: ts.Node): boolean {
    return this.#reasons.has(node);
  }

  /** What `study` gives. If it refuses, that is an obstacle at `node`. */
  attempt<T>(node: ts.Node, study: () => T): T | undefined {
    const result = orKept(study);
    return result instanceof Kept ? this.add(node, result.message) : result;
  }

  [Symbol.iterator](): Iterator<[ts.Node, string]> {
    return this.#reasons.entries();
  }
}
