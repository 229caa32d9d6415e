export type Lifetime = "singleton" | "transient" | "scoped";

/** A service of the application that every subject builds. */
export interface Service {
  /** Its key in a container, and the name of any variable that stands for it. */
  readonly name: string;
  readonly className: string;
  readonly lifetime: Lifetime;
  readonly imports: readonly Import[];
}

export interface Import {
  /** The parameter and field that hold it. No two imports in the application share a name. */
  readonly name: string;
  readonly service: Service;
}

const SEED = 1;
const MOST_IMPORTS = 6;

let state = SEED;
/** A whole number under `limit`, from a linear congruential generator's high bits. */
function randomBelow(limit: number): number {
  state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}

/** The value that each request's scope is opened with. It has no class, and no container builds it. */
export const REQUEST: Service = { name: "request", className: "", lifetime: "scoped", imports: [] };

type Pool = readonly Service[];

/**
 * `count` services. Each takes its imports in turn from the pools that `poolsOf` gives for the
 * services before it, so the first pool gives its first import.
 */
function layer(
  prefix: string,
  lifetime: Lifetime,
  count: number,
  fewestImports: number,
  poolsOf: (earlier: Pool) => readonly Pool[],
): Service[] {
  const services: Service[] = [];
  while (services.length < count) {
    const name = `${prefix}${services.length}`;
    const className = name.replace(/^./, (letter) => letter.toUpperCase());
    const pools = poolsOf(services);
    const chosen = new Set<Service>();
    const wanted = fewestImports + randomBelow(MOST_IMPORTS - fewestImports + 1);
    for (let at = 0; at < wanted; at++) {
      const free = pools[at % pools.length]?.filter((service) => !chosen.has(service)) ?? [];
      const service = free[randomBelow(free.length)];
      if (service) chosen.add(service);
    }
    const imports = [...chosen].map((service) => ({
      name: `${service.name}Of${className}`,
      service,
    }));
    services.push({ name, className, lifetime, imports });
  }
  return services;
}

export const SINGLETONS: Pool = layer("shared", "singleton", 200, 0, (earlier) => [earlier]);

const leaves = layer("leaf", "transient", 24, 0, () => [SINGLETONS]);
const branches = layer("branch", "transient", 20, 1, () => [leaves, SINGLETONS]);
/** The top layer of the transients. */
export const TREES: Pool = layer("tree", "transient", 12, 1, () => [branches, SINGLETONS]);

const readers = layer("reader", "scoped", 12, 1, () => [[REQUEST], SINGLETONS, SINGLETONS]);
const units = layer("unit", "scoped", 24, 1, () => [readers, SINGLETONS]);
/** The top layer of the scoped services. Each reaches the request's value. */
export const HANDLERS: Pool = layer("handler", "scoped", 8, 1, () => [units, SINGLETONS]);

/** All 300, each after its imports. */
export const SERVICES: Pool = [
  SINGLETONS,
  leaves,
  branches,
  TREES,
  readers,
  units,
  HANDLERS,
].flat();
