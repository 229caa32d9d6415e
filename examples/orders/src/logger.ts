import { externalWireOf, type TypeWire } from "@anywire/core";

/** Where the library says what it opens and closes. */
export interface Logger {
  info(message: string): void;
}

/** The application supplies this, under the key `logger`. */
export const loggerWire: TypeWire<Logger> = externalWireOf("logger");
