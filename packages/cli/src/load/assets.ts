import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, isAbsolute, resolve } from "node:path";
import { typescript } from "./typescript.js";

const STYLES = ".css .scss .sass .less .styl .pcss".split(" ");
const MEDIA = [
  ...".svg .png .jpg .jpeg .gif .webp .avif .ico .bmp".split(" "),
  ...".woff .woff2 .ttf .otf .eot .mp3 .mp4 .wav .ogg .webm .pdf".split(" "),
];
const CODE = /^\.([cm]?[jt]sx?|json|node)$/;

/** A CSS module in which every class is named after itself. */
const classNames: object = new Proxy(
  {},
  { get: (_, name) => (typeof name === "string" && name !== "then" ? name : undefined) },
);

/** What stands in for an import that only a bundler could load. For code it gives nothing. */
export function assetFor(specifier: string, importer: string): object | undefined {
  const [path = "", query] = specifier.split("?");
  const extension = extname(path).toLowerCase();
  const file = resolve(dirname(importer), path);
  const exists =
    (path.startsWith(".") || isAbsolute(path)) &&
    statSync(file, { throwIfNoEntry: false })?.isFile();
  const asModule = (value: unknown): object => ({ __esModule: true, default: value });

  if (query === "raw" && exists) return asModule(readFileSync(file, "utf8"));
  if (STYLES.includes(extension)) return Object.setPrototypeOf(asModule(classNames), classNames);
  if (MEDIA.includes(extension) || /^(raw|url|inline|(shared)?worker)\b/.test(query ?? "")) {
    return asModule(path);
  }
  return exists && extension && !CODE.test(extension)
    ? asModule(readFileSync(file, "utf8"))
    : undefined;
}

/** Lets packages `require` their styles and pictures, and reads JSON in the encodings that `tsc` does. */
export function extendRequire(): void {
  const { extensions } = createRequire(import.meta.url);
  for (const extension of [...STYLES, ...MEDIA]) {
    extensions[extension] = (module, file) => {
      module.exports = assetFor(file, file);
    };
  }
  const readJson = extensions[".json"];
  extensions[".json"] = (module, file) => {
    const isUtf16 = /^(fffe|feff)/.test(readFileSync(file).toString("hex", 0, 2));
    if (isUtf16) module.exports = JSON.parse(typescript().sys.readFile(file) as string);
    else readJson(module, file);
  };
}
