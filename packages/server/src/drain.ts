import type { Server as HttpServer } from "node:http";
import type { Http2Stream } from "node:http2";
import type { Server, Socket } from "node:net";
import { refuse } from "./arguments.js";

const SWEEP_MS = 50;
/** Counted in sweeps, not time, so that a busy process has read what came before it judges. */
const SWEEPS_TO_SPEAK = 10;

/**
 * Stops an HTTP server from taking connections, and waits until it has answered every request that
 * it accepted. Unlike `server.close()`, it also ends when clients keep their connections busy, or
 * open one and send nothing.
 */
export function drainServer(server: Server): Promise<void> {
  if (typeof server?.close !== "function" || typeof server.prependListener !== "function") {
    const advice = "pass Node's server: what listen() returns or, in Fastify, app.server.";
    refuse("drainServer", advice);
  }
  // Only HTTP/2 has streams and settings. A session that is closed still answers its open streams.
  server.on("stream", ({ session }: Http2Stream) => session?.close());
  const isHttp1 = "closeIdleConnections" in server && !("updateSettings" in server);
  const sweeper = isHttp1 ? endConnections(server as HttpServer) : undefined;
  return new Promise((resolve) => {
    // The one error that this gives is that the server was already closed.
    server.close(() => {
      clearInterval(sweeper);
      resolve();
    });
  });
}

/** Ends each HTTP/1 connection once it has no request to be answered. */
function endConnections(server: HttpServer): NodeJS.Timeout {
  server.prependListener("request", (_, response) => response.setHeader("connection", "close"));
  let sweeps = 0;
  return setInterval(() => {
    server.closeIdleConnections();
    // To Node, a connection that a browser or a pool opened in advance is never idle.
    if (++sweeps >= SWEEPS_TO_SPEAK)
      for (const socket of socketsOf(server)) if (socket?.bytesRead === 0) socket.destroy();
  }, SWEEP_MS);
}

/** Node has no public list of a server's connections. Where its own is missing, this finds none. */
function socketsOf(server: HttpServer): (Socket | undefined)[] {
  const key = Object.getOwnPropertySymbols(server).find(
    ({ description }) => description === "http.server.connections",
  );
  const parsers: { socket?: Socket }[] = (key && Reflect.get(server, key)?.all?.()) ?? [];
  return parsers.map(({ socket }) => socket);
}
