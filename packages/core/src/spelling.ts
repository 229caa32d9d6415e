import { refuse } from "./errors.js";

/** Whether two words differ, letter case aside, by no more than one slip of the fingers. */
export function isNear(one: string, other: string): boolean {
  const [a, b] = [one.toLowerCase(), other.toLowerCase()];
  let same = 0;
  while (a[same] && a[same] === b[same]) same++;
  for (let end = 1; same < a.length && a.at(-end) === b.at(-end); end++) same++;
  const different = Math.max(a.length, b.length) - same;
  return different <= same && different < (a.length === b.length ? 3 : 2);
}

/** What other containers call our options. */
const HABITS: Readonly<Record<string, RegExp>> = {
  scope: /^(life(time|cycle)|transient)$/,
  imports: /^(inject|deps)$/,
};

/** Refuses an option that stands for one of those known. Any other is the caller's own business. */
export function assertSpelling(label: string, options: object, known: readonly string[]): void {
  for (const name in options) {
    const meant =
      !known.includes(name) &&
      known.find((it) => !(it in options) && (HABITS[it]?.test(name) || isNear(name, it)));
    // "callback" and "fallback" are words of their own, however near to "rollback".
    if (meant && !name.endsWith("allback") && options[name as never] !== "singleton")
      refuse(label, `unknown option "${name}". Did you mean "${meant}"?`);
  }
}
