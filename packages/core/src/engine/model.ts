import type { Recipe, TypeData, WireData } from "../wire/recipe.js";
import type { NativeKey, WireScope } from "../wire/types.js";
import type { InstanceCache } from "./instance-cache.js";

// The engine's state is plain data, worked on by functions, so that the ESM and CommonJS copies of
// one version can act on each other's containers. No other version reads it. The build shortens the
// field names that ../../tsup.config.ts lists.

/** What a wire's `scope` option says. In the engine, "scope" always means a {@link Scope}. */
export type Lifetime = WireScope;

/** A container, or a child of one. */
export interface Scope {
  parent: Scope | undefined;
  tree: Tree;
  /** Absent in the built-in container. */
  host: Host | undefined;
  /** While `closing`, what is built can be read, and only creations under way may build more. */
  state: "open" | "closing" | "closed";
  /** Set once it has been asked to close, while it is still open. It is `waiting` for its work. */
  shutdown?: "asked" | "waiting";
  /** Set by `shutdownSignalOf`. */
  signal?: AbortSignal;
  /** The label of the first of its instances that was rolled back, after which none may commit. */
  rolledBack?: string;
  /** Set by `commit`: settles when the latest one has ended. */
  committing?: Promise<unknown>;
  /** Each binding, under its id and under each of its native keys. */
  bindings: Map<NativeKey, Binding> | undefined;
  /** For each label that was not found: the most alike here, since a search reads them all. */
  hints: Map<string, string | undefined> | undefined;
  /** Whether a scope below has ever had bindings, which may hide one that is made here later. */
  isOverridden: boolean;
  /** The instances of `scoped` bindings. */
  scoped: InstanceCache | undefined;
  /** What closing must attend to, oldest first: instances, claims, and children with either. */
  held: Set<Held> | undefined;
  /** The tree's revision at the last change that may have made instances here stale. */
  changedAt: number;
  /** The tree's revision when stale instances were last dropped. */
  checkedAt: number;
  /** Whether `compile` may generate code for its bindings. */
  isCompiled?: boolean;
  /** Set by `lock`: throws. */
  refuseChange?: (label: string) => never;
  /** They wrap the creations and disposals in and below this scope. */
  interceptors?: Set<Interceptor> | undefined;
  /** Wrap each singleton's creation in and below this scope, each under its framework's name. */
  isolators?: Map<string, Interceptor>;
  /** Set with either of those: calls the ones that apply. */
  intercept: Interceptor | undefined;
  /** Set by `lazy`: takes instances oldest first, and moves those that are needed for longer. */
  reorder?: (instances: readonly Instance[]) => Instance[];
  /** Set on a root, as is `failures`, and kept if that is given a parent. */
  numberOfPathsToPrint?: number | undefined;
  /** Failures of disposal, here or below, that had no caller to go to. Its `dispose()` reports them. */
  failures?: Failure[];
}

export type Held = Instance | Claim | Scope;

/** Something that must hear of a scope's closing, or that keeps the scope open until it is released. */
export interface Claim {
  readonly scope: Scope;
  /** Names it if a deadline gives up on it. */
  readonly label: string;
  /**
   * Called when `closing`, its scope or an ancestor, is asked to close, and again when that is
   * waiting. A promise that it gives is waited for, and settles only after the claim is released.
   */
  notify(closing: Scope, step: Scope["shutdown"]): Promise<unknown> | undefined;
}

/**
 * What a container and all its scopes have in common. A scope can move to another tree, so this has
 * only what may be lost then. All else belongs to a scope or an instance.
 */
export interface Tree {
  /** The root's bindings by their types' serial numbers, which is quicker than hashing a symbol. */
  readonly bySerial: (Binding | undefined)[];
  /** Goes up at each change that can make an instance stale. */
  revision: number;
  /** The creation whose creator is on the stack. Lookups that it makes without its context need it. */
  running: Instance | CompiledRun | undefined;
  /** Set by `compile`: takes the place of `resolve` where a call has found its binding. */
  enter?: (binding: Binding, from: Frame) => unknown;
}

/** Stands for the running creation in generated code, which makes a frame only when asked. */
export interface CompiledRun {
  frame(): Instance | undefined;
}

/** Wraps the creation of an instance or, if it has `ended`, the call of its disposer. */
export type Interceptor = (instance: Instance, proceed: (instance: Instance) => unknown) => unknown;

export interface Failure {
  /** Names the wire and says what happened. */
  readonly line: string;
  readonly error: unknown;
}

/** The engine's side of a native container. */
export interface Host {
  /** Whether the host hears of every native change, so that a key need not be asked about. */
  readonly hearsChanges: boolean;
  /** Absent in a scope from `createScope` until native code is reached. */
  readonly container: object | undefined;
  portFor(key: NativeKey): {
    placedWires?(container: object, key: NativeKey): readonly { readonly type: TypeData }[];
  };
  /** Whether the container has keys of this form. */
  accepts(key: NativeKey): boolean;
  /** Whether the container decides what this key stands for. */
  answers(key: NativeKey): boolean;
  /** With `implicit`, a class that the container would construct unasked counts as bound. */
  has(key: NativeKey, implicit?: boolean, from?: Frame): boolean;
  /** The key that the container must be asked for in a lookup of `id`, if it has a say. */
  keyToAsk(id: NativeKey, found: Binding | undefined): NativeKey | undefined;
  ask(key: NativeKey, from: Frame, type: TypeData, asIs?: boolean): unknown;
  /** With `mayWait`, the host may put registrations off until `commit`. */
  register(binding: Binding, mayWait?: boolean): void;
  commit?(): void;
  unregister(key: NativeKey, nativeToo: boolean): void;
  /** Whether an ancestor may have been given an adapter since the last `relocate`. */
  mayHaveMoved(): boolean;
  /** Finds the parent scope again. */
  relocate(): void;
  /** Opens a closed scope again, if its container is still in use. */
  reopen(): void;
  /** Gives a scope from `createScope` a host of its own. */
  attachChild(child: Scope): void;
}

