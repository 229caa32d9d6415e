import { type ContextId, ContextIdFactory } from "@nestjs/core";
import { METADATA, REQUEST_CONTEXT_ID } from "../internals.js";
import { around, type NestContainer, type NestModule, type Wrapper, wrappersOf } from "../nest.js";
import type { RequestScopes } from "../request-scopes.js";
import { type Task, taskOf } from "../task.js";
import { releasingAfter } from "./result.js";

type Handler = (...args: unknown[]) => unknown;
type Gateway = Record<string, Handler | undefined>;

function isGateway({ metatype }: Wrapper): boolean {
  return !!metatype && Reflect.hasMetadata(METADATA.isGateway, metatype);
}

/**
 * Gives each socket event a scope. Nest has one context for a whole connection, so each event runs
 * in a branch of it, in which a gateway, or anything else, that holds a wire is built anew.
 */
export function followSockets(
  container: NestContainer,
  modules: readonly NestModule[],
  scopes: RequestScopes,
): void {
  const holders = modules
    .flatMap(wrappersOf)
    .filter((wrapper) => scopes.holders.has(wrapper.token) && !wrapper.isDependencyTreeStatic());
  const gateways = holders.filter(isGateway);
  // A global guard, pipe or interceptor may hold a wire even if no gateway does.
  if (!gateways.length && !holders.some(({ subtype }) => subtype)) return;

  const connections = new WeakMap<object, ContextId>();
  /** For each event's context: the gateway's hook that ends it, unless it is a message. */
  const events = new WeakMap<ContextId, string | undefined>();

  const inEvent = <T>(client: object, hook: string | undefined, run: (id: ContextId) => T): T => {
    let connection = connections.get(client);
    if (!connection) {
      connection = ContextIdFactory.getByRequest(client);
      container.registerRequestProvider(client, connection);
      connections.set(client, connection);
    }
    const contextId = scopes.branch(connection, client);
    events.set(contextId, hook);
    // Nest reads the client's context before it first waits.
    const tag = (value: ContextId): boolean =>
      Reflect.defineProperty(client, REQUEST_CONTEXT_ID, { value, configurable: true });
    tag(contextId);
    try {
      return run(contextId);
    } finally {
      tag(connection);
    }
  };

  scopes.loadListeners.push(({ contextId, template }) => {
    if (!events.has(contextId) || !gateways.some(({ instance }) => instance === template)) return;
    const hook = events.get(contextId);
    const task = taskOf(contextId) ?? scopes.startTask(contextId, `${hook}`);
    const release = task.hold();
    if (hook) task.expect();
    const prepare = (gateway: object): void => {
      copyServers(template, gateway);
      if (hook) followHook(gateway as Gateway, hook, task, release);
      else release();
    };
    return (loading) => loading.then(prepare, release);
  });

  around<[object]>(container.applicationConfig, "setIoAdapter", (set, config, [adapter]) => {
    around<[object, Handler]>(adapter, "bindClientConnect", (bind, self, [server, connect]) =>
      bind.call(self, server, (...args) =>
        inEvent(args[0] as object, "handleConnection", () => connect(...args)),
      ),
    );
    if ("bindClientDisconnect" in adapter) {
      around<[object, Handler]>(adapter, "bindClientDisconnect", (bind, self, [client, leave]) =>
        bind.call(self, client, (...args) =>
          inEvent(client, "handleDisconnect", () => leave(...args)),
        ),
      );
    }
    around<[object, { message: unknown; callback: Handler }[], unknown]>(
      adapter,
      "bindMessageHandlers",
      (bind, self, [client, handlers, transform]) => {
        const scoped = handlers.map((handler) => ({
          ...handler,
          callback: (...args: unknown[]) =>
            inEvent(client, undefined, (contextId) => {
              const task = scopes.startTask(contextId, `the handler of ${handler.message}`);
              const release = task.hold();
              task.expect();
              return releasingAfter(handler.callback(...args), release);
            }),
        }));
        return bind.call(self, client, scoped, transform);
      },
    );
    return set.call(config, adapter);
  });
}

/** Has a gateway's `handleConnection` or `handleDisconnect` commit its task, and then release it. */
function followHook(gateway: Gateway, hook: string, task: Task, release: () => void): void {
  const own = gateway[hook];
  gateway[hook] = async (...args) => {
    try {
      const result = await task.call(() => own?.apply(gateway, args));
      await task.succeed(false)?.catch((error) => task.logRefusal(error));
      return result;
    } finally {
      release();
    }
  };
}

/** Nest sets a `@WebSocketServer()` property only on the instance that handles the connection. */
function copyServers(from: object, to: object): void {
  for (const [name, value] of Object.entries(from))
    if (Reflect.hasMetadata(METADATA.isSocketServer, from, name)) Reflect.set(to, name, value);
}
