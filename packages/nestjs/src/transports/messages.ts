import { Stream } from "node:stream";
import type { ModulesContainer } from "@nestjs/core";
import { onMicroservice } from "../early-nest.js";
import { around } from "../nest.js";
import type { LoadListener, RequestScopes } from "../request-scopes.js";
import { type Task, taskOf } from "../task.js";
import { releasingAfter } from "./result.js";

type Handler = (...args: unknown[]) => unknown;

/** Ends a scope with the microservice's message that it was opened for. */
export function followMessages(modules: ModulesContainer, scopes: RequestScopes): void {
  /** Set while a handler is being called, up to where it first waits. */
  let starting: { task?: Task } | undefined;

  const onLoad: LoadListener = ({ contextId, isController }) => {
    if (!starting || starting.task || !isController) return;
    const request = Object(scopes.requestOf(contextId));
    if (!("getPattern" in request)) return;
    // The handlers of one event share its context.
    starting.task = taskOf(contextId) ?? scopes.startTask(contextId, labelOf(request.getPattern()));
    starting.task.expect();
    return undefined;
  };

  const follow = (handler: Handler, isEvent: boolean): Handler =>
    // A proxy, because the server chains an event's handlers by writing to them.
    new Proxy(handler, {
      apply(_, self, args) {
        const started: typeof starting = (starting = {});
        let result: unknown;
        try {
          // A request-scoped handler starts to build its controller before it first waits.
          result = handler.apply(self, args);
        } finally {
          starting = undefined;
        }
        const { task } = started;
        if (!task) return result;
        task.hasCaller = !isEvent;
        if (args[0] instanceof Stream) followCall(task, args[0]);
        return releasingAfter(result, task.hold());
      },
    });

  onMicroservice(modules, (server) => {
    if (!scopes.loadListeners.includes(onLoad)) scopes.loadListeners.push(onLoad);
    around<[unknown, Handler, boolean?, ...unknown[]]>(
      server,
      "addHandler",
      (original, self, [pattern, handler, isEvent, ...rest]) =>
        original.call(self, pattern, follow(handler, !!isEvent), isEvent, ...rest),
    );
  });
}

/** A gRPC handler that is given the call goes on after it has returned, to an unknown outcome. */
function followCall(task: Task, call: Stream): void {
  const release = task.hold();
  task.hasCaller = false;
  task.expect();
  call.once("close", () => {
    if (task.needsCommit)
      task.logRefusal("a handler that is given a gRPC call must call commit(scope) itself.");
    release();
  });
}

function labelOf(pattern: unknown): string {
  return `the handler of ${typeof pattern === "string" ? pattern : JSON.stringify(pattern)}`;
}
