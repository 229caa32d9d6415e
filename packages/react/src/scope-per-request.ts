import type { AnyApp, WireContainer, Wiring } from "@anywire/core";
import { appOver, isApp, wiringOfValues } from "@anywire/core/adapter";
import type { ScopeOf } from "@anywire/core/checked";

/** How a framework tells one request from another, and says that one has ended. */
export interface RequestScopeOptions<R extends object> {
  /** Gives the same object throughout one request. In Next.js, pass `cookies`. */
  request(): R | PromiseLike<R>;
  /** Runs a task once the response has been sent. In Next.js, pass `after`. */
  after(task: () => Promise<void>): void;
  /** The request's own wires, which override the container's. */
  wires?(request: R): Wiring | PromiseLike<Wiring>;
}

/** What an application's scopes take as well. */
interface WithValues<R extends object, Values> extends RequestScopeOptions<R> {
  /** The values that the request's scope is opened with. */
  values?(request: R): Values | PromiseLike<Values>;
}

/** Gives the scope of the current request, opening it at the first call. */
export interface RequestScope<Scope = WireContainer> {
  (): Promise<Scope>;
  /** Runs `task` once the response has been sent, and keeps the scope open until it has finished. */
  after(task: (scope: Scope) => unknown): Promise<void>;
}

interface Opened {
  readonly scope: Promise<WireContainer>;
  readonly tasks: ((scope: WireContainer) => unknown)[];
  /** The last task has run. */
  isFinished?: boolean;
}

/** One scope for each request, shared by all its server code and disposed after its response. */
export function scopePerRequest<R extends object>(
  container: WireContainer,
  options: RequestScopeOptions<R>,
): RequestScope;
/** The same for an application, whose scopes are checked. */
export function scopePerRequest<
  R extends object,
  A extends AnyApp & { readonly "~app": unknown },
  const Values extends object = never,
>(app: A, options: WithValues<R, Values>): RequestScope<ScopeOf<A, Values>>;
export function scopePerRequest<R extends object>(
  parent: WireContainer | AnyApp,
  options: WithValues<R, object>,
): RequestScope<WireContainer | AnyApp> {
  const container = isApp(parent) ? parent.container : parent;
  if (parent instanceof Promise)
    throw new Error("scopePerRequest was given a promise. Await it first.");
  if (!container?.createScope) {
    throw new Error("scopePerRequest needs a TypeWireContainer or an adapter, or an application.");
  }
  if (typeof options?.request !== "function" || typeof options.after !== "function") {
    throw new Error(
      "scopePerRequest needs request and after functions. In Next.js, pass { request: cookies, after }.",
    );
  }
  if (options.values !== undefined && (typeof options.values !== "function" || !isApp(parent))) {
    throw new Error(
      "The values of scopePerRequest must be a function, and need an application. For a container, pass wires.",
    );
  }
  const requests = new WeakMap<R, Opened>();

  async function current(): Promise<Opened> {
    const request = await options.request();
    if (Object(request) !== request) {
      throw new Error("The request function of scopePerRequest must give an object.");
    }
    const known = requests.get(request);
    if (known) return known;
    // First, so that no scope is opened where the framework refuses to close one.
    options.after(() => Promise.resolve().then(() => finish(opened)));
    const opened: Opened = { scope: open(request), tasks: [] };
    requests.set(request, opened);
    return opened;
  }

  async function open(request: R): Promise<WireContainer> {
    const wires = await options.wires?.(request);
    if (!isApp(parent)) return container.createScope(wires);
    const values = wiringOfValues("scopePerRequest", await options.values?.(request));
    return container.createScope([values, wires ?? []].flat() as Wiring);
  }

  const viewOf = (scope: WireContainer): WireContainer | AnyApp =>
    isApp(parent) ? appOver(scope) : scope;

  return Object.assign(async () => viewOf(await (await current()).scope), {
    async after(task: (scope: WireContainer | AnyApp) => unknown): Promise<void> {
      const opened = await current();
      await opened.scope;
      if (opened.isFinished) {
        throw new Error(
          "This request's scope has closed, so the task would never run. Await its after() before the response ends.",
        );
      }
      opened.tasks.push((scope) => task(viewOf(scope)));
    },
  });
}

async function finish(opened: Opened): Promise<void> {
  // If it could not be opened, those who asked for it have had the error.
  const scope = await opened.scope.catch(() => undefined);
  if (!scope) return;
  const errors: unknown[] = [];
  const attempt = async (action: () => unknown): Promise<void> => {
    try {
      await action();
    } catch (error) {
      errors.push(error);
    }
  };
  for (const task of opened.tasks) await attempt(() => task(scope));
  opened.isFinished = true;
  await attempt(() => scope.dispose());
  if (errors.length > 1) throw new AggregateError(errors, errors.join("; "));
  if (errors.length) throw errors[0];
}
