import { type NativeKey, TypeWireError } from "@anywire/core";
import { labelOf, type PlainKey, unfold } from "@anywire/core/adapter";
import { type Query, queryOf, type Tag } from "../query.js";
import type { Origin } from "../view.js";
import type {
  Container6,
  Context6,
  Metadata6,
  Request6,
  RequestScope,
  Target6,
} from "./internals.js";

// One wire imports another without Inversify, which therefore has no request for it. Constraints
// and factories that look up the chain of requests are shown these in their place.

/** The decorators that would ask for a query. */
export function metadataOf(query: Query): Metadata6[] {
  const { serviceIdentifier, name, tags = [], isMultiple, optional } = query;
  const metadata = [
    { key: isMultiple ? "multi_inject" : "inject", value: serviceIdentifier },
    ...tags,
  ];
  if (name !== undefined) metadata.push({ key: "named", value: name });
  if (query.property) metadata.push({ key: "name", value: query.property });
  if (optional) metadata.push({ key: "optional", value: true });
  return metadata;
}

class QueryTarget implements Target6 {
  readonly type = "ConstructorArgument";
  readonly identifier = "";
  readonly name = { value: () => "", equals: (other: string) => !other };

  constructor(private readonly query: Query) {}

  get serviceIdentifier(): PlainKey {
    return this.query.serviceIdentifier;
  }
  get metadata(): Metadata6[] {
    return metadataOf(this.query);
  }
  getNamedTag(): Metadata6 | null {
    return this.isNamed() ? { key: "named", value: this.query.name } : null;
  }
  getCustomTags(): readonly Metadata6[] {
    return this.query.tags ?? [];
  }
  hasTag(key: Tag): boolean {
    return this.metadata.some((tag) => tag.key === key);
  }
  isArray(): boolean {
    return !!this.query.isMultiple;
  }
  isNamed(): boolean {
    return this.query.name !== undefined;
  }
  isTagged(): boolean {
    return !!this.query.tags;
  }
  isOptional(): boolean {
    return !!this.query.optional;
  }
  matchesArray(key: PlainKey): boolean {
    return this.isArray() && key === this.serviceIdentifier;
  }
  matchesNamedTag(name: Tag): boolean {
    return name === this.query.name;
  }
  matchesTag(key: Tag): (value: unknown) => boolean {
    return (value) => this.metadata.some((tag) => tag.key === key && tag.value === value);
  }
}

/** The request that Inversify would have made for a query. */
export function requestFor(
  container: Container6,
  query: Query,
  parentRequest: Request6 | null,
  implementationType: unknown = null,
  requestScope: RequestScope | null = null,
): Request6 {
  const { serviceIdentifier } = query;
  const parentContext = { container } as Context6;
  const request: Request6 = {
    serviceIdentifier,
    parentContext,
    parentRequest,
    bindings: [{ serviceIdentifier, implementationType }],
    childRequests: [],
    target: new QueryTarget(query),
    requestScope,
  };
  parentContext.currentRequest = request;
  parentContext.plan = parentRequest?.parentContext.plan ?? { rootRequest: request };
  return request;
}

/** The request for the wire that makes a lookup, if a wire makes it. */
export function importerOf(container: Container6, lookup?: Origin): Request6 | null {
  const origin = lookup?.origin?.();
  if (!origin) return null;
  let request = (origin.request ?? null) as Request6 | null;
  for (const { key, Class } of origin.injections()) {
    const requestScope = request ? null : requestScopeOf(origin.lookup);
    request = requestFor(container, queryOf(key), request, Class, requestScope);
  }
  return request;
}

/** The property of the asking wire's class that imports a key, unless two of its imports do. */
export function propertyOf(key: NativeKey, lookup: Origin): string | symbol | undefined {
  const wire = lookup.origin?.().wires.at(-1);
  const [only, other] = wire ? unfold(wire, "").imports.filter((it) => it.key === key) : [];
  return other ? undefined : only?.property;
}

// The engine knows a lookup by one object, and Inversify by its request scope. Whichever of them
// began the lookup, each leads to the other.
const OTHER: unique symbol = Symbol();

function requestScopeOf(shared: { [OTHER]?: RequestScope }): RequestScope {
  if (shared instanceof Map) return shared;
  return (shared[OTHER] ??= Object.assign(new Map(), { [OTHER]: shared }));
}

export function sharedOf({ plan }: Context6): object {
  const requestScope = plan.rootRequest.requestScope as RequestScope & { [OTHER]?: object };
  return requestScope[OTHER] ?? requestScope;
}

/** Constraints can end a binding's recursion, but not this far down. */
const MAX_ROUNDS = 20;

/** Inversify finds a cycle among classes when it plans, and these are planned one at a time. */
export function assertNoCycle(request: Request6): void {
  const [binding] = request.bindings;
  let rounds = 0;
  for (let up = request.parentRequest; up; up = up.parentRequest)
    if (up.bindings[0] === binding) rounds++;
  if (rounds < MAX_ROUNDS) return;

  const keys: PlainKey[] = [];
  for (let up: Request6 | null = request; up; up = up.parentRequest) {
    // Each element of a multi-injection has a request under that of the whole.
    if (up.parentRequest?.target !== up.target) {
      keys.unshift(up.serviceIdentifier);
    }
  }
  const path = keys.slice(0, keys.findIndex((key, at) => keys.indexOf(key) < at) + 1);
  throw new TypeWireError("CircularDependency", path.map(labelOf), "break the loop with lazy().");
}
