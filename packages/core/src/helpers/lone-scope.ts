import { refuse } from "../errors.js";

/** Refuses a scope where options belong, as other containers take it. */
export function assertNoLoneScope(label: string, options: unknown): void {
  if (!options || typeof options === "object") return;
  const scope = typeof options === "string" ? options : "scoped";
  refuse(label, `pass the options as one object, as in { scope: "${scope}" }.`);
}
