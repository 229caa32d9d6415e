import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { promisify } from "node:util";
import type { Answer } from "./routes.js";

/** An application that is listening. */
export interface Application {
  readonly url: string;
  /** Stops listening, then shuts the container down in its own way. */
  stop(): Promise<void>;
}

/** Serves on a free loopback port. */
export async function serve(
  handle: (method: string, path: string) => Promise<Answer>,
  shutdown: () => Promise<void> | void,
): Promise<Application> {
  const server = createServer(async ({ method = "GET", url = "/" }, response) => {
    const { status, text } = await handle(method, url).catch((error) => ({
      status: 500,
      text: String(error),
    }));
    response.writeHead(status, { "content-type": "text/plain" }).end(text);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async stop() {
      await promisify(server.close.bind(server))();
      await shutdown();
    },
  };
}
