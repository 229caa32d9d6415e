import type { Instance, Interceptor, Scope } from "./model.js";
import { lineageOf } from "./scope.js";

/** Has an interceptor wrap the creations and disposals in and below a scope, until it is removed. */
export function addInterceptor(scope: Scope, interceptor: Interceptor): () => void {
  const interceptors = (scope.interceptors ??= new Set()).add(interceptor);
  scope.intercept = callInterceptors;
  return () => {
    if (interceptors.delete(interceptor) && !interceptors.size) scope.interceptors = undefined;
  };
}

/** Whether an interceptor has been added to a scope or one above it. */
export function isObserved(scope: Scope | undefined): boolean {
  return scope !== undefined && (scope.interceptors !== undefined || isObserved(scope.parent));
}

export function callInterceptors(
  instance: Instance,
  proceed: (instance: Instance) => unknown,
): unknown {
  const isIsolated = instance.binding.lifetime === "singleton" && instance.state === "building";
  if (!isIsolated && !isObserved(instance.scope)) return proceed(instance);
  const lineage = lineageOf(instance.scope);
  const isolators = lineage.find((it) => it.isolators)?.isolators;
  const all = lineage.flatMap(({ interceptors }) => [...(interceptors ?? [])]);
  if (isolators && isIsolated) all.unshift(...isolators.values());
  const next = (at: number): unknown => {
    const interceptor = all[at];
    return interceptor ? interceptor(instance, () => next(at + 1)) : proceed(instance);
  };
  return next(0);
}
