import type { Blueprint } from "./blueprint.js";
import { whenSettled } from "./thenable.js";

type Activation = (context: never, value: unknown) => unknown;
type Deactivation = (value: unknown) => unknown;

/** What follows `toDynamicValue`, in any major. */
export interface ScopeSyntax {
  inSingletonScope(): unknown;
  inTransientScope(): unknown;
  inRequestScope(): unknown;
  onActivation(handler: Activation): unknown;
  onDeactivation(handler: Deactivation): unknown;
}

export type InScope = `in${"Singleton" | "Transient" | "Request"}Scope`;

/** Handlers that a binding needs for its wire's sake. */
export interface OwnHandlers {
  readonly activate?: Activation;
  readonly close?: Blueprint["close"];
  /** Whether `close` runs before the application's deactivation handler, or else after it. */
  closesFirst?(): boolean;
}

/**
 * Inversify deactivates what its activation handlers returned. Where that is nothing like what the
 * wire made, the wire closes its own value instead.
 */
export function closingOwnValue(blueprint: Blueprint): Blueprint {
  const { create, close } = blueprint;
  if (!close) return blueprint;
  // Snapshots and merges copy a binding, and each copy may have an instance.
  const made = new WeakSet<object>();
  let latest: unknown;
  const note = (value: unknown): unknown => {
    made.add(Object(value));
    return (latest = value);
  };
  return {
    ...blueprint,
    create: (values, asker) => whenSettled(create(values, asker), note),
    // Inversify 7 takes any result but `undefined` for a promise.
    close: (value) =>
      whenSettled(
        close(made.has(value as object) || isLike(latest, value) ? value : latest),
        () => {},
      ),
  };
}

/** Whether `value` has one of the methods of `original`, as a wrapper or a fake of it does. */
function isLike(original: unknown, value: unknown): boolean {
  const isMethod = (name: string): boolean =>
    !(name in Object.prototype) && typeof Object(value)[name] === "function";
  for (let each = Object(original); each; each = Object.getPrototypeOf(each)) {
    if (Object.getOwnPropertyNames(each).some(isMethod)) return true;
  }
  return false;
}

/** Finishes a binding's declaration, and returns the syntax for the application to go on with. */
export function declare(
  syntax: Partial<ScopeSyntax> | undefined,
  inScope: InScope | undefined,
  own: OwnHandlers,
): unknown {
  // A test's stub may give little or nothing.
  if (!syntax) return syntax;
  if (inScope) syntax[inScope]?.();
  if (own.activate) syntax.onActivation?.(own.activate);
  try {
    if (own.close) syntax.onDeactivation?.(own.close);
  } catch {
    // The default scope is not the singleton's. `@preDestroy` is ignored there too.
  }
  return own.activate || own.close ? keeping(syntax, own) : syntax;
}

/** A binding has room for one handler of each kind, so the application's are joined to ours. */
function keeping(syntax: object, own: OwnHandlers): object {
  const { activate, close } = own;
  const joined = (name: string | symbol, handler: unknown): unknown => {
    if (name === "onActivation" && activate) {
      return (context: never, value: unknown) =>
        whenSettled(activate(context, value), (made) => (handler as Activation)(context, made));
    }
    if (name === "onDeactivation" && close) {
      return (value: unknown) => {
        const [first, second] = own.closesFirst?.() ? [close, handler] : [handler, close];
        return whenSettled((first as Deactivation)(value), () => (second as Deactivation)(value));
      };
    }
    return handler;
  };
  return new Proxy(syntax, {
    get(target, name) {
      const member = Reflect.get(target, name);
      if (typeof member !== "function" || !/^(on|when)/.test(String(name))) {
        return typeof member === "function" ? member.bind(target) : member;
      }
      return (first: unknown, ...rest: unknown[]) =>
        keeping(member.call(target, joined(name, first), ...rest), own);
    },
  });
}
