import { setImmediate as nextTurn } from "node:timers/promises";
import type { ContextId } from "@nestjs/core";
import type { RequestScopes } from "../request-scopes.js";
import { type Task, taskOf } from "../task.js";

/**
 * One GraphQL operation that did not come by HTTP. Nothing reports the end of one, so its scope ends
 * when a turn of the event loop finds no resolver running. What comes later, such as a
 * subscription's next event, has a new scope.
 */
export class SocketOperation {
  /** The resolvers that are being built or are running. */
  private running = 0;
  private hasFailed = false;
  /** Set from when a request-scoped resolver is reached. */
  private open: { base: ContextId; task: Task; release(): void } | undefined;
  private idle: NodeJS.Immediate | undefined;

  constructor(private readonly scopes: RequestScopes) {}

  load(base: ContextId): (loading: Promise<unknown>) => void {
    const context = this.scopes.currentOf(base);
    // A library may have begun a task in it, for a handler whose payload has a `req`.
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
