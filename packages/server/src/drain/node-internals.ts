import type { Server, Socket } from "node:net";
import process from "node:process";

// Node has no public list of a server's connections. Where one of these is missing, it finds none,
// and a drain then waits for a silent connection to end by itself.

/** The sockets on which a server speaks HTTP/1. With TLS, they have finished their handshake. */
export function http1SocketsOf(server: Server): Socket[] {
  const key = Object.getOwnPropertySymbols(server).find(
    ({ description }) => description === "http.server.connections",
  );
  const parsers: { socket?: Socket }[] = (key && Reflect.get(server, key)?.all?.()) ?? [];
  return parsers.flatMap(({ socket }) => socket ?? []);
}

/** The sockets that a server accepted, beneath any TLS. */
export function acceptedSocketsOf(server: Server): Socket[] {
  const handles = Reflect.get(process, "_getActiveHandles")?.call(process) ?? [];
  return handles.filter((handle: { server?: Server }) => handle?.server === server);
}
