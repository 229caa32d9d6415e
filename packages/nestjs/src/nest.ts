import type { ApplicationConfig, ContextId, ModulesContainer } from "@nestjs/core";

// How this package reads Nest's container, and the one way in which it steps in. See `internals.ts`.

export type NestModule = ModulesContainer extends Map<string, infer M> ? M : never;

/** Nest's record of one provider, controller, enhancer or middleware. */
export type Wrapper = NonNullable<ReturnType<NestModule["providers"]["get"]>>;

export interface NestContainer {
  readonly applicationConfig: ApplicationConfig;
  readonly contextOptions?: { readonly instrument?: object };
  getModules(): ModulesContainer;
  registerRequestProvider(request: unknown, contextId: ContextId): void;
}

/** A module's collections of wrappers, other than its providers. */
export const CONSUMERS = ["controllers", "injectables", "middlewares"] as const;

export function wrappersOf(module: NestModule): Wrapper[] {
  const wrappers: Wrapper[] = [];
  // `forEach` also visits the providers that `unlist` hides.
  for (const name of ["providers", ...CONSUMERS] as const)
    module[name].forEach((wrapper) => void wrappers.push(wrapper as Wrapper));
  return wrappers;
}

/** The instances of a provider on which Nest calls life-cycle hooks. */
export function instancesOf(wrapper: Wrapper): unknown[] {
  if (wrapper.isAlias || !wrapper.isDependencyTreeStatic()) return [];
  return wrapper.isTransient
    ? wrapper.getStaticTransientInstances().map((host) => host?.instance)
    : [wrapper.instance];
}

/** The provider that a member of `module` is given for a token. */
export function providerSeenFrom(module: NestModule, token: unknown): Wrapper | undefined {
  const own = module.providers.get(token as symbol);
  if (own) return own;
  const visited = new Set<NestModule>();
  const search = (modules: Iterable<NestModule>): Wrapper | undefined => {
    for (const each of modules) {
      if (!each || visited.has(each)) continue;
      visited.add(each);
      const found =
        (each.exports.has(token as symbol) && each.providers.get(token as symbol)) ||
        search([...each.imports].filter((inner) => each.exports.has(inner?.metatype)));
      if (found) return found;
    }
  };
  return search(module.imports);
}

/** Makes a method of `target` call `replacement`, which is given the method that it replaces. */
export function around<Args extends unknown[], Self = object>(
  target: object,
  name: string,
  replacement: (
    original: (this: Self, ...args: Args) => unknown,
    self: Self,
    args: Args,
  ) => unknown,
): void {
  const original = Reflect.get(target, name);
  Reflect.set(target, name, function (this: Self, ...args: Args) {
    return replacement(original, this, args);
  });
}
