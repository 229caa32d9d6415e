import { inspect } from "node:util";

/** The first line of what was thrown. */
export function causeOf(error: unknown): string {
  const message = (error as { message?: unknown } | undefined)?.message ?? error;
  const text = typeof message === "string" ? message : inspect(message, { breakLength: Infinity });
  return text.trim().split(/\r?\n/)[0] || String(error);
}
