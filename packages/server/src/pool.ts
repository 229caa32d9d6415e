import type { AnyApp, WireContainer, Wiring } from "@anywire/core";
import { admitJob, checkedDuration, settingsOf, Work } from "@anywire/work";
import { checkFunction, refuse } from "./arguments.js";
import { preparedContainer } from "./current-scope.js";
import type { WorkOptions } from "./options.js";
import { LEASE, type Lease, type ScopeChooser } from "./parent.js";
import { PooledScopes } from "./pooled-scopes.js";

const UNCOMMITTED =
  "Anywire does not commit the work of pool.use, since all the work for a key shares its scope. Call runInScope(scope, ...) inside it.";

/** What `scopePoolOf` takes. */
export interface ScopePoolOptions extends WorkOptions {
  /** How many keys may have a scope. Beyond that, the one unused for longest is evicted. */
  max?: number;
  /** After how many milliseconds without work a scope is evicted. Never, unless given. */
  idleTimeout?: number;
}

/** One long-lived scope for each key, such as a tenant. */
export interface ScopePool<Key> {
  /** Gives the key's scope to `work`, and keeps it open and current until `work` has finished. */
  use<T>(key: Key, work: (scope: WireContainer) => T | PromiseLike<T>): Promise<T>;
  /**
   * Has new work for the key get a new scope. The old one closes when its last work ends. The promise
   * waits for that, unless it is that very work that calls this.
   */
  evict(key: Key): Promise<void>;
  /** For `scopeMiddleware` or `scopedHandler`: opens each request's scope below that of its key. */
  by<Request = { readonly headers: Record<string, string | string[] | undefined> }>(
    keyOf: (request: Request) => Key | PromiseLike<Key>,
  ): ScopeChooser<Request>;
}

/** Keeps a scope of `parent` for each key, with the wires that `wiresFor` gives for that key. */
export function scopePoolOf<Key = string>(
  parent: WireContainer | AnyApp,
  wiresFor: (key: Key) => Wiring | undefined | PromiseLike<Wiring | undefined>,
  options: ScopePoolOptions = {},
): ScopePool<Key> {
  const container = preparedContainer("scopePoolOf", parent);
  checkFunction("scopePoolOf", "wiresFor", wiresFor);
  const { max = Infinity, idleTimeout = Infinity } = options;
  if (max !== Infinity && !(Number.isInteger(max) && max >= 1)) {
    refuse("scopePoolOf", "give max as a whole number, 1 or more.");
  }
  checkedDuration("scopePoolOf", "idleTimeout", idleTimeout);
  const settings = settingsOf("scopePoolOf", options);
  const open = async (key: Key): Promise<WireContainer> =>
    container.createScope(await wiresFor(key));
  const scopes = new PooledScopes(open, max, idleTimeout);
  let hasWarned = false;

  return {
    async use(key, work) {
      checkFunction("pool.use", "the second argument, after the key", work);
      admitJob(container, "pool.use");
      // Opening the key's scope is part of the work, so a shutdown waits for that too.
      const opening = new Work(container, "pool.use", settings);
      let lease: Lease | undefined;
      let job: Work | undefined;
      try {
        lease = await scopes.lease(key);
        const { container: scope } = lease;
        job = new Work(scope, "pool.use", settings);
        opening.finish();
        const result = await job.run(async () => work(scope));
        if (!hasWarned && job.life.needsCommit) {
          hasWarned = true;
          settings.log(UNCOMMITTED);
        }
        return result;
      } finally {
        opening.finish();
        job?.finish();
        lease?.release();
      }
    },
    evict: (key) => scopes.evict(key),
    by(keyOf) {
      checkFunction("pool.by", "its argument", keyOf);
      return { [LEASE]: async (request) => scopes.lease(await keyOf(request)) };
    },
  };
}
