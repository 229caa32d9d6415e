import type { NativeKey } from "@anywire/core";
import { type Query, queryOf, type Tag } from "../query.js";
import { type Binding7, type Constraints, type Container7, servicesOf } from "./internals.js";

// A wire's native imports are planned apart from the lookup that reached the wire. For a constraint
// on parents or ancestors to hold across that, it is shown the injections that led there.

/** On a probe's key: the injection that it stands for, or `null` if it stands for none. */
export const STANDS_FOR: unique symbol = Symbol.for("anywire.inversify.ancestry.1");

/** An injection and those above it. Equal chains are one object, so that their plans are cached. */
export class Injection implements Constraints {
  private below: Map<NativeKey, Injection> | undefined;

  constructor(
    readonly serviceIdentifier: unknown,
    readonly name: Tag | undefined,
    readonly tags: Map<Tag, unknown>,
    private readonly parent: Injection | undefined,
  ) {}

  static of({ serviceIdentifier, name, tags = [] }: Query, parent?: Injection): Injection {
    const tagMap = new Map(tags.map(({ key, value }) => [key, value]));
    return new Injection(serviceIdentifier, name, tagMap, parent);
  }

  /** Reading the ancestors also tells the planner not to share the plan with other parents. */
  static copyOf(constraints: Constraints | undefined): Injection | undefined {
    const seen = throughProbes(constraints);
    if (!seen || seen instanceof Injection) return seen;
    const parent = Injection.copyOf(seen.getAncestor());
    return new Injection(seen.serviceIdentifier, seen.name, seen.tags, parent);
  }

  getAncestor(): Injection | undefined {
    return this.parent;
  }

  child(key: NativeKey): Injection {
    return remembered((this.below ??= new Map()), key, () => Injection.of(queryOf(key), this));
  }
}

export function remembered<K, V>(
  map: Pick<Map<K, V>, "has" | "get"> & { set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as V;
}

function throughProbes(constraints: Constraints | undefined): Constraints | undefined {
  if (!constraints || constraints instanceof Injection) return constraints;
  const { serviceIdentifier, name, tags } = constraints;
  const standsFor = (serviceIdentifier as { [STANDS_FOR]?: Injection | null })?.[STANDS_FOR];
  if (standsFor !== undefined) return standsFor ?? undefined;
  return {
    serviceIdentifier,
    name,
    tags,
    getAncestor: () => throughProbes(constraints.getAncestor()),
  };
}

const SEES_THROUGH: unique symbol = Symbol.for("anywire.inversify.constraint.1");

/** Makes a binding's constraint see what a probe stands for. */
export function showAncestry(binding: Binding7): void {
  const { isSatisfiedBy } = binding;
  if (SEES_THROUGH in isSatisfiedBy) return;
  const constraint = (constraints: Constraints): boolean =>
    isSatisfiedBy.call(binding, throughProbes(constraints) as Constraints);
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
  if (!localConstraints.has(Container))
    localConstraints.set(Container, sampleConstraints(new Container()));
  return !localConstraints.get(Container)?.has(String(isSatisfiedBy));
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
