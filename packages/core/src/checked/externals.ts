import { externalWireOf } from "../index.js";
import type { Accepts, Identity, Need, ScopeNeed } from "./facts.js";
import type {
  Else,
  ScopeProblems,
  Standing,
  SuppliedNativelyFrom,
  SupplyProblems,
  Unless,
} from "./problems.js";
import type { CheckedWire, Item, OffersOfListed } from "./wire.js";

type KeyOf<Env> = keyof Env & (string | symbol);

/** Names the keys that the application supplies, with their types. Gives a wire for each. */
export function externalsOf<Env>(): <Key extends KeyOf<Env>>(
  key: Key,
) => CheckedWire<Env[Key], Need<Key, Env[Key]>, never, Identity<Key, "application">> {
  return externalWireOf as never;
}

/** Names the keys that each scope supplies, with their types. Gives a wire for each. */
export function scopeExternalsOf<Env>(): <Key extends KeyOf<Env>>(
  key: Key,
) => CheckedWire<Env[Key], ScopeNeed<Key, Env[Key]>, never, Identity<Key, "scope">> {
  // The scope tells `validate` not to look for the key in the root.
  return (key) => externalWireOf(key).withScope("scoped") as never;
}

type HostProblems<W, Host, Offers = OffersOfListed<W>> = Else<
  ScopeProblems<Standing<W, Offers>>,
  SupplyProblems<
    Standing<W, Offers> | Extract<Offers, Accepts>,
    Offers | SuppliedNativelyFrom<Host>
  >
>;

/** Checks wires against the type of an awilix cradle or an Inversify binding map. Returns them. */
export function suppliedBy<Host>(): <const W extends readonly Item[]>(
  this: Unless<HostProblems<W[number], Host>, unknown>,
  wires: W,
) => W {
  return (wires) => wires as never;
}
