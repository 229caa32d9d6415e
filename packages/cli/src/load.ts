import { statSync } from "node:fs";
import { resolve } from "node:path";
import { createJiti } from "jiti";
import { causeOf } from "./cause.js";

/** Runs a TypeScript or JavaScript module and gives its exports. */
export async function loadModule(file: string): Promise<Record<string, unknown>> {
  const path = resolve(file);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) {
    throw new Error(
      `${file} ${stats ? "is a folder" : "does not exist"}. Name a module that exports wires.`,
    );
  }
  try {
    const jiti = createJiti(path, {
      fsCache: false,
      interopDefault: false,
      jsx: { runtime: "automatic" },
      tsconfigPaths: true,
    });
    return await jiti.import(path);
  } catch (error) {
    throw new Error(`${file} failed to load: ${causeOf(error)}`);
  }
}
