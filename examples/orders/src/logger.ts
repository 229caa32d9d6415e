import { externalsOf } from "@anywire/core/checked";

/** Where the library says what it opens and closes. */
export interface Logger {
  info(message: string): void;
}

/** All that the library asks of an application. */
export interface Env {
  logger: Logger;
}

/** The application supplies this, under the key `logger`. */
export const loggerWire = externalsOf<Env>()("logger");
