/** Thrown while a binding is studied, to leave it as it is. The message says what to do by hand. */
export class Kept extends Error {}

export function keep(reason: string): never {
  throw new Kept(reason);
}

/** What `study` gives, or why it kept the binding. */
export function orKept<T>(study: () => T): T | Kept {
  try {
    return study();
  } catch (error) {
    if (error instanceof Kept) return error;
    throw error;
  }
}
