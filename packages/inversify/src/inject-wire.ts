import { type TypeWire, TypeWireError } from "@anywire/core";
import {
  injectionKeyOf,
  type PlainKey,
  type WireParameterDecorator,
  type WirePropertyDecorator,
} from "@anywire/core/adapter";

// Importing Inversify's `inject` would load Inversify for everyone. So this writes what `inject`
// writes, in the format of 6 and in that of 7 and 8; each major reads only its own.

interface Metadata {
  getOwnMetadata?<T>(name: string, target: object): T | undefined;
  defineMetadata(name: string, value: unknown, target: object): void;
}

/** A constructor parameter by its index, or a property by its name. */
type Member = number | string | symbol;

interface Injection7 {
  readonly kind: number;
  /** Whether `@injectable` guessed it from the parameter's type. */
  readonly isFromTypescriptParamType?: boolean;
}

const CLASS_METADATA = "@inversifyjs/core/classMetadataReflectKey";
const UNFINISHED_COUNT = "@inversifyjs/core/pendingClassMetadataCountReflectKey";
const SINGLE_INJECTION = 1;
/** The kind of a member that has been given `@named` or `@optional`, but no key yet. */
const UNFINISHED = 32;

const metadata = Reflect as unknown as Metadata;

/** Injections that were declared before Inversify had loaded reflect-metadata. */
const postponed: (() => void)[] = [];

/** `@inject` for a wire. A parameter or property that its value does not fit does not compile. */
export function injectWire<T>(
  wire: TypeWire<T>,
): WireParameterDecorator<T> & WirePropertyDecorator<T> {
  const key = injectionKeyOf(wire);
  const decorate = (
    target: object,
    property: string | symbol | undefined,
    index?: unknown,
  ): void => {
    const isParameter = typeof index === "number";
    if (isParameter !== (typeof target === "function" && property === undefined)) {
      refuseMember("it decorates a constructor's parameter or an instance's property.");
    }
    const Class = isParameter ? target : target.constructor;
    const member = isParameter ? index : (property as Member);
    postponed.push(() => {
      declareFor6(Class, member, key);
      declareFor7(Class, member, key);
    });
    if (metadata.getOwnMetadata) declareInjections();
  };
  return decorate as WireParameterDecorator<T> & WirePropertyDecorator<T>;
}

export function declareInjections(): void {
  while (postponed.length) postponed.shift()?.();
}

function refuseMember(advice: string): never {
  throw new TypeWireError("InvalidWire", ["injectWire"], advice);
}

function ownMetadata<T>(name: string, Class: object, initial: T): T {
  const value = metadata.getOwnMetadata?.<T>(name, Class) ?? initial;
  metadata.defineMetadata(name, value, Class);
  return value;
}

function declareFor6(Class: object, member: Member, key: PlainKey): void {
  const name = typeof member === "number" ? "inversify:tagged" : "inversify:tagged_props";
  const members = ownMetadata<Record<Member, { key: unknown; value: unknown }[]>>(name, Class, {});
  const tags = Object.hasOwn(members, member) ? (members[member] ?? []) : [];
  if (tags.some((tag) => tag.key === "inject")) refuseMember("a member takes one injection.");
  members[member] = [...tags, { key: "inject", value: key }];
}

function declareFor7(Class: object, member: Member, key: PlainKey): void {
  const { constructorArguments, properties } = ownMetadata(CLASS_METADATA, Class, {
    constructorArguments: [] as Injection7[],
    lifecycle: { postConstructMethodNames: new Set(), preDestroyMethodNames: new Set() },
    properties: new Map<Member, Injection7>(),
    scope: undefined,
  });
  const known = typeof member === "number" ? constructorArguments[member] : properties.get(member);
  if (known?.kind === UNFINISHED) {
    metadata.defineMetadata(UNFINISHED_COUNT, ownMetadata(UNFINISHED_COUNT, Class, 1) - 1, Class);
  } else if (known && !known.isFromTypescriptParamType) {
    refuseMember("a member takes one injection.");
  }
  const injection = {
    name: undefined,
    optional: false,
    tags: new Map(),
    ...known,
    kind: SINGLE_INJECTION,
    value: key,
  };
  if (typeof member === "number") constructorArguments[member] = injection;
  else properties.set(member, injection);
}
