import { REQUEST, type Service } from "../application.js";
import { eachService, type Idiom, listOf, quotedNameOf } from "./module.js";
import { wires } from "./wires.js";

// The application as a server has it. What its scoped services import as the request is a session,
// which is made asynchronously from the scope's value and has an asynchronous disposer.

const SESSION = `class Session {
  constructor(value) { this.value = value; this.isClosed = false; }
  async [Symbol.asyncDispose]() { this.isClosed = true; }
}`;

export function servedWires(): Idiom {
  const idiom = wires(
    "class",
    undefined,
    'typeWireOf({ token: "Session", scope: "scoped", imports: [given], createWith: async ([value]) => new Session(value), dispose: true })',
  );
  return {
    ...idiom,
    imports: `${idiom.imports}\nimport { runInScope } from "@anywire/server";`,
    definitions: `${SESSION}\nconst given = externalWireOf("given");\n${idiom.definitions}`,
    serve: "runInScope(container, [given.withValue(value)], (scope) => key.getInstance(scope))",
  };
}

/** Asynchronous factories, as its README has them. The scope is current, as it is in `runInScope`. */
export function servedInferdi(): Idiom {
  const argumentOf = (service: Service): string =>
    `${service.lifetime === "scoped" ? "await " : ""}from.get("${service.name}")`;
  const register = (service: Service): string =>
    service.lifetime === "scoped"
      ? `container.registerFactory("${service.name}", async (from) => new ${service.className}(${listOf(service, argumentOf)}), "scoped");`
      : `container.registerClass("${service.name}", ${service.className}, [${listOf(service, quotedNameOf)}], "${service.lifetime}");`;
  return {
    imports:
      'import { AsyncLocalStorage } from "node:async_hooks";\nimport { Container } from "@inferdi/inferdi";',
    definitions: `${SESSION}
const current = new AsyncLocalStorage();
async function inScope(container, value, key) {
  const scope = container.createScope().registerValue("given", value);
  try {
    return await current.run(scope, () => scope.get(key));
  } finally {
    await scope.dispose();
  }
}`,
    createContainer: `const container = new Container({ strict: false });
container.registerFactory("${REQUEST.name}", async (from) => new Session(from.get("given")), "scoped");
${eachService(register)}`,
    get: "from.get(key)",
    openScope: "const scope = container.createScope();",
    serve: "inScope(container, value, key)",
  };
}
