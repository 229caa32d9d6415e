import type { PlainKey } from "@anywire/core/adapter";
import type { Query } from "../query.js";
import { whenSettled } from "../thenable.js";
import type { Binding6, Container6, MetadataReader, Plan6, Request6 } from "./internals.js";
import { metadataOf } from "./requests.js";

// Inversify 6 plans dependencies only for a class. So a wire's imports are planned as the
// parameters of `Arguments`, whose request is dressed as the wire's own while constraints run.

class Arguments {
  readonly values: unknown[];
  constructor(...values: unknown[]) {
    this.values = values;
  }
}

/** Resolves queries as dependencies of `importer`. Gives their values, or a promise of them. */
export function inject(
  container: Container6,
  queries: readonly Query[],
  importer: Request6 | null,
  only?: Binding6,
): unknown {
  if (queries.some(({ chained }) => chained)) return injectChained(container, queries, importer);
  let rootRequest: Request6;

  const binding = {
    serviceIdentifier: Arguments,
    type: "Instance",
    scope: "Transient",
    implementationType: Arguments,
    cache: null,
    constraint({ parentContext: context }: Request6): boolean {
      if (!only) context.container = container;
      const addPlan = (plan: Plan6): void => {
        const { requestScope } = (importer?.parentContext.plan ?? plan).rootRequest;
        rootRequest = { ...plan.rootRequest, requestScope };
        context.plan = importer?.parentContext.plan ?? plan;
        if (importer) dress(plan.rootRequest, importer);
      };
      Object.assign(context, { addPlan });
      return true;
    },
  };

  // A stand-in for the container, of which the planner reads nothing but these.
  const planner: Container6 = Object.assign(Object.create(Object.getPrototypeOf(container)), {
    options: container.options,
    _metadataReader: readerFor(container._metadataReader, queries),
    _bindingDictionary: {
      hasKey: () => true,
      get: (key: PlainKey) => [
        key === Arguments ? binding : answeringAlone(only as Binding6, container),
      ],
    },
  });
  const result = planner._planAndResolve()({
    serviceIdentifier: Arguments,
    targetType: "Variable",
    isMultiInject: false,
    contextInterceptor: () => ({ plan: { rootRequest } }),
  });
  return whenSettled(result, (args) => (args as Arguments).values);
}

function dress(request: Request6, importer: Request6): void {
  const { serviceIdentifier, parentRequest, bindings, target, requestScope } = importer;
  Object.assign(request, { serviceIdentifier, parentRequest, bindings, target, requestScope });
}

/** The binding with a constraint that accepts all, and that hands planning back to the container. */
function answeringAlone(binding: Binding6, container: Container6): Binding6 {
  const constraint = ({ parentContext }: Request6): boolean =>
    !!(parentContext.container = container);
  return new Proxy(binding, {
    get: (target, name) => (name === "constraint" ? constraint : Reflect.get(target, name)),
  });
}

function readerFor(reader: MetadataReader, queries: readonly Query[]): MetadataReader {
  return {
    getConstructorMetadata: (Class) =>
      Class === Arguments
        ? { compilerGeneratedMetadata: [], userGeneratedMetadata: { ...queries.map(metadataOf) } }
        : reader.getConstructorMetadata(Class),
    getPropertiesMetadata: (Class) =>
      Class === Arguments ? {} : reader.getPropertiesMetadata(Class),
  };
}

/** Inversify 6 has no chained injection, so each container that binds the key is asked in turn. */
function injectChained(
  container: Container6,
  queries: readonly Query[],
  importer: Request6 | null,
): unknown {
  const values = queries.map((query) => {
    const holders: Container6[] = query.chained ? [] : [container];
    for (let each: Container6 | null = container; each && query.chained; each = each.parent) {
      if (each.isCurrentBound(query.serviceIdentifier as never)) holders.push(each);
    }
    return holders.map((holder) => inject(holder, [{ ...query, chained: false }], importer));
  });
  const gather = (results: unknown[][][]): unknown[] =>
    results.map((parts, at) => (queries[at]?.chained ? parts.flat(2) : parts[0]?.[0]));
  return values.flat().every(Array.isArray)
    ? gather(values as unknown[][][])
    : Promise.all(values.map((parts) => Promise.all(parts as unknown[][]))).then(gather);
}
