import type { ServerResponse } from "node:http";
import type { ContextId } from "@nestjs/core";
import { followEvents, interceptRequest, noteAnswered } from "./http-handler.js";
import {
  InterceptorsConsumer,
  InterceptorsContextCreator,
  RouterExecutionContext,
  SSE_METADATA,
} from "./internals.js";
import { around } from "./nest.js";
import { type Task, taskOf } from "./task.js";
import { interceptInTask } from "./transports/result.js";

type Handler = () => Promise<unknown>;
type Responder = (result: unknown, response: object, ...rest: unknown[]) => Promise<unknown>;

/**
 * An interceptor sees neither a handler that outlives its subscription nor what the interceptors
 * before it do. So this wraps the step in which Nest calls the two, on every transport.
 */
export function followHandlers(): void {
  // That step is given the interceptors of a context, but not the context.
  const tasks = new WeakMap<object, Task>();
  around<[object, unknown, string, ContextId?]>(
    InterceptorsContextCreator.prototype,
    "create",
    (create, creator, args) => {
      const interceptors = create.apply(creator, args) as object;
      const task = taskOf(args[3]);
      if (task) tasks.set(interceptors, task);
      return interceptors;
    },
  );

  around<[object, object[], object, unknown, Handler, string?]>(
    InterceptorsConsumer.prototype,
    "intercept",
    (intercept, consumer, args) => {
      const [interceptors, [, response], , , handler, type] = args;
      const proceed = (call: Handler): Promise<unknown> => {
        args[4] = call;
        return intercept.apply(consumer, args) as Promise<unknown>;
      };
      if (type === "http" && response) return interceptRequest(rawOf(response), handler, proceed);
      const task = (type === "rpc" || type === "ws") && tasks.get(interceptors);
      return task ? interceptInTask(task, handler, proceed) : proceed(handler);
    },
  );

  around<[object, boolean]>(
    RouterExecutionContext.prototype,
    "createHandleResponseFn",
    (create, context, args) => {
      const respond = create.apply(context, args) as Responder;
      const isEventStream = !!Reflect.getMetadata(SSE_METADATA, args[0]);
      // A handler that takes `@Res()` has finished only when it ends the response.
      if (args[1] && !isEventStream) return respond;
      const respondAndNote: Responder = async (result, response, ...rest) => {
        const sent = isEventStream ? followEvents(rawOf(response), result) : result;
        const answer = await respond(sent, response, ...rest);
        noteAnswered(rawOf(response));
        return answer;
      };
      return respondAndNote;
    },
  );
}

function rawOf(response: object): ServerResponse {
  return ((response as { raw?: object }).raw ?? response) as ServerResponse;
}
