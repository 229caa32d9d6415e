import { TypeWireError, type WireContainer } from "@anywire/core";
import { lifeOf } from "@anywire/core/adapter";
import { currentCallers } from "./frame.js";

/** Whether new work must be refused, since a steady stream of it would keep a shutdown waiting. */
export function isFinishing(container: WireContainer): boolean {
  return lifeOf(container).isFinishing;
}

/** Refuses a job that is too late, unless work that is being waited for asks for it. */
export function admitJob(container: WireContainer, caller: string): void {
  if (isFinishing(container) && !currentCallers().length) throw tooLate(caller);
}

/** Express, Fastify and Koa answer with the error's status. */
export function tooLate(caller: string): TypeWireError {
  const advice = "the container is shutting down, and takes no more work.";
  return Object.assign(new TypeWireError("Disposed", [caller], advice), { status: 503 });
}
