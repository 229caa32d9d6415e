import { SERVICES, type Service } from "../application.js";

/** What each subject's generated module exports. Containers, scopes and keys are its own affair. */
export interface SubjectModule {
  /** What to ask for, by the service's name. */
  readonly keys: Readonly<Record<string, unknown>>;
  /** A new container in which all the services are defined and none is built. */
  createContainer(): unknown;
  get(containerOrScope: unknown, key: unknown): unknown;
  openScope(container: unknown, request: object): unknown;
  /** Returns a promise only where the container has no synchronous way. */
  closeScope(scope: unknown): unknown;
  /** For a subject that is a server: one whole request, which gives the handler. */
  serve?(container: unknown, value: object, key: unknown): Promise<unknown>;
}

/** The pieces of source in which subjects differ. Each is named after the export that it is part of. */
export interface Idiom {
  readonly imports?: string;
  /** Statements that run once, after the classes. */
  readonly definitions?: string;
  /** The default is the service's name, as a string. */
  keyOf?(service: Service): string;
  /** Statements that leave a `container`. */
  readonly createContainer: string;
  /** An expression over `from` and `key`. */
  readonly get: string;
  /** Statements over `container` and `value` that leave a `scope`. */
  readonly openScope: string;
  /** An expression over `scope`, if there is any disposal. */
  readonly closeScope?: string;
  /** An expression over `container`, `value` and `key`. */
  readonly serve?: string;
  /** The default is a plain class. */
  classOf?(service: Service): string;
  /** Turns the source into the JavaScript that is run. */
  build?(source: string): string;
}

/** One line for each service. */
export function eachService(line: (service: Service) => string): string {
  return SERVICES.map(line).join("\n");
}

/** The service's imports as a list: `a, b`. */
export function listOf({ imports }: Service, item: (imported: Service) => string): string {
  return imports.map(({ service }) => item(service)).join(", ");
}

export const nameOf = ({ name }: Service): string => name;
export const quotedNameOf = ({ name }: Service): string => `"${name}"`;

export function parametersOf({ imports }: Service): string {
  return imports.map(({ name }) => name).join(", ");
}

/** `(a, b) => new Class(a, b)` */
export function positionalCreatorOf(service: Service): string {
  return `(${parametersOf(service)}) => new ${service.className}(${parametersOf(service)})`;
}

/** `(from) => new Class(from.get("a"), from.get("b"))`, for a container's `method`. */
export function factoryOf(service: Service, method: string): string {
  const lookups = listOf(service, ({ name }) => `from.${method}("${name}")`);
  return `(from) => new ${service.className}(${lookups})`;
}

function plainClassOf(service: Service): string {
  const fields = service.imports.map(({ name }) => `this.${name} = ${name}; `).join("");
  return `class ${service.className} { constructor(${parametersOf(service)}) { ${fields}} }`;
}

/** The whole application in one idiom, as the source of a {@link SubjectModule}. */
export function moduleOf(idiom: Idiom): string {
  const { keyOf = quotedNameOf, classOf = plainClassOf, build = (source) => source } = idiom;
  return build(`${idiom.imports ?? ""}

${eachService(classOf)}

${idiom.definitions ?? ""}

export const keys = {
${eachService((service) => `${service.name}: ${keyOf(service)},`)}
};

export function createContainer() {
${idiom.createContainer}
return container;
}

export const get = (from, key) => ${idiom.get};

export function openScope(container, value) {
${idiom.openScope}
return scope;
}

export const closeScope = (scope) => ${idiom.closeScope ?? "undefined"};
${idiom.serve ? `\nexport const serve = (container, value, key) => ${idiom.serve};` : ""}
`);
}
