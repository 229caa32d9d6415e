import { subscribe } from "node:diagnostics_channel";
import type { IncomingMessage, ServerResponse } from "node:http";
import { Exchange, shared } from "@anywire/work";
import { isStreamed } from "./streams.js";

/** Has Fastify run a plugin on the instance that registers it, and not in a child. */
export const SKIP_OVERRIDE: unique symbol = Symbol.for("skip-override");

const HANDLER: unique symbol = Symbol.for("anywire.server.fastifyHandler");

type Done = (error?: unknown) => void;
type Hook = (request: object, reply: Reply, done: Done) => unknown;

interface Fastify {
  addHook(name: string, hook: (...args: never[]) => unknown): unknown;
}

interface Reply {
  readonly raw: ServerResponse;
  readonly request: { readonly raw: IncomingMessage };
  readonly sent: boolean;
  send(payload?: unknown): unknown;
  hijack(): unknown;
  then(fulfilled: () => void, rejected?: Done): void;
  [HANDLER]?: RouteHandler;
}

/** What Fastify publishes about a route's handler. */
interface Trace {
  readonly reply: Reply;
  readonly async: boolean;
}

export function isFastify(value: object): value is Fastify {
  return "addHook" in value && "register" in value;
}

/** Follows a request's route handler, of which Fastify tells on its diagnostics channel. */
export function followReply(exchange: Exchange, reply: object): void {
  shared("fastify", listenToHandlers);
  if (typeof (reply as Reply).hijack !== "function") return;
  (reply as Reply)[HANDLER] ??= new RouteHandler(exchange, reply as Reply);
}

function listenToHandlers(): true {
  const on = (event: string, tell: (handler: RouteHandler, trace: Trace) => void): void =>
    subscribe(`tracing:fastify.request.handler:${event}`, (trace) => {
      const handler = (trace as Trace).reply?.[HANDLER];
      if (handler) tell(handler, trace as Trace);
    });
  on("start", (handler) => handler.start());
  on("end", (handler, trace) => trace.async || handler.leave?.());
  on("asyncEnd", (handler) => handler.settle());
  on("error", (handler) => handler.exchange.fail());
  return true;
}

class RouteHandler {
  /** Set once the handler has started. */
  leave: (() => void) | undefined;
  /** Whether the response is going to be ended, whatever becomes of the handler's promise. */
  private isAnswerComing = false;
  private hasSettled = false;

  constructor(
    readonly exchange: Exchange,
    reply: Reply,
  ) {
    const { send, hijack, then, request } = reply;
    // Fastify waits for ever for the body of a request whose client left before it began to read.
    request.raw.on("newListener", (event) => {
      if (event === "data" && request.raw.destroyed && !this.leave) exchange.abandon();
    });
    reply.send = (payload) => {
      // The `onSend` hooks come first. A stream is cancelled, and never ended, if the client goes.
      this.isAnswerComing = true;
      exchange.hasReturned = isStreamed(payload);
      return send.call(reply, payload);
    };
    // Fastify tells no more of a handler that has taken the response over.
    reply.hijack = () => {
      this.leave?.();
      return hijack.call(reply);
    };
    // A handler that returns or awaits the reply waits for a callback to send it. If the client
    // goes, its promise settles either too early or never.
    // biome-ignore lint/suspicious/noThenProperty: a reply is a thenable
    reply.then = (fulfilled, rejected) => {
      if (reply.sent || !this.leave || this.hasSettled)
        return then.call(reply, fulfilled, rejected);
      this.isAnswerComing = true;
      this.leave();
      const resume = (): void => {
        this.start();
        fulfilled();
      };
      then.call(reply, resume, rejected);
    };
  }

  start(): void {
    if (!this.hasSettled) this.leave = this.exchange.enter();
  }

  settle(): void {
    this.hasSettled = true;
    if (!this.isAnswerComing) this.exchange.hasReturned = true;
    this.leave?.();
  }
}

/** Adds the middleware to an instance, and keeps each scope open for all `onResponse` hooks. */
export function registerIn(fastify: Fastify, middleware: (...args: never[]) => unknown): void {
  const afterEarlierHooks = new WeakMap<Reply, () => void>();
  fastify.addHook("onRequest", middleware);
  fastify.addHook("onRequest", (_: object, reply: Reply, done: Done) => {
    reply.raw.prependOnceListener("finish", () => afterEarlierHooks.set(reply, enterHook(reply)));
    done();
  });
  fastify.addHook("onResponse", (_: object, reply: Reply, done: Done) => {
    afterEarlierHooks.get(reply)?.();
    done();
  });

  // No hook is sure to run last, since one that fails ends the chain. So each later one is followed.
  const { addHook } = fastify;
  fastify.addHook = function (name, hook) {
    return addHook.call(this, name, name === "onResponse" ? followed(hook as Hook) : hook);
  };
  fastify.addHook("onRoute", (route: { onResponse?: Hook | Hook[] }) => {
    if (route.onResponse) route.onResponse = [route.onResponse].flat().map(followed);
  });
}

/** The function returned lets go only once the next hook, if there is one, has begun. */
function enterHook(reply: Reply): () => void {
  const leave = Exchange.find(reply.raw)?.enter();
  return () => void (leave && setImmediate(leave));
}

/** A proxy, since Fastify checks a hook's kind and its length. */
function followed(hook: Hook): Hook {
  if (typeof hook !== "function") return hook;
  return new Proxy(hook, {
    apply(_, self, [request, reply, done]: Parameters<Hook>) {
      const leave = enterHook(reply);
      const finish: Done = (error) => {
        leave();
        done(error);
      };
      try {
        const result = hook.call(self, request, reply, finish);
        if (result instanceof Promise) result.then(leave, leave);
        return result;
      } catch (error) {
        leave();
        throw error;
      }
    },
  });
}
