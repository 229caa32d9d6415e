import { fault, mismatchAdvice } from "./faults.js";
import type { Binding, Frame, Instance } from "./model.js";
import { runtime } from "./runtime.js";
import { dropStale } from "./staleness.js";

/** Where `from` shares the instances of a `scoped` or `request` binding. */
export function cacheFor({ label, lifetime }: Binding, from: Frame): Map<Binding, Instance> {
  let first = from;
  for (let frame: Frame | undefined = from; frame; frame = frame.parent) {
    if (frame.binding?.lifetime === "singleton") {
      throw fault("ScopeMismatch", from, [label], mismatchAdvice(frame.binding.label, lifetime));
    }
    first = frame;
  }
  if (lifetime === "request") return requestsOf(first);
  if (!from.scope.parent) {
    throw fault("ScopeRequired", from, [label], "it is scoped. Get it from createScope().");
  }
  return (from.scope.scoped ??= new Map());
}

/** A lookup's `request` instances. It may have waited through a replacement, which drops some. */
function requestsOf(first: Frame): Map<Binding, Instance> {
  first.requests ??= new Map();
  if (first.requestsAt !== runtime.tick) {
    first.requestsAt = runtime.tick;
    for (const [, instance] of first.requests) dropStale(instance.scope, [instance]);
  }
  return first.requests;
}
