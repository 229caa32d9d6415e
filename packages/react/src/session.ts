import type { LoopGuard } from "./loop-guard.js";
import type { Root } from "./react-internals.js";
import type { Reading } from "./reading.js";
import type { ScopeKeeper } from "./scope-keeper.js";

/** What outlives a discarded render. There is one for each React root, or each server render. */
export class Session {
  /** By container and wire: the readings that made a component suspend or throw, until it commits. */
  readonly waiting: WeakMap<object, Map<symbol, Reading>> = new WeakMap();
  readonly pending: Set<Reading> = new Set();
  /** By parent and slot: the keepers of the `WireScope`s that have been rendered, but not mounted. */
  readonly keepers: WeakMap<object, Map<string, ScopeKeeper>> = new WeakMap();
  /** By parent: the one guard of all the `WireScope`s whose position is unknown. */
  readonly guards: WeakMap<object, LoopGuard> = new WeakMap();

  /** `root` is absent on a server, and where React's fields cannot be read. */
  constructor(readonly root?: Root) {}
}

const sessions = new WeakMap<object, Session>();

/** Without its root, the renders of one container share a session. */
export function sessionOf(root: Root | undefined, container: object): Session {
  const session = sessions.get(root ?? container) ?? new Session(root);
  sessions.set(root ?? container, session);
  return session;
}
