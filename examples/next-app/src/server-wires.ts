import { type AnyTypeWireGroup, type TypeWire, typeWireGroupOf, typeWireOf } from "@anywire/core";
import { count } from "./counts";

export interface Visit {
  readonly id: string;
  readonly user: string;
  isOpen: boolean;
}

// #region tokens
const databaseWire: TypeWire<void> = typeWireOf({
  token: Symbol.for("shop.Database"),
  creator: () => count("databases opened"),
  dispose: () => count("databases closed"),
});
// #endregion

/** Each request's scope overrides this. */
export const userWire: TypeWire<string> = typeWireOf({
  token: Symbol.for("shop.User"),
  creator: () => "guest",
});

/** One for each request, as a database session would be. */
export const visitWire: TypeWire<Visit> = typeWireOf({
  token: Symbol.for("shop.Visit"),
  scope: "scoped",
  imports: { user: userWire, database: databaseWire },
  createWith({ user }): Visit {
    count("visits opened");
    return { id: crypto.randomUUID(), user, isOpen: true };
  },
  dispose(visit) {
    visit.isOpen = false;
    count("visits closed");
  },
});

export const serverWires: AnyTypeWireGroup = typeWireGroupOf([databaseWire, userWire, visitWire]);
