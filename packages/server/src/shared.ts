/** One value for the process, even if both the ESM and the CommonJS build are loaded. */
export function shared<T>(name: string, create: () => T): T {
  const holder = globalThis as Record<symbol, T | undefined>;
  return (holder[Symbol.for(`anywire.server.${name}`)] ??= create());
}
