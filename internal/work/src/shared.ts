/** One value for the process, however many builds and packages hold a copy of this code. */
export function shared<T>(name: string, create: () => T): T {
  const holder = globalThis as Record<symbol, T | undefined>;
  return (holder[Symbol.for(`anywire.work.1.${name}`)] ??= create());
}
