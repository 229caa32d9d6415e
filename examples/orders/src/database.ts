import { type Async, type CheckedWire, type Needs, typeWireOf } from "@anywire/core/checked";
import { PGlite } from "@electric-sql/pglite";
import { configWire } from "./config.js";
import { type Env, loggerWire } from "./logger.js";

export interface Database {
  readonly client: PGlite;
  close(): Promise<void>;
}

/** An embedded Postgres. */
export const databaseWire: CheckedWire<Database, Needs<Env> | Async> = typeWireOf({
  token: "Database",
  imports: { config: configWire, logger: loggerWire },
  createWith: async ({ config, logger }) => {
    const client = await PGlite.create(config.databaseUrl);
    await client.exec(
      "create table orders (id text primary key, item text not null, quantity int not null, cents int not null)",
    );
    logger.info("opened database");
    return { client, close: () => client.close().then(() => logger.info("closed database")) };
  },
  dispose: (database) => database.close(),
});
