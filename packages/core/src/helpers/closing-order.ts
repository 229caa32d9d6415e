import type { Instance, Reached, Scope, Use } from "../engine/model.js";

// What an instance was built from is older than it, so newest first is dependents first. What it
// looks up through `lazy`, afterwards or without waiting, may be newer, and is put right here.

/** Records that a built instance looked these up. Where one of them needs it in turn, that wins. */
export function noteReached(importer: Instance, uses: readonly Use[]): void {
  const instance = importer.extras?.holder ?? importer;
  const all = new Set(uses);
  for (const use of all) {
    if ("id" in use || use.scope !== instance.scope) continue;
    const { lifetime } = use.binding;
    if (lifetime !== "singleton" && lifetime !== "scoped" && !use.binding.needsClosing) {
      // Nothing else keeps what such a `request` instance used.
      if (lifetime === "request") for (const inner of use.uses ?? []) all.add(inner);
      // These are new each time and would pile up, so they point at the importer instead.
      (use.extras ??= {}).holder = instance;
      continue;
    }
    closeInOrderOfNeed(instance.scope);
    const reached = reachedBy(instance);
    if (reached.seen.has(use)) continue;
    reached.seen.add(use);
    if (!withNeedsFirst([use]).has(instance)) reached.needed.push(new WeakRef(use));
  }
}

/** Has a scope order its instances by what they use, and no longer by their age alone. */
export function closeInOrderOfNeed(scope: Scope): void {
  scope.reorder = inOrderOfNeed;
}

/** An instance's record, without what has been closed and dropped since the wiring last changed. */
function reachedBy(instance: Instance): Reached {
  const { revision } = instance.scope.tree;
  const extras = (instance.extras ??= {});
  const reached = (extras.reached ??= { seen: new WeakSet(), needed: [], checkedAt: revision });
  if (reached.checkedAt !== revision) {
    reached.needed = reached.needed.filter((it) => mayBeNeeded(it.deref()));
    reached.checkedAt = revision;
  }
  return reached;
}

function mayBeNeeded(instance: Instance | undefined): boolean {
  return !!instance && (!instance.isDropped || !!instance.scope.held?.has(instance));
}

/**
 * Moves what was reached ahead of what reached it, among instances that come oldest first. Lookups
 * that a creator did not wait for can make a loop, whose members keep the order of their ages.
 */
function inOrderOfNeed(instances: readonly Instance[]): Instance[] {
  const ordered = [...withNeedsFirst(instances)];
  const users = new Map(ordered.map((instance): [Instance, Instance[]] => [instance, []]));
  for (const user of ordered) for (const need of needsOf(user)) users.get(need)?.push(user);

  // From the end, a user that has no place yet must be in a loop with what it uses.
  const places = new Map<Instance, number>();
  for (const [place, last] of [...ordered.entries()].reverse()) {
    const loop = new Set([last]);
    for (const member of loop) {
      if (places.has(member)) continue;
      places.set(member, place);
      for (const user of users.get(member) ?? []) loop.add(user);
    }
  }
  return [...instances].sort((a, b) => (places.get(a) as number) - (places.get(b) as number));
}

/** What an instance has used in its own scope. */
function needsOf({ scope, uses = [], extras }: Instance): Instance[] {
  const reached = extras?.reached?.needed.flatMap((it) => it.deref() ?? []) ?? [];
  return ([...uses, ...reached] as Instance[]).filter((use) => use.scope === scope);
}

/** The instances and all that they need in their own scopes, each after what it needs. */
function withNeedsFirst(instances: readonly Instance[]): Set<Instance> {
  const entered = new Set<Use>();
  const ordered = new Set<Instance>();
  // No recursion, since instances that were built one by one can make a chain of any length.
  const stack = [...instances].reverse();
  for (let top = stack.pop(); top; top = stack.pop()) {
    if (entered.has(top)) {
      ordered.add(top);
      continue;
    }
    entered.add(top);
    stack.push(top);
    for (const need of needsOf(top).reverse()) if (!entered.has(need)) stack.push(need);
  }
  return ordered;
}
