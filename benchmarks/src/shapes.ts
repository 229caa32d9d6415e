/** What every service in every subject builds. */
export interface Service {
  readonly a: Service | null;
  readonly b: Service | null;
  readonly c: Service | null;
}

export const leaf = (): Service => ({ a: null, b: null, c: null });
export const branch = (a: Service, b: Service, c: Service): Service => ({ a, b, c });

export type Lifetime = "singleton" | "transient" | "scoped";

/** A service to define. Its imports are places earlier in the same list. */
export interface Spec {
  readonly name: string;
  readonly lifetime: Lifetime;
  readonly imports?: readonly [number, number, number];
}

function specs(count: number, spec: (at: number) => Omit<Spec, "name">): Spec[] {
  return Array.from({ length: count }, (_, at) => ({ name: `service${at}`, ...spec(at) }));
}

export const EIGHT: Spec[] = specs(8, () => ({ lifetime: "singleton" }));

/** 27 leaves, then 9, 3 and 1 branches. The root is last. */
export const TREE: Spec[] = specs(40, (at) => {
  const first = (at - 27) * 3;
  return { lifetime: "transient", imports: at < 27 ? undefined : [first, first + 1, first + 2] };
});

/** Each but the first imports three earlier ones. */
export function layered(count: number): Spec[] {
  return specs(count, (at) => ({
    lifetime: "singleton",
    imports: at ? [at - 1, at >> 1, at >> 2] : undefined,
  }));
}

/** One singleton, and three scoped services that each import it and those before them. */
export const REQUEST: Spec[] = specs(4, (at) => ({
  lifetime: at ? "scoped" : "singleton",
  imports: at ? [0, at - 1, Math.max(at - 2, 0)] : undefined,
}));

/** A container with some specs defined in it. */
export interface Built {
  get(at: number): Service;
  /** Where the container can await. */
  getAsync?(at: number): Promise<Service>;
  /** Opens a scope, resolves services 1 to 3 in it, and disposes it if there is such a thing. */
  request?(): Service[] | Promise<Service[]>;
}

/** Defines specs in a new container, in that container's fastest public idiom. */
export type Subject = (specs: readonly Spec[]) => Built;

/** Defines each spec in turn, handing `define` what it gave for the imports. */
export function defineAll<K>(
  list: readonly Spec[],
  define: (spec: Spec, imports: [K, K, K] | undefined) => K,
): K[] {
  const keys: K[] = [];
  for (const spec of list) {
    const at = spec.imports;
    keys.push(define(spec, at && [keys[at[0]] as K, keys[at[1]] as K, keys[at[2]] as K]));
  }
  return keys;
}
