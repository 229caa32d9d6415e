import type { WireContainer } from "@anywire/core";
import { lifeOf } from "@anywire/core/adapter";
import { currentCallers, LONGEST_TIMER, outsideFrames } from "@anywire/work";
import { refuse } from "./arguments.js";
import type { Lease } from "./parent.js";

interface Entry<Key> {
  readonly key: Key;
  readonly opening: Promise<WireContainer>;
  scope?: WireContainer;
  leases: number;
  idleTimer?: NodeJS.Timeout;
  eviction?: Eviction;
}

interface Eviction {
  /** Called when the last lease has ended. */
  readonly close: () => void;
  readonly closed: Promise<void>;
  /** Whether a caller of `evict` will be told of a failure. */
  isAwaited: boolean;
}

/** The scopes of a pool, and who is using each. */
export class PooledScopes<Key> {
  /** The one that was used longest ago comes first. */
  private readonly current = new Map<Key, Entry<Key>>();
  /** Those that are evicted, and have not closed yet. */
  private readonly leaving = new Set<Entry<Key>>();

  constructor(
    private readonly open: (key: Key) => Promise<WireContainer>,
    private readonly max: number,
    private readonly idleTimeout: number,
  ) {}

  async lease(key: Key): Promise<Lease> {
    // All requests that lack a header would otherwise share one tenant.
    if (key === undefined || key === null) refuse("scopePoolOf", `the key is ${key}. Give a key.`);
    const known = this.current.get(key);
    // Its user may have disposed it.
    if (known?.scope && !lifeOf(known.scope).isOpen) this.retire(known);
    const entry = this.current.get(key) ?? this.add(key);
    entry.leases++;
    clearTimeout(entry.idleTimer);
    this.touch(entry);
    try {
      entry.scope = await entry.opening;
    } catch (error) {
      this.retire(entry);
      this.release(entry);
      throw error;
    }
    // Only now, so that a key that is refused costs no other its scope.
    this.trim(entry);
    return { container: entry.scope, release: () => this.release(entry) };
  }

  async evict(key: Key): Promise<void> {
    const known = this.current.get(key);
    if (known) this.retire(known);
    const isCallers = ({ scope }: Entry<Key>): boolean =>
      !!scope && currentCallers().some((work) => lifeOf(work.scope).isWithin(scope));
    const awaited = [...this.leaving].filter((it) => Object.is(it.key, key) && !isCallers(it));
    const evictions = awaited.flatMap(({ eviction }) => eviction ?? []);
    for (const eviction of evictions) eviction.isAwaited = true;
    await Promise.all(evictions.map(({ closed }) => closed));
  }

  private add(key: Key): Entry<Key> {
    // The scope outlives the request that happens to need it first.
    const entry = { key, opening: outsideFrames(() => this.open(key)), leases: 0 };
    this.current.set(key, entry);
    return entry;
  }

  private touch(entry: Entry<Key>): void {
    this.current.delete(entry.key);
    this.current.set(entry.key, entry);
  }

  private release(entry: Entry<Key>): void {
    if (--entry.leases > 0) return;
    if (entry.eviction) {
      entry.eviction.close();
      return;
    }
    this.touch(entry);
    if (this.idleTimeout > LONGEST_TIMER) return;
    const retire = (): void => this.retire(entry);
    entry.idleTimer = outsideFrames(() => setTimeout(retire, this.idleTimeout).unref());
  }

  /** Evicts idle scopes ahead of busy ones, whose resources eviction would not free yet. */
  private trim(kept: Entry<Key>): void {
    if (this.current.size <= this.max) return;
    const open = [...this.current.values()].filter(({ scope }) => scope);
    const others = open.filter((entry) => entry !== kept);
    others.sort((a, b) => Math.sign(a.leases) - Math.sign(b.leases));
    for (const entry of others.slice(0, Math.max(0, open.length - this.max))) this.retire(entry);
  }

  private retire(entry: Entry<Key>): void {
    if (entry.eviction) return;
    this.current.delete(entry.key);
    this.leaving.add(entry);
    clearTimeout(entry.idleTimer);
    let close = (): void => {};
    const unused = new Promise<void>((resolve) => {
      close = resolve;
    });
    const closed = outsideFrames(() =>
      unused.then(() => entry.scope?.dispose()).finally(() => this.leaving.delete(entry)),
    );
    const eviction = (entry.eviction = { close, closed, isAwaited: false });
    closed.catch((error) => {
      if (!eviction.isAwaited) console.error("Anywire could not close a pool's scope:", error);
    });
    if (!entry.leases) close();
  }
}
