import { type Service, TREE } from "../shapes.js";

// An application has a class and a creator for each service, so V8 cannot inline them into a
// container as it does one shared creator. Closures would share their code, hence a generated module.

/** How a creator takes its imports. */
type Signature = (names: string[]) => string;

export type Creators = Record<string, (...imports: never[]) => Service>;

export const importNamesOf = (name: string): string[] => ["a", "b", "c"].map((it) => name + it);

async function creatorsOf(signature: Signature): Promise<Creators> {
  const services = TREE.map(({ name, imports }) => {
    const names = importNamesOf(name);
    return `
      class Own${name} { constructor(a, b, c) { this.a = a; this.b = b; this.c = c; } }
      export const ${name} = (${imports ? signature(names) : ""}) =>
        new Own${name}(${imports ? names : "null, null, null"});`;
  });
  return import(`data:text/javascript,${encodeURIComponent(services.join(""))}`);
}

/** The tree's creators, by name, each taking its imports as arguments. */
export const positionalCreators = (): Promise<Creators> => creatorsOf((names) => names.join());

/** The same, each taking one object. */
export const namedCreators = (): Promise<Creators> => creatorsOf((names) => `{ ${names} }`);
