import type { AnyApp, ResolutionContext, TypeWire } from "../wire/types.js";

/** Looks a wire up, and never rejects. */
export async function tryGetInstance<T>(
  context: ResolutionContext | AnyApp,
  wire: TypeWire<T>,
): Promise<{ ok: true; value: T } | { ok: false; error: unknown }> {
  try {
    return { ok: true, value: await (context as ResolutionContext).get(wire.type) };
  } catch (error) {
    return { ok: false, error };
  }
}
