import type { WireContainer } from "@anywire/core";
import type { Provision } from "./contexts.js";
import { FlickerGuard } from "./flicker-guard.js";
import { LoopGuard } from "./loop-guard.js";
import { OwnedScope, PATIENCE_MS } from "./owned-scope.js";
import type { Position, Whereabouts } from "./react-internals.js";
import { type Asked, Origin } from "./sameness.js";
import type { Session } from "./session.js";
import { warnOfFlicker, warnOfLoop, warnOfNewFunction } from "./warn.js";

/** React can have several renders of one component waiting: an update, a transition, a retry. */
const ATTEMPTS_KEPT = 4;

/** A scope, with what it was made from. */
export interface Opened {
  readonly owned: OwnedScope;
  readonly origin: Origin;
  /** The component, mounted or not, that last rendered with it. */
  user: Whereabouts;
}

/** The scopes of one `WireScope`: the committed one, and those that other renders have opened. */
export class ScopeKeeper {
  /** Whether its passive effects are mounted, which they are not in a hidden `<Activity>`. */
  hasEffects = false;
  readonly flicker: FlickerGuard;
  private committed: Opened | undefined;
  /** The one that was rendered last comes last. */
  private attempts: Opened[] = [];
  private readonly superseded: OwnedScope[] = [];
  private patience = PATIENCE_MS;
  private leaveSlot: (() => void) | undefined;

  private constructor(
    private readonly session: Session,
    private guard: LoopGuard,
    /** Whether earlier attempts to mount it cannot be found, so that any render may be a retry. */
    private isLost: boolean,
  ) {
    this.flicker = new FlickerGuard(session.root);
  }

  /** The keeper that an earlier attempt to mount in this slot left, or a new one. */
  static at(session: Session, parent: WireContainer, position: Position | undefined): ScopeKeeper {
    if (!position) {
      const guard = session.guards.get(parent) ?? new LoopGuard(session.root);
      session.guards.set(parent, guard);
      return new ScopeKeeper(session, guard, true);
    }
    const { slot, root } = position;
    const keepers = session.keepers.get(parent) ?? new Map<string, ScopeKeeper>();
    const keeper = keepers.get(slot) ?? new ScopeKeeper(session, new LoopGuard(root), false);
    session.keepers.set(parent, keepers.set(slot, keeper));
    keeper.leaveSlot = () => keepers.get(slot) === keeper && keepers.delete(slot);
    return keeper;
  }

  /** The scope for one render. Unless it is the committed one, it waits for a commit to claim it. */
  scopeFor(asked: Asked, user: Whereabouts, { scopes }: Provision): Opened {
    const serves = ({ owned, origin }: Opened): boolean => owned.isOpen && origin.isSame(asked);
    if (this.committed && serves(this.committed)) return this.committed;

    // What React has removed, with the Suspense boundary above it, will never be retried.
    const removed = this.attempts.filter((it) => it.user.isRemoved());
    for (const { owned } of removed) owned.close();
    if (removed.length) this.guard.clear();
    this.attempts = this.attempts.filter(({ owned }) => owned.isOpen);

    const earlier = this.attempts.findLast(serves);
    if (earlier) this.guard.noteSameScope();
    const opened = earlier ?? this.open(asked, user);
    opened.user = user;
    this.attempts = [...this.attempts.filter((it) => it !== opened), opened];
    for (const { owned } of this.attempts.splice(0, this.attempts.length - ATTEMPTS_KEPT))
      owned.close();
    opened.owned.listIn(scopes);
    opened.owned.expireAfter(this.patience, this.session.root, () => this.onExpiry());
    return opened;
  }

  /** To end a loop, the children wait until a scope has been committed without them. */
  holdsChildren(opened: Opened): boolean {
    return opened !== this.committed && this.guard.isLooping;
  }

  commit(opened: Opened): void {
    const { committed, attempts } = this;
    for (const other of [committed, ...attempts])
      if (other && other !== opened) this.superseded.push(other.owned);
    if (committed && !this.hasEffects) queueMicrotask(() => this.closeSuperseded());
    opened.owned.cancelExpiry();
    opened.owned.onLookup = undefined;
    this.committed = opened;
    this.attempts = [];
    this.leaveSlot?.();
    this.guard.clear();
    // The old one may be shared, and still hears of the superseded scopes' lookups.
    this.guard = new LoopGuard(this.session.root);
    this.isLost = false;
    this.patience = PATIENCE_MS;
  }

  closeSuperseded(): void {
    for (const owned of this.superseded.splice(0)) owned.close();
  }

  close(): void {
    this.closeSuperseded();
    for (const opened of [this.committed, ...this.attempts]) opened?.owned.close();
  }

  private open(asked: Asked, user: Whereabouts): Opened {
    const { guard } = this;
    const attempt = this.attempts.at(-1);
    const change = (attempt ?? this.committed)?.origin.changeTo(asked);
    // Below a new parent, the loop is that of a `WireScope` above.
    if (attempt ? change : this.isLost)
      guard.noteNewScope(change?.difference ?? "none", !!this.committed);
    if (this.committed) this.flicker.noteNewScope(change?.difference);
    if (this.flicker.isLooping && change) warnOfFlicker(change.wires);
    else if (guard.isLooping) warnOfLoop(change?.wires ?? []);
    else if (change?.difference === "function" && !asked.deps) warnOfNewFunction(change.wires);
    const owned = new OwnedScope(asked.parent, asked.wires);
    owned.onLookup = (settled) => guard.followLookup(settled);
    return { owned, origin: new Origin(asked), user };
  }

  /** If the render was only slow, its retry must get further than it did. */
  private onExpiry(): void {
    this.attempts = this.attempts.filter(({ owned }) => owned.isOpen);
    if (this.attempts.length || this.isLost) return;
    this.patience = this.patience * 2;
    this.guard.clear();
  }
}
