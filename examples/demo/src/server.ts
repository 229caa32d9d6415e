import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { drainServer, type ScopeMiddleware } from "@anywire/server";
import type { Answer } from "./routes.js";

/** An application that is listening. */
export interface Application {
  readonly url: string;
  /** Stops listening, then shuts the container down in its own way. */
  stop(): Promise<void>;
}

/** Serves on a free loopback port. The middleware opens each request's scope, unless `handle` does. */
export async function serve(
  handle: (method: string, path: string) => Promise<Answer>,
  shutdown: () => Promise<void> | void,
  middleware: ScopeMiddleware<IncomingMessage> = (_request, _response, next) => next?.(),
): Promise<Application> {
  const server = createServer((request, response) =>
    middleware(request, response, async (failure) => {
      const { method = "GET", url = "/" } = request;
      const answer = failure ? Promise.reject(failure) : handle(method, url);
      const { status, text } = await answer.catch((error) => ({
        status: 500,
        text: String(error),
      }));
      response.writeHead(status, { "content-type": "text/plain" }).end(text);
    }),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async stop() {
      await drainServer(server);
      await shutdown();
    },
  };
}
