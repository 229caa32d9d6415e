import type { ServerResponse } from "node:http";
import type { WireContainer } from "@anywire/core";
import { adapterOf, lifeOf } from "@anywire/core/adapter";
import {
  admitJob,
  Exchange,
  giveScope,
  labelOfRequest,
  type Settings,
  scopeGivenTo,
  Work,
} from "@anywire/work";
import { type ContextId, ContextIdFactory, REQUEST } from "@nestjs/core";
import type { NestAdapter } from "./adapter.js";
import { adoptRunningHandler } from "./http-handler.js";
import { REQUEST_CONTEXT_ID, STATIC_CONTEXT } from "./internals.js";
import { warn } from "./log.js";
import type { NativeProviders } from "./native-providers.js";
import type { NestContainer, Wrapper } from "./nest.js";
import type { Registry } from "./port.js";
import { responseTo } from "./responses.js";
import { giveTask, Task, taskOf } from "./task.js";

/** The token of the current request's scope, a `WireContainer`. What injects it is request-scoped. */
export const REQUEST_SCOPE: unique symbol = Symbol.for("anywire.nest.requestScope");

/** The token of the context in which Nest is building, which is undefined outside a request. */
export const CONTEXT_ID: unique symbol = Symbol("anywire.nest.contextId");

/** Unlike `REQUEST`, this provider leaves its consumer's scope alone, and is never built. */
export function provideContextId(wrapper: Wrapper): void {
  wrapper.getInstanceByContextId = (contextId) => ({
    instance: contextId === STATIC_CONTEXT ? undefined : contextId,
    isResolved: true,
  });
}

const SCOPE = Symbol("anywire.scope");
const RESPONSE = Symbol("anywire.response");
const RENEWAL = Symbol("anywire.renewal");

/** Nest makes a context for each request, message or operation. Its scope is kept on it. */
type Context = ContextId & {
  [SCOPE]?: WireContainer;
  [RESPONSE]?: ServerResponse;
  [RENEWAL]?: { readonly parentOf: ContextId["getParent"]; current: ContextId };
};

/** Nest is about to build `template`'s class in a context. */
export interface Load {
  readonly contextId: ContextId;
  readonly template: object;
  readonly isController: boolean;
}

/** The function that it may give is told of the build once that has started. */
export type LoadListener = (load: Load) => ((loading: Promise<object>) => void) | undefined;

/** A context in which Nest's providers are given the wires of the scope that has this registry. */
export function contextFor(registry: Registry): ContextId {
  return Object.assign(ContextIdFactory.create(), { [SCOPE]: adapterOf(registry) });
}

/** Opens a scope for each of Nest's contexts that needs one, and gives it to the context's work. */
export class RequestScopes {
  readonly loadListeners: LoadListener[] = [];
  /** How many messages, events and operations are being handled. */
  pending = 0;
  /** The tokens of the providers that hold something from a scope. */
  holders: ReadonlySet<unknown> = new Set();
  /** What Nest injects as `REQUEST`, for work that has failed whatever its response's status is. */
  readonly failed = new WeakSet<object>();
  /** Stands for every scope that has closed, and answers `Disposed`. */
  private readonly closed: WireContainer;
  readonly settings: Settings;
  /** The contexts with a scope that no known work, and none of the application's code, will close. */
  private readonly ownerless = new WeakSet<ContextId>();
  private hasWarned = false;

  constructor(
    private readonly container: NestContainer,
    private readonly root: NestAdapter,
    private readonly natives: NativeProviders,
    settings: Settings,
  ) {
    this.settings = {
      ...settings,
      isSuccess: (status, request) =>
        !this.failed.has(request as object) && settings.isSuccess(status, request),
    };
    this.closed = root.createScope();
    void this.closed.dispose();
  }

