import { type TypeWire, typeWireOf } from "@anywire/core";
import { PGlite } from "@electric-sql/pglite";
import { configWire } from "./config.js";
import { loggerWire } from "./logger.js";

export interface Database {
  readonly client: PGlite;
  close(): Promise<void>;
}

/** An embedded Postgres. */
export const databaseWire: TypeWire<Database> = typeWireOf({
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
