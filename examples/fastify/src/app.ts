import { type CradleOf, cradleWiresOf, createAwilixAdapter } from "@anywire/awilix";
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

/** `request.diScope` is the wires' scope: the plug-in disposes it, and them with it. */
export async function buildApp(journal: Journal): Promise<FastifyInstance> {
  const container = createContainer({ strict: true }).register({ journal: asValue(journal) });
  await cradleWiresOf(wires).apply(createAwilixAdapter(container));

  const app = Fastify();
  await app.register(fastifyAwilixPlugin, { container });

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
