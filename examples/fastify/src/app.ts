import {
  type AwilixAdapter,
  type CradleOf,
  cradleWiresOf,
  createAwilixAdapter,
} from "@anywire/awilix";
import { shutdownSignalOf } from "@anywire/core";
import { scopeMiddleware, scopeOfRequest } from "@anywire/server";
import { fastifyAwilixPlugin } from "@fastify/awilix";
import { asValue, createContainer } from "awilix";
import Fastify, { type FastifyInstance } from "fastify";
import { auditWire, type Journal } from "./wires.js";

const wires = { audit: auditWire };

declare module "@fastify/awilix" {
  interface RequestCradle extends CradleOf<typeof wires> {
    user: string;
  }
}

/** `request.diScope` is the wires' scope. */
export async function buildApp(journal: Journal): Promise<FastifyInstance> {
  const container = createContainer({ strict: true }).register({ journal: asValue(journal) });
  const adapter = createAwilixAdapter(container);
  await cradleWiresOf(wires).apply(adapter);

  const app = Fastify();
  await app.register(fastifyAwilixPlugin, { container, disposeOnResponse: false });
  await shareScopes(app, adapter);

  app.addHook("onRequest", async (request) => {
    request.diScope.register({ user: asValue(String(request.headers["x-user"] ?? "guest")) });
    request.diScope.cradle.audit.note(request.url);
  });

  app.get("/hello", async (request) => {
    // The same instance as the cradle's.
    const audit = await auditWire.getInstance(createAwilixAdapter(request.diScope));
    audit.note("greeted");
    return `Hello, ${request.diScope.cradle.user}`;
  });

  app.get("/broken", async () => {
    throw new Error("broken");
  });
  return app;
}

// #region aborted
/** Call it after registering the plug-in, and before anything uses `request.diScope`. */
async function shareScopes(app: FastifyInstance, adapter: AwilixAdapter): Promise<void> {
  const closings = new Set<Promise<unknown>>();
  await app.register(scopeMiddleware(adapter));
  app.addHook("onRequest", async (request) => {
    const scope = scopeOfRequest(request) as AwilixAdapter<typeof request.diScope>;
    request.diScope = scope.container;
    // Not in a `then`, which would count as the request disposing its own scope, and not wait for it.
    const closing = new Promise((resolve) =>
      shutdownSignalOf(scope).addEventListener("abort", () => resolve(scope.container.dispose())),
    )
      .catch((error) => request.log.error(error))
      .finally(() => closings.delete(closing));
    closings.add(closing);
  });
  // This runs before the plug-in's own hook, which disposes the singletons.
  app.addHook("onClose", () => Promise.all(closings));
}
// #endregion
