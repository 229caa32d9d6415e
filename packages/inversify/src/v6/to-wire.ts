import type { ContainerPort } from "@anywire/core/adapter";
import type { Blueprint } from "../blueprint.js";
import { declare, type InScope, type ScopeSyntax } from "../handlers.js";
import { makeKnown } from "../make-known.js";
import { marked } from "../mark.js";
import { type ContainerView, VIEW, type Viewed } from "../view.js";
import { noteBoundKey } from "./displaced.js";
import { dynamicValueOf, insteadOfPreDestroy } from "./dynamic-value.js";
import { bindingOf, type DynamicValue } from "./internals.js";

export interface Syntax6 {
  toDynamicValue(create: DynamicValue): ScopeSyntax;
}

export function toWireIn6(
  syntax: Syntax6,
  blueprint: Blueprint,
  inScope: InScope | undefined,
  port: ContainerPort<object>,
): unknown {
  const next = syntax.toDynamicValue(marked(dynamicValueOf(blueprint, port), blueprint));
  const binding = bindingOf(syntax);
  if (binding) {
    binding.implementationType = blueprint.Class ?? null;
    noteBoundKey(blueprint, binding.serviceIdentifier);
    // A container with an adapter leaves its view on each new binding.
    const view = (binding as Viewed<ContainerView>)[VIEW];
    if (view) makeKnown(view, binding);
  }
  return declare(next, inScope, { close: blueprint.close && insteadOfPreDestroy(blueprint.close) });
}
