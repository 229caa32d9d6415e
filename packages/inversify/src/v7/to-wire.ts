import { type ContainerPort, contextOf } from "@anywire/core/adapter";
import { declare, type InScope, type OwnHandlers, type ScopeSyntax } from "../handlers.js";
import {
  type Asker,
  type Blueprint,
  containerOf,
  lookupsBy,
  marked,
  refuse,
} from "../placement.js";
import type { Query } from "../query.js";
import { siteOfContext } from "./hooks.js";
import type { Context7 } from "./internals.js";
import { isUnderAdapter } from "./plans.js";

export interface Syntax7 {
  toFactory(create: (context: Context7) => unknown): ScopeSyntax;
  toDynamicValue(create: (context: Context7) => unknown): ScopeSyntax;
  toResolvedValue(
    create: (...values: unknown[]) => unknown,
    queries: readonly Query[],
  ): ScopeSyntax;
}

export function placeIn7(
  syntax: Syntax7,
  blueprint: Blueprint,
  inScope: InScope | undefined,
  port: ContainerPort<object>,
): unknown {
  const { queries, create, close } = blueprint;
  const createIn = (context: Context7, values: unknown = []): unknown =>
    create(
      values as unknown[],
      blueprint.needsAsker ? askerOf(context, blueprint.label, port) : undefined,
    );
  if (!queries.length) {
    const value = marked((context: Context7) => createIn(context), blueprint);
    // A factory is a singleton from the start. Version 8 can miss a scope that is declared later.
    return inScope === "inSingletonScope"
      ? declare(syntax.toFactory(value), undefined, handlersOf(close))
      : declare(syntax.toDynamicValue(value), inScope, handlersOf(close));
  }
  if (!blueprint.needsAsker) {
    const factory = marked((...values: unknown[]) => create(values), blueprint);
    return declare(syntax.toResolvedValue(factory, queries), inScope, handlersOf(close));
  }
  // No kind of binding is given both injections and the context, but an activation handler is.
  const gather = marked((...values: unknown[]) => values, blueprint);
  return declare(syntax.toResolvedValue(gather, queries), inScope, handlersOf(close, createIn));
}

/**
 * `dispose` runs where `@preDestroy` would: before the deactivation handlers, and from 8.3 after
 * them. The nearest sign of that is a member which the context gained in 8.2.1.
 */
function handlersOf(
  close: Blueprint["close"],
  create?: (context: Context7, values: unknown) => unknown,
): OwnHandlers {
  if (!close) return { activate: create };
  let closesFirst = false;
  const activate = (context: Context7, value: unknown): unknown => {
    closesFirst = !("getActivations" in context);
    return create ? create(context, value) : value;
  };
  return { activate, close, closesFirst: () => closesFirst };
}

function askerOf(context: Context7, label: string, port: ContainerPort<object>): Asker {
  return {
    context,
    container: () => containerOf(siteOfContext(context)),
    engine() {
      const site = siteOfContext(context);
      if (site && isUnderAdapter(site)) return contextOf(port, site);
      refuse(
        label,
        "it imports a wire that has no native key. Call createInversifyAdapter(container).",
      );
    },
    lookups: () =>
      lookupsBy(({ serviceIdentifier, name, tags, isMultiple, chained }, isAsync) => {
        if (tags?.[1]) refuse(label, "Inversify looks up by one tag at most. Import it instead.");
        const method = `get${isMultiple ? "All" : ""}${isAsync ? "Async" : ""}` as const;
        return context[method](serviceIdentifier, { name, tag: tags?.[0], chained });
      }),
  };
}
