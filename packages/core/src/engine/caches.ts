import { fault, mismatchAdvice } from "./faults.js";
import { InstanceCache } from "./instance-cache.js";
import type { Binding, Call, Frame, RequestHolder, Tree } from "./model.js";
import { dropStale } from "./staleness.js";

/** Where `from` shares the instances of a `scoped` or `request` binding. */
export function cacheFor({ label, lifetime }: Binding, from: Frame): InstanceCache {
  let first = from;
  let holder: RequestHolder | undefined;
  for (let frame: Frame | undefined = from; frame !== undefined; frame = frame.parent) {
    if (frame.binding === undefined) holder ??= frame.nativeLookup;
    else if (frame.binding.lifetime === "singleton") {
      throw fault("ScopeMismatch", from, [label], mismatchAdvice(frame.binding.label, lifetime));
    }
    first = frame;
  }
  if (lifetime === "request") return requestsOf(holder ?? (first as Call), from.scope.tree);
  if (!from.scope.parent) {
    throw fault("ScopeRequired", from, [label], "it is scoped. Get it from createScope().");
  }
  return (from.scope.scoped ??= new InstanceCache());
}

/** A lookup's `request` instances. It may have waited through a replacement, which drops some. */
function requestsOf(holder: RequestHolder, { revision }: Tree): InstanceCache {
  const requests = (holder.requests ??= { cache: new InstanceCache(), checkedAt: revision });
  if (requests.checkedAt !== revision) {
    requests.checkedAt = revision;
    for (const instance of requests.cache.values()) {
      dropStale(instance.scope, [instance]);
      if (instance.isDropped) requests.cache.delete(instance.binding);
    }
  }
  return requests.cache;
}
