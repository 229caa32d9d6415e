import type { Server } from "node:http";

const IDLE_CHECK_MS = 50;

/**
 * Stops an HTTP server from taking connections, and waits until it has answered every request that
 * it accepted. Unlike `server.close()`, it also ends when clients keep their connections busy.
 */
export function drainServer(server: Server): Promise<void> {
  server.prependListener("request", (_, response) => response.setHeader("connection", "close"));
  const sweep = setInterval(() => server.closeIdleConnections(), IDLE_CHECK_MS);
  return new Promise((resolve) => {
    // The one error that this gives is that the server was already closed.
    server.close(() => {
      clearInterval(sweep);
      resolve();
    });
  });
}
