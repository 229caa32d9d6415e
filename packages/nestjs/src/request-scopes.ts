import type { WireContainer } from "@anywire/core";
import { adapterOf } from "@anywire/core/adapter";
import { Logger } from "@nestjs/common";
import { type ContextId, ContextIdFactory, REQUEST } from "@nestjs/core";
import { STATIC_CONTEXT } from "@nestjs/core/injector/constants.js";
import type { NestAdapter } from "./adapter.js";
import type { NativeProviders } from "./native-providers.js";
import type { NestContainer, Wrapper } from "./nest.js";
import type { Registry } from "./port.js";
import { afterResponse, responseTo } from "./responses.js";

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
const HOLDS = Symbol("anywire.holds");

/** Nest makes a context for each request, message or operation. Its scope is kept on it. */
type Context = ContextId & { [SCOPE]?: WireContainer; [HOLDS]?: number };

/** Is told when Nest starts to build `template`'s class in a context. */
export type LoadListener = (
  contextId: ContextId,
  loading: Promise<object>,
  template: object,
) => void;

/** A context in which Nest's providers are given the wires of the scope that has this registry. */
export function contextFor(registry: Registry): ContextId {
  return Object.assign(ContextIdFactory.create(), { [SCOPE]: adapterOf(registry) });
}

/** Opens a scope for each of Nest's contexts that needs one, and closes it when the work is done. */
export class RequestScopes {
  readonly loadListeners: LoadListener[] = [];
  /** How many messages, events and operations are being handled. */
  pending = 0;
  /** The tokens of the providers that hold something from a scope. */
  holders: ReadonlySet<unknown> = new Set();
  /** Stands for every scope that has closed, and answers `Disposed`. */
  private readonly closed: WireContainer;

  constructor(
    private readonly container: NestContainer,
    private readonly root: NestAdapter,
    private readonly natives: NativeProviders,
  ) {
    this.closed = root.createScope();
    void this.closed.dispose();
  }

  of(context: Context): WireContainer {
    if (context[SCOPE]) return context[SCOPE];
    const scope = this.root.createScope();
    (scope.container as Registry).contextId = context;
    context[SCOPE] = scope;
    const response = responseTo(this.requestOf(context));
    if (response) afterResponse(response, () => this.close(context));
    else if (context[HOLDS] === 0) this.close(context);
    return scope;
  }

  private close(context: Context): void {
    // Nest's weak maps keep a context until a full collection, which must not keep its scope too.
    const forget = (): void => {
      context[SCOPE] = this.closed;
    };
    context[SCOPE]?.dispose().then(forget, logFailure);
  }

  requestOf(context: ContextId): unknown {
    return this.natives.get(REQUEST, context);
  }

  /** Keeps a context's scope open. It closes when every function that this gave has been called. */
  hold(context: Context): () => void {
    context[HOLDS] = (context[HOLDS] ?? 0) + 1;
    this.pending++;
    let isHeld = true;
    return () => {
      if (!isHeld) return;
      isHeld = false;
      this.pending--;
      context[HOLDS] = (context[HOLDS] as number) - 1;
      if (context[HOLDS] === 0) this.close(context);
    };
  }

  /** A context with a scope of its own, which shares with `base` each provider that holds no wire. */
  branch(base: ContextId, request: unknown, parentOf = base.getParent): ContextId {
    const context = ContextIdFactory.create();
    context.getParent = (host) =>
      this.holders.has(host.token) && !host.isTreeDurable ? context : (parentOf?.(host) ?? base);
    this.container.registerRequestProvider(request, context);
    return context;
  }
}

export function logFailure(error: unknown): void {
  new Logger("Anywire").error(error);
}
