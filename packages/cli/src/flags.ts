/** The options of a command line, as cac parses them. */
export type Flags = Record<string, unknown>;

/** The values of a flag that may be repeated. */
export function all(flags: Flags, name: string): string[] {
  return [flags[name] ?? []].flat().map(String);
}

/** The value of a flag that may be given once. */
export function single(flags: Flags, name: string): string | undefined {
  const [value, another] = all(flags, name);
  if (another !== undefined) throw new Error(`Give --${name} once.`);
  return value;
}

/** The value of `--depth`. Without it there is no limit. */
export function depthIn(flags: Flags): number {
  const depth = single(flags, "depth");
  if (depth === undefined) return Infinity;
  if (/^\d+$/.test(depth)) return Number(depth);
  throw new Error(`--depth takes a whole number, not "${depth}".`);
}

export const DEFAULT_SECONDS = 20;

/** The value of `--timeout`. */
export function secondsIn(flags: Flags): number {
  const seconds = single(flags, "timeout") ?? DEFAULT_SECONDS;
  if (Number(seconds) > 0) return Number(seconds);
  throw new Error(`--timeout takes a number of seconds above 0, not "${seconds}".`);
}
