import type { EventEmitter } from "node:events";
import type { Http2Session } from "node:http2";
import type { Server, Socket } from "node:net";
import { Server as TlsServer } from "node:tls";
import { shared } from "@anywire/work";
import { acceptedSocketsOf, http1SocketsOf } from "./node-internals.js";

const watched = shared("connections", () => new WeakMap<Server, Connections>());

/** A server's connections: those that came since this was first asked for, and any that Node shows. */
export function connectionsOf(server: Server): Connections {
  const connections = watched.get(server) ?? new Connections(server);
  watched.set(server, connections);
  return connections;
}

export class Connections {
  readonly sessions = new Set<Http2Session>();
  private readonly accepted = new Set<Socket>();
  private readonly secured = new Set<Socket>();

  constructor(private readonly server: Server) {
    server.on("connection", (socket) => keep(this.accepted, socket));
    server.on("secureConnection", (socket) => keep(this.secured, socket));
    server.on("session", (session) => keep(this.sessions, session));
  }

  /** Whether some response has been ended, and is not yet with the operating system in full. */
  get areFlushing(): boolean {
    const sockets = [...this.accepted, ...this.secured, ...http1SocketsOf(this.server)];
    return sockets.some(({ writableLength }) => writableLength > 0);
  }

  /** Those that have not begun a request, as a browser or a pool opens in advance. */
  silent(): Socket[] {
    const { server, accepted, secured } = this;
    const all = [...accepted, ...secured, ...http1SocketsOf(server), ...acceptedSocketsOf(server)];
    const silent = all.filter(({ bytesRead }) => bytesRead === 0);
    if (!(server instanceof TlsServer)) return silent;
    const peers = new Set([...secured].map(peerOf));
    const isInHandshake = (socket: Socket): boolean =>
      !!socket.remotePort && !peers.has(peerOf(socket));
    return [...silent, ...[...accepted].filter(isInHandshake)];
  }
}

function keep<T extends EventEmitter>(set: Set<T>, item: T): void {
  set.add(item);
  item.once("close", () => set.delete(item));
}

/** All that a socket and the TLS socket above it have in common. */
function peerOf({ remoteAddress, remotePort }: Socket): string {
  return `${remoteAddress} ${remotePort}`;
}
