import type { ContextId, ExternalContextCreator } from "@nestjs/core";
import { around } from "../nest.js";
import type { RequestScopes } from "../request-scopes.js";
import { responseTo } from "../responses.js";

type Resolver = (...args: unknown[]) => Promise<unknown>;

/** One GraphQL operation that did not come by HTTP. */
interface Operation {
  /** The resolvers that are being built or are running. */
  running: number;
  /** Nest's context, once a request-scoped resolver has been reached. */
  nest?: {
    readonly base: ContextId;
    readonly parentOf: ContextId["getParent"];
    current: ContextId;
  };
  release?: () => void;
}

/**
 * Ends the scope of an operation that came over a socket. Nothing reports the end of one, so it is
 * taken to have ended when a turn of the event loop finds no resolver running. What comes later,
 * such as a subscription's next event, has a new scope.
 */
export function followGraphQL(creator: ExternalContextCreator, scopes: RequestScopes): void {
  const operations = new WeakMap<object, Operation>();

  const operationOf = (request: unknown): Operation | undefined => {
    if (!("req" in Object(request)) || responseTo(request)) return;
    const operation = operations.get(request as object) ?? { running: 0 };
    operations.set(request as object, operation);
    return operation;
  };

  const track = (operation: Operation, request: unknown, work: Promise<unknown>): void => {
    const endIfIdle = (): void => {
      const { nest, release } = operation;
      if (--operation.running > 0 || !nest || !release) return;
      operation.release = undefined;
      release();
      nest.current = scopes.branch(nest.base, request, nest.parentOf ?? (() => nest.base));
      // Nest takes the request of a context that has a parent from its payload.
      Object.assign(nest.base, {
        getParent: nest.current.getParent,
        payload: nest.base.payload ?? request,
      });
    };
    operation.running++;
    Promise.allSettled([work]).then(() => setImmediate(endIfIdle));
  };

  const onLoad = (base: ContextId, loading: Promise<unknown>): void => {
    const request = scopes.requestOf(base);
    const operation = operationOf(request);
    if (!operation) return;
    operation.nest ??= { base, parentOf: base.getParent, current: base };
    operation.release ??= scopes.hold(operation.nest.current);
    track(operation, request, loading);
  };

  around<unknown[]>(creator, "create", (create, self, settings) => {
    const resolver = create.apply(self, settings) as Resolver;
    if (settings.at(-1) !== "graphql") return resolver;
    if (!scopes.loadListeners.includes(onLoad)) scopes.loadListeners.push(onLoad);
    return (...args: unknown[]) => {
      const result = resolver(...args);
      // The context comes before the last argument, in a field's resolver and in a reference's.
      const request = args.at(-2);
      const operation = operationOf(request);
      if (operation) track(operation, request, result);
      return result;
    };
  });
}
