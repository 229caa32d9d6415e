import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { whenOver } from "@anywire/work";
import type { AbstractHttpAdapter } from "@nestjs/core";

const RESPONSE = Symbol("anywire.response");

type Raw = IncomingMessage & { res?: ServerResponse; [RESPONSE]?: ServerResponse };

/** What Nest injects as `REQUEST`: Express's request, or Fastify's or GraphQL's wrapper of one. */
type Request = { raw?: Raw; req?: Raw & { raw?: Raw } } | undefined;

/** The HTTP response to what Nest injects as `REQUEST`, if that is an HTTP request. */
export function responseTo(request: unknown): ServerResponse | undefined {
  const wrapper = request as Request;
  const raw = wrapper?.raw ?? wrapper?.req?.raw ?? wrapper?.req ?? (request as Raw | undefined);
  const response = raw?.[RESPONSE] ?? raw?.res;
  return response?.req ? response : undefined;
}

/** Ties each request to its response. It avoids middleware, which would slow every route. */
export class Responses {
  /** How many requests the server has yet to answer. */
  pending = 0;

  follow(platform: AbstractHttpAdapter): void {
    const answered = (): void => void this.pending--;
    const server = platform.getHttpServer() as Partial<Server> | undefined;
    server?.prependListener?.("request", (request, response) => {
      tie(request, response);
      this.pending++;
      whenOver(response, answered);
    });

    // Some requests pass the server by, as those of Fastify's `inject()` do. Express ties its own.
    if (platform.getType() === "fastify") {
      const hook = (request: { raw: Raw }, reply: { raw: ServerResponse }, next: () => void) =>
        tie(request.raw, reply.raw, next);
      platform.getInstance().addHook("onRequest", hook);
    } else if (platform.getType() !== "express") platform.use(tie);
  }
}

function tie(request: Raw, response: ServerResponse, next?: () => void): void {
  request[RESPONSE] = response;
  next?.();
}
