import { type Async, type CheckedWire, classWireOf, type Needs } from "@anywire/core/checked";
import { type Database, databaseWire } from "./database.js";
import { type Env, type Logger, loggerWire } from "./logger.js";

export interface Order {
  readonly id: string;
  readonly item: string;
  readonly quantity: number;
  readonly cents: number;
}

export class OrderRepository {
  constructor(
    private readonly database: Database,
    private readonly logger: Logger,
  ) {}

  async find(id: string): Promise<Order | undefined> {
    const { rows } = await this.database.client.query<Order>("select * from orders where id = $1", [
      id,
    ]);
    return rows[0];
  }

  /** Saves all of them or none. An order that is already there is overwritten. */
  async saveAll(orders: readonly Order[]): Promise<void> {
    await this.database.client.transaction(async (transaction) => {
      for (const { id, item, quantity, cents } of orders) {
        await transaction.query(
          "insert into orders values ($1, $2, $3, $4) on conflict (id) do update set item = $2, quantity = $3, cents = $4",
          [id, item, quantity, cents],
        );
      }
    });
  }

  /** Queries once more, so it would fail if the database had closed first. */
  async close(): Promise<void> {
    const { rows } = await this.database.client.query("select id from orders");
    this.logger.info(`closed repository (${rows.length} orders)`);
  }
}

export const repositoryWire: CheckedWire<OrderRepository, Needs<Env> | Async> = classWireOf(
  OrderRepository,
  [databaseWire, loggerWire],
  { dispose: (repository) => repository.close() },
);
