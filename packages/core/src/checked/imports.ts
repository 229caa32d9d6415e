// What a wire's type keeps of its imports, and what `withImports` makes of that.
import type { InferWireType, WireImport } from "../index.js";
import type { External } from "./derive.js";
import type { Import, RequirementsOf, SelfOf, WithFacts } from "./facts.js";

/** The names of an object of imports, or the positions of a tuple as strings. */
type KeysOf<I> = I extends readonly unknown[] ? keyof I & `${number}` : keyof I;

/** One fact for each import. */
export type Described<I, Key = KeysOf<I>> = Key extends keyof I ? DescribedAt<Key, I[Key]> : never;

type DescribedAt<Key, W, Value = InferWireType<W>, Requires = RequirementsOf<W>> =
  SelfOf<W> extends External
    ? Import<Key, Value, Requires, true>
    : Import<Key, Value, Requires, false>;

/** Something for each of those facts that `Inherited` takes for the import. */
export type Imported<Facts> =
  Facts extends Import<unknown, unknown, infer Requires, infer IsExternal>
    ? WithFacts<Requires, never, IsExternal extends true ? External : unknown>
    : never;

/** The same imports, with those of `New` in their places. */
export type Replaced<Imports, New, Key = Described<New>["at"]> = unknown extends Imports
  ? Described<New>
  : Imports extends Import<infer At, infer Value>
    ? At extends Key | TextOf<Key>
      ? DescribedAt<At, New[keyof New & (At | NumberOf<At>)], Value>
      : Imports
    : never;

type TextOf<Key> = Key extends number ? `${Key}` : never;
type NumberOf<Key> = Key extends `${infer Position extends number}` ? Position : never;

/** `New`, if each of its members is one of `Imports` and fits it. */
export type Replacements<Imports, New> = unknown extends Imports
  ? New & ({ readonly [name: string | number]: WireImport } | readonly WireImport[])
  : {
      readonly [Key in keyof New]: Wanted<
        Extract<Imports, { at: Key | TextOf<Key> }>,
        Key,
        New[Key]
      >;
    };

type Wanted<Fact, Key, Given> = [Fact] extends [never]
  ? `InvalidWire: the wire has no import '${Key & (string | number)}'.`
  : [Given] extends [WireImport<(Fact & Import)["value"]>]
    ? Given
    : `InvalidWire: what replaces '${Key & (string | number)}' has the wrong type.`;

/** The members of an object or a tuple. */
export type Members<I> = I extends readonly unknown[] ? I[number] : I[keyof I];
