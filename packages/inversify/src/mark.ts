import type { WireScope } from "@anywire/core";
import {
  labelOf,
  type NativeLookup,
  type PlainKey,
  type PortedKey,
  type Provide,
  placeWire,
} from "@anywire/core/adapter";
import { type Blueprint, KIND } from "./blueprint.js";
import { isBound } from "./lookups.js";
import type { Query } from "./query.js";
import {
  type ContainerView,
  MARK,
  type Marked,
  type NativeBinding,
  nearestBindings,
  type Spot,
  type ToWireMark,
  VIEW,
  type Viewed,
} from "./view.js";

/** Marks the function of a binding that `toWire` makes, so that an adapter can find its wire. */
export function marked<F extends object>(create: F, blueprint: Blueprint): F {
  const mark: ToWireMark = {
    blueprint,
    makeKnown(view, within) {
      const key = new OneBindingKey(view, mark, within);
      return placeWire(view.handle, blueprint.wire, key, () => key.vacate());
    },
  };
  (create as Marked)[MARK] = mark;
  return create;
}

/** The key of one marked binding, among whatever else is bound to its own key. */
class OneBindingKey implements PortedKey<object> {
  readonly kind = KIND;
  readonly name: string;
  readonly query: Query;
  /** Where the binding stood, once it has been removed for the engine. */
  private spot: Spot | undefined;
  /** What the engine has registered in its place, here or in a child. */
  private replacements: WeakSet<Provide<object>> | undefined;

  constructor(
    private readonly owner: ContainerView,
    private readonly mark: ToWireMark,
    readonly within: PlainKey,
  ) {
    this.name = labelOf(within);
    this.query = { serviceIdentifier: within };
  }

  private get binding(): NativeBinding | undefined {
    const { owner, mark } = this;
    return owner.bindingsOf(this.within).find((each) => owner.markOf(each) === mark);
  }

  private replacementIn(view: ContainerView): NativeBinding | undefined {
    const isReplacement = (binding: NativeBinding): boolean =>
      !!this.replacements?.has(view.providerOf(binding) as Provide<object>);
    return nearestBindings(view, this.within).find(isReplacement);
  }

  has(asked: Viewed<ContainerView>): boolean {
    const view = asked[VIEW] as ContainerView;
    return !!(this.binding ?? this.replacementIn(view)) || isBound(view, this.query);
  }

  get(asked: Viewed<ContainerView>, _key: unknown, lookup: NativeLookup): unknown {
    const { owner, query } = this;
    const view = asked[VIEW] as ContainerView;
    const binding = this.replacementIn(view) ?? this.binding;
    // Where the plain key means this binding, asking for that sees a child's override too.
    const isPlain =
      !binding || (owner.bindingsOf(this.within).length === 1 && owner.answers(binding, query));
    return view.resolve(this, lookup, isPlain ? undefined : binding);
  }

  register(
    container: Viewed<ContainerView>,
    _key: unknown,
    provide: Provide<object>,
    scope: WireScope,
  ): () => void {
    const view = container[VIEW] as ContainerView;
    (this.replacements ??= new WeakSet()).add(provide);
    const spot =
      view === this.owner ? this.spot : { index: 0, binding: this.binding ?? this.spot?.binding };
    return view.add(this.query, provide, scope, spot);
  }

  vacate(): void {
    const { owner, binding } = this;
    if (!binding) return;
    this.spot = { binding, index: owner.bindingsOf(this.within).indexOf(binding) };
    // The engine is removing its own binding, so there is nothing for it to forget.
    owner.knownMarks?.delete(this.mark);
    owner.unbind(binding);
  }
}
