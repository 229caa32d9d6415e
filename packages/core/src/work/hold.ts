import type { Claim, Scope } from "../engine/model.js";
import { assertOpen, hold, release } from "../engine/scope.js";

/** How a hold takes part in the closing of its scope. */
export interface HoldOptions {
  /** Names it in an error, if a deadline gives up on it. */
  readonly label: string;
  /** Whether closing waits for it before any `stop`, as for a server, and not after them. */
  readonly comesFirst?: boolean;
  /** Called when its scope, or an ancestor, is asked to close. It may be called more than once. */
  onAsked?(): void;
  /** Called when closing starts to wait for it. `isOwn` is false if an ancestor is closing. */
  onAwaited?(isOwn: boolean): void;
}

/** Keeps a scope, and so its ancestors, from closing until it is released. */
export class Hold implements Claim {
  declare readonly scope: Scope;
  declare readonly options: HoldOptions;
  /** Whether it began while a shutdown was already waiting, and so is no reason to take more. */
  declare readonly isLate: boolean;
  /** Made only if closing has to wait. */
  private released: Promise<void> | undefined;
  private resolve: (() => void) | undefined;

  constructor(scope: Scope, options: HoldOptions, isLate: boolean = !!waitingAbove(scope)) {
    assertOpen(scope, options.label);
    this.scope = scope;
    this.options = options;
    this.isLate = isLate;
    hold(scope, this);
  }

  get label(): string {
    return this.options.label;
  }

  notify(closing: Scope, step: Scope["shutdown"]): Promise<void> | undefined {
    const { scope, options } = this;
    options.onAsked?.();
    if (!scope.held?.has(this) || (step === "asked" && !options.comesFirst)) return;
    this.released ??= new Promise((resolve) => {
      this.resolve = resolve;
    });
    options.onAwaited?.(closing === scope);
    return this.released;
  }

  release(): void {
    release(this.scope, this);
    this.resolve?.();
  }
}

/** The nearest scope, from this one up, whose closing is waiting for work. */
export function waitingAbove(scope: Scope | undefined): Scope | undefined {
  while (scope && scope.shutdown !== "waiting") scope = scope.parent;
  return scope;
}
