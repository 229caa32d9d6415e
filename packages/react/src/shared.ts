/** One value for the page or process, so that a library's copy of this package has it too. */
export function shared<T>(name: string, create: () => T): T {
  const holder = globalThis as Record<symbol, T | undefined>;
  return (holder[Symbol.for(`anywire.react.${name}`)] ??= create());
}
