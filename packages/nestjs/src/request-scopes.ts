import type { ServerResponse } from "node:http";
import type { WireContainer } from "@anywire/core";
import { Logger } from "@nestjs/common";
import { ContextIdFactory } from "@nestjs/core";
import type { NestAdapter } from "./adapter.js";
import type { Registry } from "./port.js";

/** What Nest injects as `REQUEST`: Express's request, or Fastify's or GraphQL's wrapper of one. */
type Request = { raw?: object; req?: { raw?: object } } | undefined;

const responses = new WeakMap<object, ServerResponse>();

/** Middleware. Not every platform's request leads to its response. */
export function noteResponse(request: object, response: ServerResponse, next: () => void): void {
  responses.set(request, response);
  next();
}

/** A scope that is disposed when the response closes: sent, failed or cut off. */
export function openRequestScope(root: NestAdapter, request: Request): WireContainer {
  const scope = root.createScope();
  if (!request) return scope;
  (scope.container as Registry).contextId = ContextIdFactory.getByRequest(request);

  const close = (): void => {
    scope.dispose().catch((error) => new Logger("Anywire").error(error));
  };
  const response = responses.get(request.raw ?? request.req?.raw ?? request.req ?? request);
  if (response?.closed) close();
  else response?.once("close", close);
  return scope;
}
