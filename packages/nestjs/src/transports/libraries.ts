import { Exchange } from "@anywire/work";
import { type ContextId, ModuleRef } from "@nestjs/core";
import { around, type NestModule } from "../nest.js";
import type { RequestScopes } from "../request-scopes.js";
import { taskOf } from "../task.js";

/** One call of a handler, from before it is built. */
interface Turn {
  run(call: () => unknown): Promise<unknown>;
  /** The handler could not be built, or was never called. */
  abandon(error?: unknown): void;
}

/**
 * `@nestjs/cqrs` and `@nestjs/event-emitter` build a handler in a context, call one method of it, and
 * report no end. So the step in which each builds it is wrapped. If a release of theirs has no such
 * step, its contexts are warned of like any other library's.
 */
export function followLibraries(modules: readonly NestModule[], scopes: RequestScopes): void {
  const follow = (owner: unknown, method: string, read: (args: unknown[]) => unknown[]): void => {
    if (typeof Object(owner)[method] !== "function") return;
    around<unknown[]>(owner as object, method, (build, self, args) => {
      const [token, context] = read(args) as [{ name?: string }, ContextId?];
      const turn = context && scopes.holders.has(token) && turnIn(context, `${token.name}`, scopes);
      return turn ? handlerFor(turn, () => build.apply(self, args)) : build.apply(self, args);
    });
  };

  for (const module of modules) {
    const { providers, metatype } = module;
    if (metatype?.name === "CqrsModule")
      follow(providers.get(ModuleRef)?.instance, "resolve", (args) => args);
    if (metatype?.name !== "EventEmitterModule") continue;
    const loader = [...providers.values()].find(({ name }) => name === "EventSubscribersLoader");
    const read = ([template, , , context]: unknown[]): unknown[] => [
      Object(template).constructor,
      context,
    ];
    follow(Object(loader?.instance).injector, "loadPerContext", read);
  }
}

/** Builds a handler, and gives a view of it whose method is called in the turn. */
async function handlerFor(turn: Turn, build: () => unknown): Promise<object> {
  let handler: object;
  try {
    handler = (await build()) as object;
  } catch (error) {
    turn.abandon(error);
    throw error;
  }
  // Both libraries call it at once, unless it lacks the method.
  const uncalled = setImmediate(turn.abandon);
  return new Proxy(handler, {
    get(_, name) {
      const member = Reflect.get(handler, name);
      if (typeof member !== "function") return member;
      return (...args: unknown[]) => {
        clearImmediate(uncalled);
        return turn.run(() => member.apply(handler, args));
      };
    },
  });
}

/** Joins the work that is under way in a context, or else begins a task there. */
function turnIn(base: ContextId, label: string, scopes: RequestScopes): Turn | undefined {
  let context = scopes.currentOf(base);
  const response = scopes.responseOf(context);
  if (response && !(Exchange.find(response)?.isJudged ?? response.writableEnded)) {
    return turnInRequest(Exchange.of(response));
  }
  if (response || taskOf(context)?.isOver) context = scopes.renew(base);
  const joined = taskOf(context);
  // The application opened this scope, and closes it.
  if (!joined && scopes.hasScope(context)) return;

  const task = joined ?? scopes.startTask(context, label);
  const release = task.hold();
  task.expect();
  const abandon = (error?: unknown): void => {
    task.fail(error);
    release();
  };
  const run = async (call: () => unknown): Promise<unknown> => {
    let result: unknown;
    try {
      result = await task.call(async () => call());
    } catch (error) {
      abandon(error);
      throw error;
    }
    try {
      await task.succeed(!joined);
    } finally {
      release();
    }
    return result;
  };
  return { run, abandon };
}

/** The handler shares the request's outcome, so the commit waits for it. */
function turnInRequest(exchange: Exchange): Turn {
  const leave = exchange.enter();
  let settle: (result: Promise<unknown>) => void = () => {};
  const outcome = new Promise((resolve) => (settle = resolve));
  outcome.then(leave, leave);
  exchange.join(outcome);
  return {
    run(call) {
      const result = exchange.call(async () => call());
      settle(result);
      return result;
    },
    abandon: (error) => settle(Promise.reject(error)),
  };
}
