import { Logger } from "@nestjs/common";

export function log(message: string, ...errors: unknown[]): void {
  const logger = new Logger("Anywire");
  logger.error(message);
  for (const error of errors) logger.error(error);
}

export function logFailure(error: unknown): void {
  new Logger("Anywire").error(error);
}

export function warn(message: string): void {
  new Logger("Anywire").warn(message);
}
