import { type TypeWire, typeWireOf } from "@anywire/core";
import { count } from "./counts";

export interface Visit {
  readonly id: string;
  readonly user: string;
  isOpen: boolean;
}

/** Each request's scope overrides this. */
export const userWire: TypeWire<string> = typeWireOf({ token: "User", creator: () => "guest" });

/** One for each request, as a database session would be. */
export const visitWire: TypeWire<Visit> = typeWireOf({
  token: "Visit",
  scope: "scoped",
  imports: { user: userWire },
  createWith({ user }): Visit {
    count("visits opened");
    return { id: crypto.randomUUID(), user, isOpen: true };
  },
  dispose(visit) {
    visit.isOpen = false;
    count("visits closed");
  },
});
