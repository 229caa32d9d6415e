import { Stream } from "node:stream";
import type { ContextId, ModulesContainer } from "@nestjs/core";
import { onMicroservice } from "../early-nest.js";
import { around } from "../nest.js";
import type { RequestScopes } from "../request-scopes.js";
import { releasingAfter } from "./result.js";

type Handler = (...args: unknown[]) => unknown;

/** Ends a scope with the microservice's message that it was opened for. */
export function followMessages(modules: ModulesContainer, scopes: RequestScopes): void {
  onMicroservice(modules, (server) => {
    let started: ContextId | undefined;
    scopes.loadListeners.push((contextId) => {
      if ("getPattern" in Object(scopes.requestOf(contextId))) started = contextId;
    });

    const apply = (handler: Handler, self: unknown, args: unknown[]): unknown => {
      started = undefined;
      // A request-scoped handler starts to build its controller before it first waits.
      const result = handler.apply(self, args);
      const contextId = started;
      started = undefined;
      if (!contextId) return result;
      // A gRPC handler that is given the call goes on using it after it has returned.
      const [data] = args;
      if (data instanceof Stream) data.once("close", scopes.hold(contextId));
      return releasingAfter(result, scopes.hold(contextId));
    };
    // A proxy, because the server chains an event's handlers by writing to them.
    around<[unknown, Handler, ...unknown[]]>(
      server,
      "addHandler",
      (original, self, [pattern, handler, ...rest]) =>
        original.call(self, pattern, new Proxy(handler, { apply }), ...rest),
    );
  });
}