  of(context: Context): WireContainer {
    if (context[SCOPE]) return context[SCOPE];
    const task = taskOf(context);
    if (task) admitJob(this.root, task.label);
    const scope = this.root.createScope();
    (scope.container as Registry).contextId = context;
    context[SCOPE] = scope;
    const request = task ? undefined : this.requestOf(context);
    const response = responseTo(request);
    if (task) task.begin(this.workOf(context, task.label));
    else if (response) this.beginExchange(context, request, response);
    else this.ownerless.add(context);
    return scope;
  }

  /** The scope for `REQUEST_SCOPE`, with which the application can close a context of its own. */
  handOver(context: ContextId): WireContainer {
    const scope = this.of(context);
    this.ownerless.delete(context);
    return scope;
  }

  hasScope(context: Context): boolean {
    return !!context[SCOPE];
  }

  requestOf(context: ContextId): unknown {
    return this.natives.get(REQUEST, context);
  }

  /** The response to the HTTP request that a context was made for. */
  responseOf(context: Context): ServerResponse | undefined {
    if (context[RESPONSE]) return context[RESPONSE];
    // A library may register a request in a context of its own.
    const request = Object(this.requestOf(context));
    const isOwn = [request, request.raw].some((it) => it?.[REQUEST_CONTEXT_ID] === context);
    return isOwn ? responseTo(request) : undefined;
  }

  /** Makes a task the owner of the scope that a context may open. */
  startTask(context: ContextId, label: string): Task {
    this.pending++;
    const task = new Task(label, () => void this.pending--);
    giveTask(context, task);
    return task;
  }

  follow(load: Load, start: () => Promise<object>): Promise<object> {
    const watchers = this.loadListeners.map((listener) => listener(load));
    const loading = start();
    for (const watch of watchers) watch?.(loading);
    if (this.hasWarned) return loading;
    const check = (): void => this.warnIfLeaking(load);
    loading.then(check, check);
    return loading;
  }

  /** A context with a scope of its own, which shares with `base` each provider that holds no wire. */
  branch(base: ContextId, request: unknown, parentOf = base.getParent): ContextId {
    const context = ContextIdFactory.create();
    context.getParent = (host) =>
      this.holders.has(host.token) && !host.isTreeDurable ? context : (parentOf?.(host) ?? base);
    this.container.registerRequestProvider(request, context);
    return context;
  }

  /** Has what is built in `base` from now on go to a new branch, and so to a new scope. */
  renew(base: Context): ContextId {
    const request = this.requestOf(base);
    const renewal = (base[RENEWAL] ??= { parentOf: base.getParent, current: base });
    renewal.current = this.branch(base, request, renewal.parentOf ?? (() => base));
    // Nest takes the request of a context that has a parent from its payload.
    Object.assign(base, { getParent: renewal.current.getParent, payload: base.payload ?? request });
    return renewal.current;
  }

  /** The context whose scope is given to what is built in `base`. */
  currentOf(base: Context): ContextId {
    return base[RENEWAL]?.current ?? base;
  }

  private workOf(context: Context, label: string): Work {
    const work = new Work(context[SCOPE] as WireContainer, label, this.settings);
    // Nest's weak maps keep a context until a full collection, which must not keep its scope too.
    work.onClosed = () => {
      context[SCOPE] = this.closed;
    };
    return work;
  }

  private beginExchange(context: Context, request: unknown, response: ServerResponse): void {
    const work = this.workOf(context, labelOfRequest(response.req));
    context[RESPONSE] = response;
    if (!scopeGivenTo(response.req)) giveScope(response.req, work.scope);
    const exchange = Exchange.of(response);
    exchange.add(work, request);
    adoptRunningHandler(exchange, response);
  }

  private warnIfLeaking({ contextId, template }: Load): void {
    const scope = this.ownerless.has(contextId) && (contextId as Context)[SCOPE];
    if (this.hasWarned || !scope || !lifeOf(scope).hasInstances) return;
    this.hasWarned = true;
    warn(
      `${template.constructor?.name} was built in a context whose end Anywire cannot see, so its wires stay open, and uncommitted, until shutdown. Resolve or inject REQUEST_SCOPE in that context and dispose it, or do the work in runInScope(). This is logged once.`,
    );
  }
}
