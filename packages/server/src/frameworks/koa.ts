import type { ServerResponse } from "node:http";
import type { Exchange } from "@anywire/work";
import { followHandler } from "./handler.js";
import { isStreamed } from "./streams.js";

export interface KoaContext {
  readonly res: ServerResponse;
  readonly body: unknown;
  readonly respond?: boolean;
}

/** Runs the middleware that comes after, whose promise is the handler's. */
export function followKoa(exchange: Exchange, context: KoaContext, next: () => unknown): unknown {
  const { res } = context;
  if (!exchange.hasAnswer) {
    // Koa starts to read a streamed body only after its middleware has returned.
    res.on("pipe", (body) => {
      const { read } = body;
      body.read = (size) => exchange.run(() => read.call(body, size));
    });
  }
  // If the client has gone, Koa reads no stream, and ends the response only after this has returned.
  exchange.hasAnswer = () =>
    context.respond === false ? res.writableEnded : !isStreamed(context.body);
  return exchange.run(() => followHandler(exchange, next));
}
