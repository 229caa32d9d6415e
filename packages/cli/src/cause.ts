/** The first line of what was thrown, and the place if a parser names one on the second. */
export function causeOf(error: unknown): string {
  const [first = "", second = ""] = String(error instanceof Error ? error.message : error)
    .trim()
    .split(/\r?\n/);
  return /^\s*\S.*:\d+:\d+$/.test(second) ? `${first.trim()} (${second.trim()})` : first.trim();
}
