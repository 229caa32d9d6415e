import { containerOver, TypeWireContainer } from "../container.js";
import { SCOPE } from "../engine/scope.js";
import { scopeOf } from "../scope-of.js";
import type { AnyApp, ResolutionContext, WireContainer } from "../wire/types.js";
import { isApp } from "./application.js";

/**
 * A container as it is, an application's, or one over the scope of a creator's context. It is
 * `undefined` for a context of the user's own.
 */
export function containerOf(context: ResolutionContext | AnyApp): WireContainer | undefined {
  if (isApp(context)) return context.container;
  if ("createScope" in Object(context)) return context as WireContainer;
  if (!(SCOPE in Object(context))) return;
  return containerOver(scopeOf(context, "containerOf"), TypeWireContainer.prototype);
}

/** Whether a container is a scope within another, and not a root. */
export function isScope(container: WireContainer): boolean {
  return !!scopeOf(container, "isScope").parent;
}
