import type { NativeKey } from "@anywire/core";
import { type Query, queryOf, type Tag } from "../../query.js";
import { remembered } from "../../remembered.js";
import {
  type Binding7,
  type Constraints,
  type Container7,
  servicesOf,
  tagsOf,
} from "../internals.js";

// A wire's native imports are planned apart from the lookup that reached the wire. For a constraint
// on parents or ancestors to hold across that, it is shown the injections that led there.

const STANDS_FOR: unique symbol = Symbol.for("anywire.inversify.ancestry.1");

/** Has constraints see `injection` in place of a special key or, for `null`, nothing from there up. */
export function standingFor<T extends { serviceIdentifier: object | PropertyKey }>(
  injection: Constraints | null | undefined,
  keyed: T,
): T {
  Object.assign(keyed.serviceIdentifier, { [STANDS_FOR]: injection });
  return keyed;
}

/** An injection and those above it. Equal chains are one object, so that their plans are cached. */
export class Injection implements Constraints {
  private below: Map<NativeKey, Injection> | undefined;

  constructor(
    readonly serviceIdentifier: unknown,
    readonly name: Tag | undefined,
    readonly tags: Map<Tag, unknown>,
    private readonly parent: Constraints | undefined,
  ) {}

  static of(query: Query, parent?: Injection): Injection {
    return new Injection(query.serviceIdentifier, query.name, tagsOf(query), parent);
  }

  /** It shares the ancestors, since a copy at each step would make a cycle's deep plan fill the heap. */
  static seenIn(constraints: Constraints): Injection {
    const seen = throughSpecialKeys(constraints) as Constraints;
    // Reading them tells the planner not to share the plan with other parents.
    for (let above = seen.getAncestor(); above; ) above = above.getAncestor();
    return new Injection(seen.serviceIdentifier, seen.name, seen.tags, seen.getAncestor());
  }

  getAncestor(): Constraints | undefined {
    return this.parent;
  }

  child(key: NativeKey): Injection {
    return remembered((this.below ??= new Map()), key, () => Injection.of(queryOf(key), this));
  }
}

function throughSpecialKeys(constraints: Constraints | undefined): Constraints | undefined {
  if (!constraints || constraints instanceof Injection) return constraints;
  const { serviceIdentifier, name, tags } = constraints;
  const standsFor = (serviceIdentifier as { [STANDS_FOR]?: Constraints | null })?.[STANDS_FOR];
  if (standsFor !== undefined) return standsFor ?? undefined;
  return {
    serviceIdentifier,
    name,
    tags,
    getAncestor: () => throughSpecialKeys(constraints.getAncestor()),
  };
}

const SEES_THROUGH: unique symbol = Symbol.for("anywire.inversify.constraint.1");

/** Makes a binding's constraint see what special keys stand for, while `isNeeded` says so. */
export function showAncestry(binding: Binding7, isNeeded: () => boolean): void {
  const { isSatisfiedBy } = binding;
  if (SEES_THROUGH in isSatisfiedBy) return;
  const constraint = (constraints: Constraints): boolean =>
    isSatisfiedBy.call(
      binding,
      isNeeded() ? (throughSpecialKeys(constraints) as Constraints) : constraints,
    );
  binding.isSatisfiedBy = Object.assign(constraint, { [SEES_THROUGH]: true });
}

interface WhenSyntax {
  whenNamed(name: Tag): unknown;
  whenTagged(tag: Tag, value: unknown): unknown;
  whenDefault(): unknown;
}

/** For each copy of Inversify: the source text of its constraints that look at one injection. */
const localConstraints = new WeakMap<object, Set<string>>();

/** Whether a constraint may read ancestors. Any but Inversify's own plain ones is taken to. */
export function mayReadAncestors(
  { isSatisfiedBy }: Binding7,
  Container: new () => Container7,
): boolean {
  const local = remembered(localConstraints, Container, () => sampleConstraints(new Container()));
  // An engine that hides source text gives the samples the same. All then take the slower way.
  return local.size < 3 || !local.has(String(isSatisfiedBy));
}

function sampleConstraints(container: Container7): Set<string> {
  const bind = (): WhenSyntax =>
    (
      container.bind("sample" as never) as { toConstantValue(value: 0): WhenSyntax }
    ).toConstantValue(0);
  bind();
  bind().whenNamed("");
  bind().whenTagged("", "");
  bind().whenDefault();
  const samples = servicesOf(container).bindingService.get("sample") ?? [];
  return new Set([...samples].map(({ isSatisfiedBy }) => String(isSatisfiedBy)));
}
