import { REQUEST, SERVICES, type Service } from "../application.js";
import {
  eachService,
  factoryOf,
  type Idiom,
  listOf,
  nameOf,
  positionalCreatorOf,
  quotedNameOf,
} from "./module.js";

/** A container that has an adapter. Its own code and a migrated application ask it in one way. */
export interface Host extends Pick<Idiom, "get" | "openScope" | "closeScope"> {
  readonly id: string;
  readonly title: string;
  readonly imports: string;
  /** An expression for an empty container. */
  readonly empty: string;
  readonly createAdapter: string;
}

function inversifyHost(jitless: boolean): Host {
  return {
    id: "inversify",
    title: "Inversify",
    createAdapter: "createInversifyAdapter",
    imports: 'import { Container } from "inversify";',
    empty: `new Container({ jitless: ${jitless} })`,
    get: "from.get(key)",
    openScope: `const scope = new Container({ parent: container, jitless: ${jitless} });
scope.bind("request").toConstantValue(value);`,
    closeScope: "scope.unbindAll()",
  };
}

const TSYRINGE: Host = {
  id: "tsyringe",
  title: "tsyringe",
  createAdapter: "createTsyringeAdapter",
  imports: 'import "reflect-metadata";\nimport * as tsyringe from "tsyringe";',
  empty: "tsyringe.container.createChildContainer()",
  get: "from.resolve(key)",
  openScope: `const scope = container.createChildContainer();
scope.register("request", { useValue: value });`,
  closeScope: "scope.dispose()",
};

const AWILIX: Host = {
  id: "awilix",
  title: "awilix",
  createAdapter: "createAwilixAdapter",
  imports: 'import * as awilix from "awilix";',
  empty: "awilix.createContainer()",
  get: "from.resolve(key)",
  openScope: `const scope = container.createScope();
scope.register("request", awilix.asValue(value));`,
  closeScope: "scope.dispose()",
};

export const INVERSIFY: Host = inversifyHost(true);

/** It has no scoped lifetime. A handler is resolved by one `get`, so its request scope serves. */
export const INVERSIFY_SCOPES = {
  singleton: "Singleton",
  transient: "Transient",
  scoped: "Request",
};

export const HOSTS: readonly Host[] = [INVERSIFY, TSYRINGE, AWILIX];

function natively(host: Host, registrations: string): Idiom {
  return { ...host, createContainer: `const container = ${host.empty};\n${registrations}` };
}

export function inversify(jitless: boolean): Idiom {
  const bind = (service: Service): string =>
    `container.bind("${service.name}").toResolvedValue(${positionalCreatorOf(service)}, [${listOf(service, quotedNameOf)}]).in${INVERSIFY_SCOPES[service.lifetime]}Scope();`;
  return natively(inversifyHost(jitless), eachService(bind));
}

export function tsyringe(): Idiom {
  const caching = {
    singleton: "tsyringe.instanceCachingFactory",
    transient: "",
    scoped: "tsyringe.instancePerContainerCachingFactory",
  };
  const register = (service: Service): string =>
    `container.register("${service.name}", { useFactory: ${caching[service.lifetime]}(${factoryOf(service, "resolve")}) });`;
  return natively(TSYRINGE, eachService(register));
}

/** Plain resolvers, which skip both the cradle's proxy and the parsing of parameter names. */
export function awilix(): Idiom {
  const resolver = (service: Service): string =>
    `${service.name}: { lifetime: "${service.lifetime.toUpperCase()}", resolve: ${factoryOf(service, "resolve")} },`;
  return {
    ...natively(AWILIX, "container.register(resolvers);"),
    definitions: `const resolvers = {\n${eachService(resolver)}\n};`,
  };
}

/** With its run-time checks off. */
export function inferdi(style: "classes" | "factories"): Idiom {
  const register = (service: Service): string =>
    style === "classes"
      ? `container.registerClass("${service.name}", ${service.className}, [${listOf(service, quotedNameOf)}], "${service.lifetime}");`
      : `container.registerFactory("${service.name}", ${factoryOf(service, "get")}, "${service.lifetime}");`;
  return {
    imports: 'import { Container } from "@inferdi/inferdi";',
    createContainer: `const container = new Container({ strict: false });\n${eachService(register)}`,
    get: "from.get(key)",
    openScope: 'const scope = container.createScope().registerValue("request", value);',
    closeScope: "scope[Symbol.dispose]()",
  };
}

/** Creators and not classes, since brandi tells a class by calling it and catching the error. */
export function brandi(): Idiom {
  const scopes = { singleton: "Singleton", transient: "Transient", scoped: "Container" };
  const define = (service: Service): string =>
    `const ${service.name} = token("${service.name}"), create${service.className} = injected(${positionalCreatorOf(service)}, ${listOf(service, nameOf)});`;
  const bind = ({ name, className, lifetime }: Service): string =>
    `container.bind(${name}).toInstance(create${className}).in${scopes[lifetime]}Scope();`;
  return {
    imports: 'import { Container, injected, token } from "brandi";',
    definitions: `const request = token("request");\n${eachService(define)}`,
    keyOf: nameOf,
    createContainer: `const container = new Container();\n${eachService(bind)}`,
    get: "from.get(key)",
    openScope: `const scope = new Container().extend(container);
scope.bind(request).toConstant(value);`,
  };
}

/** The limit: a function for each service, which calls the others with no lookups and no checks. */
export function byHand(): Idiom {
  const scoped = [REQUEST, ...SERVICES.filter(({ lifetime }) => lifetime === "scoped")];
  const slotOf = (service: Service): string => `slots[${scoped.indexOf(service)}]`;
  const call = (service: Service): string =>
    service === REQUEST
      ? slotOf(service)
      : `${service.name}(${service.lifetime === "scoped" ? "slots" : ""})`;
  const define = (service: Service): string => {
    const { name, className, lifetime } = service;
    const creation = `new ${className}(${listOf(service, call)})`;
    return {
      singleton: `let built${className}; const ${name} = () => built${className} ??= ${creation};`,
      transient: `const ${name} = () => ${creation};`,
      scoped: `const ${name} = (slots) => ${slotOf(service)} ??= ${creation};`,
    }[lifetime];
  };
  return {
    keyOf: (service) => String(SERVICES.indexOf(service)),
    createContainer: `${eachService(define)}
const container = { creators: [${SERVICES.map(nameOf).join(", ")}], slots: undefined };`,
    get: "from.creators[key](from.slots)",
    openScope: `const scope = { creators: container.creators, slots: new Array(${scoped.length}) };
scope.${slotOf(REQUEST)} = value;`,
  };
}
