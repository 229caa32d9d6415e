import type { Instance, Interceptor, Scope } from "../engine/model.js";
import { lineageOf } from "../engine/scope.js";

/** Has an interceptor wrap the creations and disposals in and below a scope, until it is removed. */
export function addInterceptor(scope: Scope, interceptor: Interceptor): () => void {
  const interceptors = (scope.interceptors ??= new Set()).add(interceptor);
  const { tree } = scope;
  tree.intercept = callInterceptors;
  tree.observers = (tree.observers ?? 0) + 1;
  return () => {
    if (interceptors.delete(interceptor)) (tree.observers as number)--;
  };
}

export function callInterceptors(
  instance: Instance,
  proceed: (instance: Instance) => unknown,
): unknown {
  const { isolate, observers } = instance.scope.tree;
  const isIsolated = instance.binding.lifetime === "singleton" && instance.state === "building";
  if (!observers && !isIsolated) return proceed(instance);
  const all = lineageOf(instance.scope).flatMap(({ interceptors }) => [...(interceptors ?? [])]);
  if (isolate && isIsolated) all.unshift(isolate);
  const next = (at: number): unknown => {
    const interceptor = all[at];
    return interceptor ? interceptor(instance, () => next(at + 1)) : proceed(instance);
  };
  return next(0);
}
