import { setImmediate as nextTurn } from "node:timers/promises";
import type { ContextId, ExternalContextCreator } from "@nestjs/core";
import { callHandler } from "../http-handler.js";
import { around } from "../nest.js";
import type { LoadListener, RequestScopes } from "../request-scopes.js";
import { responseTo } from "../responses.js";
import { type Task, taskOf } from "../task.js";

type Resolver = (...args: unknown[]) => Promise<unknown>;

/** Has resolvers keep their operation's scope open. If one of them fails, it is not committed. */
export function followGraphQL(creator: ExternalContextCreator, scopes: RequestScopes): void {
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

  around<unknown[]>(creator, "create", (create, self, settings) => {
    const resolver = create.apply(self, settings) as Resolver;
    if (settings.at(-1) !== "graphql") return resolver;
    if (!scopes.loadListeners.includes(onLoad)) scopes.loadListeners.push(onLoad);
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

/**
 * One GraphQL operation that did not come by HTTP. Nothing reports the end of one, so its scope ends
 * when a turn of the event loop finds no resolver running. What comes later, such as a
 * subscription's next event, has a new scope.
 */
class SocketOperation {
  /** The resolvers that are being built or are running. */
  private running = 0;
  private hasFailed = false;
  /** Set from when a request-scoped resolver is reached. */
  private open: { base: ContextId; task: Task; release(): void } | undefined;
  private idle: NodeJS.Immediate | undefined;

  constructor(private readonly scopes: RequestScopes) {}

  load(base: ContextId): (loading: Promise<unknown>) => void {
    const context = this.scopes.currentOf(base);
    // A library's handler may have begun a task in it, since the operation's own has ended.
    if (!this.open && !taskOf(context)) {
      const task = this.scopes.startTask(context, "a GraphQL operation");
      task.expect();
      this.open = { base, task, release: task.hold() };
    }
    this.running++;
    return (loading) => {
      loading.then(
        () => this.leave(false),
        () => this.leave(true),
      );
    };
  }

  /** The last resolver to finish waits for the commit, so that a refusal is its error. */
  async resolve(resolver: () => Promise<unknown>): Promise<unknown> {
    this.running++;
    let hasFailed = true;
    try {
      const value = await (this.open ? this.open.task.call(resolver) : resolver());
      hasFailed = value instanceof Error;
      return value;
    } finally {
      const { open } = this;
      const isDue = open?.task.needsCommit;
      this.leave(hasFailed, isDue);
      if (isDue) {
        await nextTurn();
        if (!this.running && this.open === open) await this.end(hasFailed);
      }
    }
  }

  private leave(hasFailed: boolean, willEnd = false): void {
    this.running--;
    this.hasFailed ||= hasFailed;
    clearImmediate(this.idle);
    if (this.running || willEnd) return;
    this.idle = setImmediate(() => {
      const task = this.open?.task;
      if (!this.running) this.end(true).catch((error) => task?.logRefusal(error));
    });
  }

  /** Unless `isReported`, this rejects if an earlier resolver's failure loses the work. */
  private async end(isReported: boolean): Promise<void> {
    const { open, hasFailed } = this;
    this.open = undefined;
    this.hasFailed = false;
    if (!open) return;
    const { base, task, release } = open;
    this.scopes.renew(base);
    try {
      if (hasFailed) task.fail();
      if (!hasFailed || !isReported) await task.succeed(true);
    } finally {
      release();
    }
  }
}
