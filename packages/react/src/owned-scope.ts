import type { WireContainer, Wiring } from "@anywire/core";
import { lifeOf } from "@anywire/core/adapter";
import type { Root } from "./react-internals.js";
import { shared } from "./shared.js";
import { whenIdle } from "./timer.js";

/** How long a scope that no commit has claimed stays open, once nothing uses it. */
export const PATIENCE_MS = 300_000;

const owned = shared("scopes.1", () => new WeakMap<object, OwnedScope>());

/** A scope that a `WireScope` opened, and what is using it. */
export class OwnedScope {
  readonly scope: WireContainer;
  isOpen = true;
  /** Told of each pending lookup that a new scope in its place would have to start again. */
  onLookup: ((settled: Promise<void>) => void) | undefined;
  /** This one, and those that the `WireScope`s above it opened. */
  private readonly line: readonly OwnedScope[];
  private provided: Set<OwnedScope> | undefined;
  private effects = 0;
  private lookups = 0;
  private startTimer: (() => () => void) | undefined;
  private stopTimer: (() => void) | undefined;

  static of(context: object): OwnedScope | undefined {
    return owned.get(context);
  }

  constructor(parent: WireContainer, wires: Wiring) {
    this.scope = parent.createScope(wires);
    this.line = [this, ...(owned.get(parent)?.line ?? [])];
    owned.set(this.scope, this);
  }

  /** Lists it among the scopes of the provider under which it was last rendered. */
  listIn(provided: Set<OwnedScope>): void {
    this.provided?.delete(this);
    this.provided = provided.add(this);
  }

  /** Closes it once it has had no lookup pending for `ms`, and then calls `onExpiry`. */
  expireAfter(ms: number, root: Root | undefined, onExpiry: () => void): void {
    this.startTimer = () =>
      whenIdle(root, ms, () => {
        this.close();
        onExpiry();
      });
    this.restartTimer();
  }

  cancelExpiry(): void {
    this.startTimer = undefined;
    this.restartTimer();
  }

  followLookup(settled: Promise<void>): void {
    let isOwnCreation = false;
    for (const each of this.line) {
      // A scope holds its pending creations. If none does, the wait is for a singleton above.
      isOwnCreation ||= lifeOf(each.scope).hasInstances;
      if (isOwnCreation) each.onLookup?.(settled);
      each.countLookups(1);
      void settled.then(() => each.countLookups(-1));
    }
  }

  /**
   * For an effect: puts off closing until the function that this gives is called. A component that
   * Suspense has hidden keeps its effects, and with them the instances of its last commit.
   */
  holdForEffect(): () => void {
    for (const each of this.line) each.effects++;
    return () => {
      // By the next microtask, the component's other effects have been cleaned up too.
      for (const each of this.line)
        if (--each.effects === 0 && !each.isOpen) queueMicrotask(() => each.dispose());
    };
  }

  close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.provided?.delete(this);
    this.cancelExpiry();
    if (!this.effects) this.dispose();
  }

  private countLookups(change: number): void {
    this.lookups += change;
    this.restartTimer();
  }

  private restartTimer(): void {
    this.stopTimer?.();
    this.stopTimer = this.lookups ? undefined : this.startTimer?.();
  }

  /** There is no caller to tell of a failure. */
  private dispose(): void {
    this.scope.dispose().catch((error) => console.error("A <WireScope> failed to close:", error));
  }
}

export function closeAll(scopes: Iterable<OwnedScope>): void {
  for (const scope of [...scopes].reverse()) scope.close();
}