/** A wire, applied to a scope. */
export interface Binding {
  readonly id: NativeKey;
  /** Its type's serial number, by which an `InstanceCache` finds its instance. */
  readonly serial: number;
  /** Empty for a step that paths leave out. */
  readonly label: string;
  readonly wire: WireData;
  readonly recipe: Recipe;
  readonly lifetime: Lifetime;
  /** Whether it has a hook that closing must call. */
  readonly needsClosing: boolean;
  readonly owner: Scope;
  /** The first is the one that a lookup by type follows. */
  keys: readonly NativeKey[];
  /**
   * Why it is here: applied, imported, imported and standing for another binding of its key, or
   * placed in a native container that creates it.
   */
  boundAs: "applied" | "imported" | "stand-in" | "placed";
  /**
   * Whether every lookup of its id or keys, in or below its owner, ends here. It turns false for
   * good once anything replaces or overrides it anywhere; lookups then search for what they need.
   */
  isUncontested: boolean;
  /** The binding last found for each import. It counts only while that one is uncontested. */
  imports: (Binding | undefined)[];
  singleton: Instance | undefined;
  /** The singleton, while it is built and the binding is uncontested: all that most lookups read. */
  ready: Instance | undefined;
  /** Set by `compile`; `false` if the binding is left to the engine. */
  compiled: Compiled | false | undefined;
}

/** What a lookup of `id` found. Whoever made the lookup is stale once it would find another. */
export interface Finding {
  readonly id: NativeKey;
  readonly binding: Binding | undefined;
}

export type Use = Instance | Finding;

/** One step of a lookup. The frames from a call down to a creation make its path. */
export type Frame = Call | Instance;

interface FrameBase {
  readonly scope: Scope;
  parent: Frame | undefined;
  /** How many wires deep it is. */
  readonly depth: number;
  /** Where the lookups made here are recorded, unless nothing that is kept depends on them. */
  uses: Use[] | undefined;
  /** The instances that it found pending. */
  waiting: Instance[] | undefined;
}

/** A call of `get` or `getSync`, or one by a native container, which may or may not await. */
export interface Call extends FrameBase {
  readonly binding: undefined;
  mode: "async" | "sync" | "native";
  /** On the first call of a lookup: its `request` instances, and the revision they were checked at. */
  requests?: { readonly cache: InstanceCache; checkedAt: number };
  /** For a lookup through `lazy` by an instance that is built: that instance's binding. */
  lazyImporter?: Binding;
  /** For a native call: the port's own record of what the container was resolving. */
  nativeRequest?: unknown;
  /** For a native call: what holds its `request` instances, if the container decides that. */
  nativeLookup?: RequestHolder;
}

/** A binding's creation as generated code, which goes at most `height` such functions deep. */
export interface Compiled {
  readonly create: (run: object, depth: number, uses: Use[] | undefined) => unknown;
  readonly height: number;
}

export type RequestHolder = Partial<Pick<Call, "requests">>;

/** One value of a binding, from the start of its creation to the end of its disposal. */
export interface Instance extends FrameBase {
  readonly binding: Binding;
  /** `building` while its code is on the stack; `ended` once it has failed or is being disposed. */
  state: "building" | "pending" | "built" | "ended";
  /** A `Pending` until it is built. A transient's value is kept only if it must be closed. */
  value: unknown;
  /** Set once it has had to wait: the lookups other than its parent that wait for it. */
  joiners: Frame[] | undefined;
  /** Whether later lookups may no longer have it. */
  isDropped: boolean;
  /** Made when first needed, since few instances have any of it. */
  extras: Extras | undefined;
}

export interface Extras {
  /** Set by `signalOf`: the signal, and what aborts it. */
  signal?: AbortSignal;
  abort?: () => void;
  /** Set by `lazy`. */
  reached?: Reached;
  /** Set once that hook has started: a promise until it has finished. */
  stop?: Promise<void> | true;
  /** A commit takes this place too, which is why an instance has only one outcome. */
  rollback?: Promise<void> | true;
  dispose?: Promise<void> | true;
  /** For one that is new at each use: the instance that looked it up, and keeps it. */
  holder?: Instance;
  /** Whether its asking for itself has hit the depth limit. */
  isRunaway?: boolean;
}

/** What an instance looked up after it was built. It keeps none of them alive. */
export interface Reached {
  readonly seen: WeakSet<Instance>;
  /** Those that it must close before. */
  needed: WeakRef<Instance>[];
  /** The tree's revision when dropped ones were last taken out. */
  checkedAt: number;
}
