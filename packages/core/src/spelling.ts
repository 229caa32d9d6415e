import { refuse } from "./errors.js";

/** Whether two words differ, letter case aside, by no more than one slip of the fingers. */
export function isNear(one: string, other: string): boolean {
  if (Math.abs(one.length - other.length) > 1) return false;
  const [a, b] = [one.toLowerCase(), other.toLowerCase()];
  let same = 0;
  while (a[same] && a[same] === b[same]) same++;
  for (let end = 1; same < a.length && a.at(-end) === b.at(-end); end++) same++;
  const different = Math.max(a.length, b.length) - same;
  return different <= same && different < (a.length === b.length ? 3 : 2);
}

/** Refuses an option that is nearly one of those known. Any other is the caller's own business. */
export function assertSpelling(label: string, options: object, known: readonly string[]): void {
  for (const name in options) if (!known.includes(name)) refuseIfNear(label, name, options, known);
}

function refuseIfNear(
  label: string,
  name: string,
  options: object,
  known: readonly string[],
): void {
  const meant = known.find((it) => !(it in options) && isNear(name, it));
  // "callback" and "fallback" are words of their own, however near to "rollback".
  if (meant && !name.endsWith("allback"))
    refuse(label, `unknown option "${name}". Did you mean "${meant}"?`);
}
