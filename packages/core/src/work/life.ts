import { stopping } from "../engine/disposal.js";
import type { Shutdown } from "../engine/hooks.js";
import { abort } from "../engine/instance.js";
import type { Instance, Scope } from "../engine/model.js";
import { claimsIn, heldBy, heldIn, lineageOf, stateOf } from "../engine/scope.js";
import { report, runSteps } from "../engine/steps.js";
import { scopeOf } from "../scope-of.js";
import type { WireContainer } from "../wire/types.js";
import { awaitsOutcome } from "./commit.js";
import { Hold, type HoldOptions, waitingAbove } from "./hold.js";
import { isAskedToClose } from "./shutdown-signal.js";

export type { HoldOptions };

/** What the code that runs requests or jobs needs of a scope, beyond `keepOpen` and `commit`. */
export interface ScopeLife {
  /** Keeps the scope open, as `keepOpen` does, until it is released. */
  hold(options: HoldOptions): { release(): void };
  /** Aborts the signals of the creations that are under way in and below it. */
  abortCreations(): void;
  /** Runs the `stop` hooks, as `stopWires` does, but waits for no work. */
  stop(): Promise<void>;
  /** Whether it is `other`, or a scope below that. */
  isWithin(other: WireContainer): boolean;
  /** Whether it has not begun to dispose. */
  readonly isOpen: boolean;
  /** Whether it, or one above it, has been asked to close. */
  readonly isAskedToClose: boolean;
  /** Whether `commit` has anything to do, if only to fail. */
  readonly needsCommit: boolean;
  /** The label of the first of its instances that was rolled back. */
  readonly rolledBack: string | undefined;
  /** Whether it has built anything that must be closed. */
  readonly hasInstances: boolean;
  /** Whether any work holds it, or a scope below it, open. */
  readonly hasWork: boolean;
  /** Whether a shutdown now waits only for work that began after it, and more could keep it waiting. */
  readonly isFinishing: boolean;
}

/** A view of a scope for an integration with a framework. */
export function lifeOf(container: WireContainer): ScopeLife {
  return new Life(scopeOf(container, "lifeOf"));
}

class Life implements ScopeLife {
  constructor(private readonly scope: Scope) {}

  hold(options: HoldOptions): Hold {
    return new Hold(this.scope, options);
  }

  abortCreations(): void {
    for (const instance of heldIn(this.scope)) if (instance.state === "pending") abort(instance);
  }

  async stop(): Promise<void> {
    const shutdown: Shutdown = { failures: [] };
    await runSteps(stopping(this.scope, shutdown));
    report(shutdown.failures);
  }

  isWithin(other: WireContainer): boolean {
    return lineageOf(this.scope).includes(scopeOf(other, "isWithin"));
  }

  get isOpen(): boolean {
    return stateOf(this.scope) === "open";
  }

  get isAskedToClose(): boolean {
    return isAskedToClose(this.scope);
  }

  get needsCommit(): boolean {
    const { rolledBack, held } = this.scope;
    if (rolledBack !== undefined) return true;
    // One whose commit is under way may yet fail.
    const isDue = (instance: Instance): boolean =>
      awaitsOutcome(instance) || typeof instance.extras?.rollback === "object";
    return !!held?.size && heldBy(this.scope).some(isDue);
  }

  get rolledBack(): string | undefined {
    return this.scope.rolledBack;
  }

  get hasInstances(): boolean {
    return heldBy(this.scope).length > 0;
  }

  get hasWork(): boolean {
    return holdsIn(this.scope).some(({ options }) => !options.comesFirst);
  }

  get isFinishing(): boolean {
    const waiting = waitingAbove(this.scope);
    return !!waiting && holdsIn(waiting).every(({ isLate }) => isLate);
  }
}

/** Not by `instanceof`, since a hold may be from the other of the package's two builds. */
function holdsIn(scope: Scope): Hold[] {
  return claimsIn(scope).filter((claim): claim is Hold => "release" in claim);
}
