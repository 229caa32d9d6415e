/** The command cannot be carried out as given. Its message is the one line to show. */
export class UsageError extends Error {}

/** The first line of what was thrown. */
export function causeOf(error: unknown): string {
  const [first = ""] = String(error instanceof Error ? error.message : error)
    .trim()
    .split(/\r?\n/);
  return first.trim();
}
