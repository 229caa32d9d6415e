import { createRequire } from "node:module";
import type TypeScript from "typescript";

const require = createRequire(import.meta.url);

/** The compiler, loaded on first use, since plain JavaScript has no need of it. */
export function typescript(): typeof TypeScript {
  return require("typescript");
}
