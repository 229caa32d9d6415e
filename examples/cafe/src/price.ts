import type { Drink } from "./wires.js";

export function price(cents: number): string {
  return `€${(cents / 100).toFixed(2)}`;
}

export function totalOf(drinks: readonly Drink[]): string {
  return price(drinks.reduce((sum, { cents }) => sum + cents, 0));
}
