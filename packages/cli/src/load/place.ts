import { SourceMap, type SourceMapping } from "node:module";
import { isAbsolute, relative } from "node:path";
import { fileURLToPath } from "node:url";

interface Place {
  readonly file: string;
  readonly line: number;
}

const FRAME = /^(?:\s+at (?:async )?(?:.*? \()?)?(.+?):(\d+)(?::\d+)?\)?$/gm;
const BUILT = /[\\/](node_modules|dist)[\\/]/;

/** Where in the project something was thrown, as `file:line`. A package's frames are passed over. */
export function placeOf(
  error: unknown,
  sourceMaps: ReadonlyMap<string, string>,
): string | undefined {
  const { sourcePlace, stack } = Object(error) as { sourcePlace?: Place; stack?: unknown };
  const frames = [...String(stack).matchAll(FRAME)]
    .map(([, file = "", line]) => ({
      file: file.startsWith("file:") ? fileURLToPath(file) : file,
      line: Number(line),
    }))
    .filter(({ file }) => isAbsolute(file) && !isOurs(file));
  const frame = frames.find(({ file }) => !BUILT.test(file)) ?? frames[0];
  const place = sourcePlace ?? (frame && inSource(frame, sourceMaps.get(frame.file)));
  return place && `${relative(".", place.file)}:${place.line}`;
}

function isOurs(file: string): boolean {
  return (
    file.startsWith(fileURLToPath(new URL(".", import.meta.url))) ||
    /[\\/]node_modules[\\/](jiti|typescript)[\\/]/.test(file)
  );
}

function inSource({ file, line }: Place, map: string | undefined): Place {
  if (!map) return { file, line };
  const entry = new SourceMap(JSON.parse(map)).findEntry(line - 1, Number.MAX_SAFE_INTEGER);
  return { file, line: ((entry as Partial<SourceMapping>).originalLine ?? line - 1) + 1 };
}
