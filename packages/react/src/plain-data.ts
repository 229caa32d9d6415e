import { isValidElement, type ReactElement } from "react";

/** What one object of plain data directly holds. */
export type Contents = ReadonlyMap<unknown, unknown>;

/** What plain data consists of. An instance of any other class may hold more than can be seen. */
export function contentsOf(value: unknown): Contents | undefined {
  if (!isObject(value)) return;
  if (isValidElement(value)) return contentsOfElement(value);
  if (ArrayBuffer.isView(value)) {
    return contentsOfBytes(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  }
  switch (Object.getPrototypeOf(value)) {
    case null:
    case Object.prototype:
    case Array.prototype:
      return new Map(Reflect.ownKeys(value).map((key) => [key, memberOf(value, key)]));
    case Date.prototype:
      return new Map([[0, (value as Date).getTime()]]);
    case Map.prototype:
      return new Map([...(value as Map<unknown, unknown>)].flat().entries());
    case Set.prototype:
      return new Map([...(value as Set<unknown>)].entries());
    case ArrayBuffer.prototype:
      return contentsOfBytes(new Uint8Array(value as ArrayBuffer));
  }
}

/** A getter counts as a function of its object. Running it could throw, or start work. */
function memberOf(object: object, key: PropertyKey): unknown {
  const getter = Object.getOwnPropertyDescriptor(object, key)?.get;
  return getter ? standInFor(object, key) : Reflect.get(object, key);
}

const standIns = new WeakMap<object, Map<PropertyKey, () => void>>();

function standInFor(object: object, key: PropertyKey): () => void {
  const own = standIns.get(object) ?? new Map();
  if (!own.has(key))
    standIns.set(
      object,
      own.set(key, () => {}),
    );
  return own.get(key);
}

/** The rest of an element is React's own bookkeeping, and getters that log when they are read. */
function contentsOfElement(element: ReactElement): Contents {
  const ref = Object.getOwnPropertyDescriptor(element, "ref")?.value;
  return new Map<unknown, unknown>([
    ...[element.type, element.key, ref].entries(),
    ...Object.entries(element.props as object),
  ]);
}

const BYTES_PER_PIECE = 4096;

/** As pieces of text, because an entry for each byte would make a large buffer very slow. */
function contentsOfBytes(bytes: Uint8Array): Contents {
  const pieces = new Map<number, string>();
  for (let at = 0; at < bytes.length; at += BYTES_PER_PIECE) {
    const piece = bytes.subarray(at, at + BYTES_PER_PIECE);
    pieces.set(at, Reflect.apply(String.fromCharCode, undefined, piece));
  }
  return pieces;
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
