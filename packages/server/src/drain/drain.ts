import type { Server as HttpServer, IncomingMessage, ServerResponse } from "node:http";
import type { Http2Stream } from "node:http2";
import type { Server } from "node:net";
import type { AnyApp, WireContainer } from "@anywire/core";
import { lifeOf } from "@anywire/core/adapter";
import { checkedContainer, refuse } from "../arguments.js";
import { type Connections, connectionsOf } from "./connections.js";

const SWEEP_MS = 50;
/** Counted in sweeps, not time, so that a busy process has read what came before it judges. */
const SWEEPS_TO_SPEAK = 10;

/**
 * Drains a server as soon as the container is asked to close. No wire is stopped until the server
 * has answered every request that it accepted.
 */
export function drainOnShutdown(container: WireContainer | AnyApp, server: Server): void {
  const life = lifeOf(checkedContainer("drainOnShutdown", container));
  checkServer("drainOnShutdown", server);
  connectionsOf(server);
  let isDraining = false;
  const onAsked = (): void => {
    if (isDraining) return;
    isDraining = true;
    void drainServer(server).then(() => hold?.release());
  };
  const hold = life.isOpen
    ? life.hold({ label: "drainOnShutdown", comesFirst: true, onAsked })
    : undefined;
  if (life.isAskedToClose) onAsked();
}

/**
 * Stops an HTTP server from taking connections, and waits until it has answered every request that
 * it accepted. Unlike `server.close()`, it cuts no response short, and it also ends when clients keep
 * their connections busy, or open one and send nothing.
 */
export function drainServer(server: Server): Promise<void> {
  checkServer("drainServer", server);
  const connections = connectionsOf(server);
  const closeIdle = spareResponses(server, connections);
  server.prependListener("request", askToClose).on("stream", closeSession);
  let sweeps = 0;
  const sweep = (): void => {
    closeIdle();
    // A session that is closed still answers its open streams.
    for (const session of connections.sessions) session.close();
    // To Node, a connection that has sent nothing is never idle.
    if (++sweeps >= SWEEPS_TO_SPEAK) for (const socket of connections.silent()) socket.destroy();
  };
  const sweeper = setInterval(sweep, SWEEP_MS);
  return new Promise((resolve) => {
    // The one error that this gives is that the server was already closed.
    server.close(() => {
      clearInterval(sweeper);
      server.off("request", askToClose).off("stream", closeSession);
      resolve();
    });
    for (const session of connections.sessions) session.close();
  });
}

function checkServer(caller: string, server: Server): void {
  if (typeof server?.close !== "function" || typeof server.prependListener !== "function") {
    refuse(caller, "pass Node's server: what listen() returns or, in Fastify, app.server.");
  }
}

function askToClose({ httpVersionMajor }: IncomingMessage, response: ServerResponse): void {
  if (httpVersionMajor === 1) response.setHeader("connection", "close");
}

/** A session that began before the server was watched is found by its next request. */
function closeSession({ session }: Http2Stream): void {
  session?.close();
}

/**
 * To Node, a connection is idle once its response has been ended, though a slow reader may have had
 * little of it. `close()` calls the method that ends such connections, so that is made to wait.
 */
function spareResponses(
  server: Server & Partial<Pick<HttpServer, "closeIdleConnections">>,
  connections: Connections,
): () => void {
  const { closeIdleConnections } = server;
  if (!closeIdleConnections) return () => {};
  return (server.closeIdleConnections = () => {
    if (!connections.areFlushing) closeIdleConnections.call(server);
  });
}
