import {
  type Async,
  type CheckedWire,
  classWireOf,
  type Needs,
  type Scoped,
} from "@anywire/core/checked";
import { type Env, type Logger, loggerWire } from "./logger.js";
import { type Order, type OrderRepository, repositoryWire } from "./repository.js";

/** The changes of one request, saved together. */
export class UnitOfWork {
  private readonly staged: Order[] = [];

  constructor(
    private readonly repository: OrderRepository,
    private readonly logger: Logger,
  ) {}

  stage(order: Order): void {
    this.staged.push(order);
  }

  /** Gives the number of orders saved. */
  async commit(): Promise<number> {
    await this.repository.saveAll(this.staged);
    return this.staged.splice(0).length;
  }

  close(): void {
    this.logger.info(`closed unit of work${this.staged.length ? " (uncommitted)" : ""}`);
  }
}

export const unitOfWorkWire: CheckedWire<UnitOfWork, Needs<Env> | Async | Scoped> = classWireOf(
  UnitOfWork,
  [repositoryWire, loggerWire],
  { scope: "scoped", dispose: (work) => work.close() },
);
