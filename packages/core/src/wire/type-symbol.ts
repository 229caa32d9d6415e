import type { TypeSymbol } from "./types.js";

/** A unique type symbol. */
export function typeSymbolOf<T>(name: string): TypeSymbol<T> {
  return Object.freeze({ symbol: Symbol(name) });
}

/** The type symbol for `Symbol.for(name)`, which reaches a native binding under that symbol. */
export function typedSymbolOf<T>(name: string): TypeSymbol<T> {
  return Object.freeze({ symbol: Symbol.for(name) });
}
