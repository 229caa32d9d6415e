import { type AnyTypeWire, type ResolutionContext, TypeWireError } from "@anywire/core";
import { type TrackedLookup, trackLookup } from "@anywire/core/adapter";
import { isContainer } from "./contexts.js";
import { Failure, NO_STREAK, type Streak } from "./failure.js";
import { OwnedScope } from "./owned-scope.js";
import type { Session } from "./session.js";

/** One lookup of a wire for a component. */
export class Reading {
  instance: unknown;
  failure: Failure | undefined;
  /** Present while the lookup is pending. It never rejects. */
  settled: Promise<void> | undefined;
  readonly isCurrent: () => boolean;
  private readonly id: symbol;

  constructor(
    private readonly session: Session,
    private readonly context: ResolutionContext,
    wire: AnyTypeWire,
    streak: Streak,
  ) {
    const lookup = isContainer(context) ? trackLookup(context, wire) : lookUpIn(context, wire);
    this.id = wire.type.symbol;
    this.isCurrent = () => lookup.isCurrent();
    if (lookup.status === "ready") this.instance = lookup.result;
    else if (lookup.status === "failed")
      this.failure = new Failure(inReactsTerms(lookup.result), session, streak);
    else if (lookup.boxed) this.settled = this.follow(lookup.boxed, streak);
    if (this.settled) OwnedScope.of(context)?.followLookup(this.settled);
  }

  /** The reading that an earlier attempt to render left, or a new one. */
  static of(session: Session, context: ResolutionContext, wire: AnyTypeWire): Reading {
    const waiting = session.waiting.get(context);
    const earlier = waiting?.get(wire?.type?.symbol);
    if (earlier?.serves(context, wire)) return earlier;

    const reading = new Reading(session, context, wire, earlier?.failure?.streakNow() ?? NO_STREAK);
    if (!reading.settled && !reading.failure) waiting?.delete(reading.id);
    else session.waiting.set(context, (waiting ?? new Map()).set(reading.id, reading));
    return reading;
  }

  /** Whether it may be given to a component that asks `context` for `wire`. */
  serves(context: ResolutionContext, wire: AnyTypeWire): boolean {
    return (
      this.context === context &&
      this.id === wire?.type?.symbol &&
      this.isCurrent() &&
      !this.failure?.isOver()
    );
  }

  /** Takes a committed reading out of waiting, so that a later component gets its own transient. */
  claim(): void {
    const waiting = this.session.waiting.get(this.context);
    if (waiting?.get(this.id) === this) waiting.delete(this.id);
  }

  private async follow(boxed: Promise<readonly [unknown]>, streak: Streak): Promise<void> {
    this.session.pending.add(this);
    try {
      [this.instance] = await boxed.finally(() => this.session.pending.delete(this));
    } catch (error) {
      this.failure = new Failure(inReactsTerms(error), this.session, streak);
    }
    this.settled = undefined;
  }
}

/** The core advises `createScope`, whose scope a component would never close. */
function inReactsTerms(error: unknown): unknown {
  const needsScope = error instanceof TypeWireError && error.message.endsWith("createScope().");
  const advice = "it is scoped. Put a <WireScope> above this component.";
  return needsScope ? new TypeWireError(error.reason, error.path, advice) : error;
}

/** A context of the application's own has only `get` and `getSync`, and reports no changes. */
function lookUpIn(context: ResolutionContext, wire: AnyTypeWire): TrackedLookup {
  const isCurrent = (): boolean => true;
  try {
    return { status: "ready", result: wire.getInstanceSync(context), isCurrent };
  } catch {
    const result = Promise.resolve(wire.getInstance(context));
    return { status: "pending", result, boxed: result.then((it) => [it]), isCurrent };
  }
}
