import { type ContainerPort, contextOf } from "@anywire/core/adapter";
import { type Asker, type Blueprint, lookupsBy, refuse } from "../blueprint.js";
import { declare, type InScope, type OwnHandlers, type ScopeSyntax } from "../handlers.js";
import { marked } from "../mark.js";
import type { Query } from "../query.js";
import { type ContainerView, containerOf, isUnderAdapter } from "../view.js";
import { viewOfContext } from "./hooks.js";
import { type Context7, replanningAround } from "./internals.js";

export interface Syntax7 {
  toFactory?(create: (context: Context7) => unknown): ScopeSyntax;
  toResolvedValue(
    create: (...values: unknown[]) => unknown,
    queries: readonly Query[],
  ): ScopeSyntax;
}

export function toWireIn7(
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
  if (!queries.length && inScope === "inSingletonScope" && syntax.toFactory) {
    // A factory is a singleton from the start, and is given the context.
    const value = marked((context: Context7) => createIn(context), blueprint);
    return declare(syntax.toFactory(value), undefined, handlersOf(close));
  }
  // No kind of binding is given both injections and the context, but an activation handler is.
  const { needsAsker } = blueprint;
  const factory = marked(
    (...values: unknown[]) => (needsAsker ? values : create(queries.length ? values : [])),
    blueprint,
  );
  const next = replanningAround(syntax, queries, (injected) =>
    syntax.toResolvedValue(factory, injected),
  );
  return declare(next, inScope, handlersOf(close, needsAsker ? createIn : undefined));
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
    container: () => containerOf(viewOf(context)),
    engine() {
      const view = viewOf(context);
      if (view && isUnderAdapter(view)) return contextOf(port, view);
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

function viewOf(context: Context7): ContainerView | undefined {
  return viewOfContext(context) as ContainerView | undefined;
}
