import { createRequire } from "node:module";
import { types } from "node:util";

const { cache } = createRequire(import.meta.url);

/**
 * What an `import` of a loaded module sees. Node finds only some of a CommonJS module's names,
 * whereas a project that is written for a bundler expects all of them.
 */
export function namespaceOf(
  loaded: unknown,
  file: string | undefined,
  unwrapsDefault: boolean,
): unknown {
  const isFromNode = types.isModuleNamespaceObject(loaded);
  const exports = isFromNode ? cache[file ?? ""]?.exports : loaded;
  if (isFromNode && (!exports || exports !== (loaded as { default?: unknown }).default)) {
    return loaded;
  }
  if (exports?.__esModule && (unwrapsDefault || !isFromNode)) return exports;
  return Object.create(null, {
    ...Object.getOwnPropertyDescriptors(Object(exports)),
    default: { value: exports, enumerable: true },
  });
}
