import { SERVICES, type Service } from "../application.js";
import { eachService, type Idiom, listOf, nameOf, parametersOf } from "./module.js";
import type { Host } from "./peers.js";

/** How a wire is written. */
export type Style = "class" | "named";

const WIRE_OF: Record<Style, (service: Service) => string> = {
  class: (service) =>
    `classWireOf(${service.className}, [${listOf(service, nameOf)}], { scope: "${service.lifetime}" })`,
  named(service) {
    const imports = service.imports.map((each) => `${each.name}: ${each.service.name}`).join(", ");
    const names = parametersOf(service);
    return `typeWireOf({ token: "${service.className}", scope: "${service.lifetime}", imports: { ${imports} }, createWith: ({ ${names} }) => new ${service.className}(${names}) })`;
  },
};

const GIVEN_BY_SCOPE =
  'typeWireOf({ token: "Request", scope: "scoped", creator: () => undefined })';

function importsOf(host: Host | undefined): string {
  const core =
    'import { classWireOf, externalWireOf, TypeWireContainer, typeWireGroupOf, typeWireOf } from "@anywire/core";';
  return host
    ? `${core}\n${host.imports}\nimport { ${host.createAdapter} } from "@anywire/${host.id}";`
    : core;
}

function definitionsOf(request: string, wireOf: (service: Service) => string): string {
  return `const request = ${request};
${eachService((service) => `const ${service.name} = ${wireOf(service)};`)}
const application = typeWireGroupOf([${SERVICES.map(nameOf).join(", ")}]);`;
}

/** Wires with no native keys, asked for as wires: in the built-in container, or through an adapter. */
export function wires(style: Style, host?: Host, request: string = GIVEN_BY_SCOPE): Idiom {
  return {
    imports: importsOf(host),
    definitions: definitionsOf(request, WIRE_OF[style]),
    keyOf: nameOf,
    createContainer: `const container = ${host ? `${host.createAdapter}(${host.empty})` : "new TypeWireContainer()"};
void application.apply(container);`,
    get: "key.getInstanceSync(from)",
    openScope: "const scope = container.createScope([request.withValue(value)]);",
    closeScope: "scope.dispose()",
  };
}

/** The same wires, after `compile`. */
export function compiled(idiom: Idiom): Idiom {
  return {
    ...idiom,
    imports: `${idiom.imports}\nimport { compile } from "@anywire/core/compile";`,
    createContainer: `${idiom.createContainer}
if (!compile(container)) throw new Error("This process may not generate code.");`,
  };
}

/** Class wires under their old keys. What asks for them is the native application's code, unchanged. */
export function migrated(host: Host): Idiom {
  return {
    ...host,
    imports: importsOf(host),
    definitions: definitionsOf(
      'externalWireOf("request")',
      (service) => `${WIRE_OF.class(service)}.exposedAs("${service.name}")`,
    ),
    createContainer: `const container = ${host.empty};
void application.apply(${host.createAdapter}(container));`,
  };
}
