import type { Recipe, WireData } from "../wire/recipe.js";
import type { AnyTypeSymbol, NativeKey, ResolutionContext, WireScope } from "../wire/types.js";

// The engine's state is plain data, worked on by functions, so that a helper from one copy of the
// library can act on a container from another.

/** A container, or a scope within one. */
export interface Scope {
  parent: Scope | undefined;
  /** Shared with the scopes made from this one. */
  tree: Tree;
  /** Absent in the built-in container. */
  host: Host | undefined;
  /** Each binding, under its id and under each of its native keys. */
  bindings: Map<NativeKey, Binding> | undefined;
  scoped: Map<Binding, Instance> | undefined;
  /** A root's built singletons that were asked for again, by symbol: the shortest way to them. */
  ready: Record<symbol, unknown> | undefined;
  /** What closing must attend to: creations in flight, disposables, and children with either. */
  held: Set<Instance | Scope> | undefined;
  /** The tick of the last change that may have made instances here stale. */
  changedAt: number;
  /** The tick at which stale instances were last dropped. */
  checkedAt: number;
  closed: boolean;
}

export interface Tree {
  numberOfPathsToPrint: number | undefined;
  /** Disposal failures that had no caller to go to. The root's `dispose()` reports them. */
  readonly failures: unknown[];
}

/** The engine's side of a native container. */
export interface Host {
  /** Whether the container has keys of this form. */
  accepts(key: NativeKey): boolean;
  /** Whether the container decides what this key stands for. */
  answers(key: NativeKey): boolean;
  /** With `implicit`, a class that the container would construct unasked counts as bound. */
  has(key: NativeKey, implicit?: boolean): boolean;
  ask(key: NativeKey, from: Frame): unknown;
  /** With `mayWait`, the host may put registrations off until `commit`. */
  register(binding: Binding, mayWait?: boolean): void;
  commit?(): void;
  unregister(key: NativeKey, nativeToo: boolean): void;
  /** Finds the parent scope again, since an ancestor may have been given an adapter. */
  relocate(): void;
  /** Opens a closed scope again, if its container is still in use. */
  reopen(): void;
  adopt(child: Scope): void;
}

/** A wire, applied to a scope. */
export interface Binding {
  readonly id: NativeKey;
  /** Empty for a step that paths leave out. */
  readonly label: string;
  readonly wire: WireData;
  readonly recipe: Recipe;
  readonly lifetime: WireScope;
  readonly owner: Scope;
  /** The first is the one that a lookup by type follows. */
  keys: readonly NativeKey[];
  /** Why it is here: applied, imported, or imported and standing for another binding of its key. */
  origin: "applied" | "imported" | "stand-in";
  /** Creations that have not succeeded. While there are none, a lookup cannot be part of a cycle. */
  active: number;
  singleton: Instance | undefined;
  /** The binding of each import, as the owner saw it at the tick `importsAt`. */
  imports: readonly (Binding | undefined)[] | undefined;
  importsAt: number;
  /** A transient's creation from those imports. */
  link: LinkedCreation | undefined;
}

export type LinkedCreation = (from: Frame) => unknown;

/** What a lookup of `id` found. Whoever made the lookup is stale once it would find another. */
export interface Use {
  readonly id: NativeKey;
  readonly binding: Binding | undefined;
  readonly dropped?: boolean;
  readonly uses?: readonly Use[];
}

/** A value that the engine keeps track of, because it is shared, pending or disposable. */
export interface Instance extends Use {
  readonly binding: Binding;
  readonly scope: Scope;
  readonly uses: Use[];
  /** A promise while in flight. */
  value: unknown;
  /** Set while in flight. */
  frame: Frame | undefined;
  /** Whether later lookups may have it. */
  shared: boolean;
  dropped?: boolean;
  /** Set once its disposer has started; a promise if that is asynchronous. */
  closing?: Promise<void> | true;
}

/** One step of a lookup: a creation or, with no binding, a call of `get` or `getSync`. */
export interface Frame extends ResolutionContext {
  readonly scope: Scope;
  readonly binding: Binding | undefined;
  /** Cleared on success, so that a kept context does not retain the scope that asked first. */
  parent: Frame | undefined;
  /** Where the lookups made here are recorded: the `uses` of the nearest tracked instance. */
  uses: Use[] | undefined;
  readonly depth: number;
  done: boolean;
  /** What it found in flight. */
  waiting: Instance[] | undefined;
  /** Set while in flight: the lookups other than its parent that wait for it. */
  joiners?: Frame[];
  /** True for a `getSync`; false for a call by native code, which may or may not await. */
  sync: boolean | undefined;
  /** On the first frame of a lookup: its `request` instances. */
  requests?: Map<Binding, Instance>;
  /** The tick at which those were last checked. */
  requestsAt?: number;
  peek(type: AnyTypeSymbol): unknown;
}
