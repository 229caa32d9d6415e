import type { ResolutionContext, WireContainer, Wiring } from "@anywire/core";
import { type Attempt, followsUpdate, repeats } from "./attempt.js";
import { closeScope, openScope } from "./close-scope.js";
import { LoopGuard } from "./loop-guard.js";
import type { Session } from "./session.js";
import { later } from "./timer.js";
import { warnOfUnstableWires } from "./warn.js";
import { changeBetween, type WiringRecord } from "./wiring-change.js";

/** How long a scope waits for a commit to claim it, after the last render that used it. */
const LEASE_MS = 3000;
const LEASE_DELAYS = 10;
/** How long the keeper of a component that never mounted outlives its last scope. */
const MEMORY_MS = 60_000;

/** A scope, with what it was made from. */
export interface Opened {
  readonly scope: WireContainer;
  readonly parent: WireContainer;
  readonly leaseMs: number;
  wiring: WiringRecord;
  /** The last render that used it, until one is committed. */
  attempt?: Attempt;
  /** To end a loop, the children wait until this scope's wires have been committed. */
  holdsChildren: boolean;
  cancelLease?: () => void;
}

/** By place: the keepers of the `WireScope`s that React has rendered, but not yet mounted. */
const unmounted = new WeakMap<Session, Map<string, ScopeKeeper>>();

/** The scopes of one `WireScope`: the committed one, and those that other renders have opened. */
export class ScopeKeeper {
  private readonly open = new Set<Opened>();
  private readonly guard = new LoopGuard();
  private committed: Opened | undefined;
  /** The scope of the last render that has not been committed. It may have been closed since. */
  private attempted: Opened | undefined;
  private settlementsSeen = 0;

  private constructor(
    private readonly session: Session,
    private readonly path: string,
  ) {}

  /** The keeper that an earlier attempt to mount at this place left, or a new one. */
  static at(session: Session, path: string): ScopeKeeper {
    const keepers = unmounted.get(session) ?? new Map<string, ScopeKeeper>();
    const keeper = keepers.get(path) ?? new ScopeKeeper(session, path);
    unmounted.set(session, keepers.set(path, keeper));
    return keeper;
  }

  /** The committed scope, if it is open and was made from these wires or their equals. */
  committedFor(parent: WireContainer, wires: Wiring): Opened | undefined {
    const { committed } = this;
    return committed && this.isOpen(committed) && fits(committed, parent, wires)
      ? committed
      : undefined;
  }

  /** The scope for a render with other wires. It is closed unless a commit claims it in time. */
  attempt(attempt: Attempt): Opened {
    const { parent, wiring } = attempt;
    const known = [...this.open].find(
      (each) =>
        each.attempt && (fits(each, parent, wiring.wires) || repeats(each.attempt, attempt)),
    );
    const { settlements } = this.session;
    const isRetry = settlements > this.settlementsSeen && this.session.hasJustSettled();
    const last = this.attempted?.attempt;
    const isUpdate = !!last && followsUpdate(last, attempt);
    if (isUpdate || (known && isRetry)) this.guard.clear();
    const opened = known ?? this.openFor(attempt, isRetry, isUpdate);
    opened.wiring = wiring;
    opened.attempt = attempt;
    this.attempted = opened;
    this.settlementsSeen = settlements;

    this.lease(opened);
    return opened;
  }

  commit(opened: Opened): void {
    // In a hidden <Activity>, the effect that calls `closeReplaced` does not run.
    if (this.committed && this.isOpen(this.committed)) this.lease(this.committed);
    opened.cancelLease?.();
    opened.attempt = undefined;
    opened.holdsChildren = false;
    this.committed = opened;
    this.attempted = undefined;
    this.guard.clear();
    this.leavePlace();
  }

  isOpen(opened: Opened): boolean {
    return this.open.has(opened);
  }

  /** Closes the scopes that commits have left behind. A newer render may be using `attempted`. */
  closeReplaced(): void {
    this.closeWhere((opened) => opened !== this.committed && opened !== this.attempted);
  }

  closeWhere(isDone: (opened: Opened) => boolean): void {
    for (const opened of this.open) if (isDone(opened)) this.close(opened);
  }

  private openFor({ parent, wiring }: Attempt, isRetry: boolean, isUpdate: boolean): Opened {
    const { attempted } = this;
    const previous = attempted ?? this.committed;
    const change = previous && changeBetween(previous.wiring, wiring.wires);
    if (attempted && change && change.difference !== "none" && !isUpdate) {
      this.guard.noteChange(change.difference, isRetry);
    }
    const holdsChildren = this.guard.isLooping;
    if (change && (holdsChildren || change.difference === "function")) {
      warnOfUnstableWires(change.wires, change.difference);
    }
    // A retry that came too late waits for something slower than the lease.
    const isLate = attempted && change?.difference === "none";
    const leaseMs = isLate ? attempted.leaseMs * 2 : LEASE_MS;
    const scope = openScope(parent, wiring.wires);
    const opened = { scope, parent, wiring, leaseMs, holdsChildren };
    this.open.add(opened);
    return opened;
  }

  private lease(opened: Opened): void {
    opened.cancelLease?.();
    opened.cancelLease = this.session.whenAtRest(opened.leaseMs, LEASE_DELAYS, () =>
      this.close(opened),
    );
  }

  private close(opened: Opened): void {
    opened.cancelLease?.();
    this.open.delete(opened);
    closeScope(opened.scope);
    if (!this.committed) later(MEMORY_MS, () => this.open.size || this.leavePlace());
  }

  private leavePlace(): void {
    const keepers = unmounted.get(this.session);
    if (keepers?.get(this.path) === this) keepers.delete(this.path);
  }
}

function fits(opened: Opened, parent: WireContainer, wires: Wiring): boolean {
  return (
    opened.parent === parent &&
    (opened.wiring.wires === wires || changeBetween(opened.wiring, wires).difference === "none")
  );
}

/** Closes the scopes directly below `parent` of the `WireScope`s that never mounted. */
export function closeUnclaimedScopes(session: Session, parent: ResolutionContext): void {
  for (const keeper of unmounted.get(session)?.values() ?? []) {
    keeper.closeWhere((opened) => opened.parent === parent);
  }
}
