import type { ExternalContextCreator } from "@nestjs/core";
import { callHandler } from "../http-handler.js";
import { around, type NestModule } from "../nest.js";
import type { LoadListener, RequestScopes } from "../request-scopes.js";
import { responseTo } from "../responses.js";
import { SocketOperation } from "./socket-operation.js";

type Resolver = (...args: unknown[]) => Promise<unknown>;

/** Has resolvers keep their operation's scope open. If one of them fails, it is not committed. */
export function followGraphQL(
  creator: ExternalContextCreator,
  modules: readonly NestModule[],
  scopes: RequestScopes,
): void {
  const operations = new WeakMap<object, SocketOperation>();

  const operationOf = (request: unknown): SocketOperation | undefined => {
    if (!("req" in Object(request)) || responseTo(request)) return;
    const operation = operations.get(request as object) ?? new SocketOperation(scopes);
    operations.set(request as object, operation);
    return operation;
  };

  // GraphQL answers a failure with the status 200.
  const noteFailure = (request: unknown): void => {
    const { req } = Object(request);
    for (const each of [request, req, req?.raw]) if (Object(each) === each) scopes.failed.add(each);
  };

  const onLoad: LoadListener = ({ contextId, isController }) => {
    if (isController) return;
    const request = scopes.requestOf(contextId);
    const operation = operationOf(request);
    if (operation) return operation.load(contextId);
    if ("req" in Object(request)) return (loading) => loading.catch(() => noteFailure(request));
  };

  const listen = (): void => {
    if (!scopes.loadListeners.includes(onLoad)) scopes.loadListeners.push(onLoad);
  };
  // A request-scoped resolver is built before Nest first asks the creator for it.
  if (modules.some(({ metatype }) => metatype?.name === "GraphQLModule")) listen();

  around<unknown[]>(creator, "create", (create, self, settings) => {
    const resolver = create.apply(self, settings) as Resolver;
    if (settings.at(-1) !== "graphql") return resolver;
    listen();
    return (...args: unknown[]) => {
      // The context comes before the last argument, in a field's resolver and in a reference's.
      const request = args.at(-2);
      const response = responseTo(request);
      if (!response)
        return operationOf(request)?.resolve(() => resolver(...args)) ?? resolver(...args);
      const result = callHandler(response, () => resolver(...args));
      const fail = (): void => noteFailure(request);
      result.then((value) => value instanceof Error && fail(), fail);
      return result;
    };
  });
}
