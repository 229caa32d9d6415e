import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import type ts from "typescript";
import { type Kept, keep, orKept } from "./kept.js";
import type { Move } from "./move.js";
import type { Project } from "./project/load.js";
import type { ModuleGraph } from "./project/modules.js";
import type { Binding } from "./read/bindings.js";
import { keyOwnershipOf } from "./read/ownership.js";
import { RecipeReader } from "./read/recipes.js";
import { memoize } from "./syntax.js";
import { Placer } from "./write/placement.js";

/** Gives a function that plans one binding's move, or says why it is kept. `all` is the project's bindings. */
export function plannerOf(
  project: Project,
  graph: ModuleGraph,
  all: readonly Binding[],
  isFinishing: boolean,
): (binding: Binding) => Move | Kept {
  const recipes = new RecipeReader(project, isFinishing);
  const placerOf = memoize((file: ts.SourceFile) => new Placer(project, graph, file));
  const isText = memoize((file: ts.SourceFile) => isUtf8(readFileSync(file.fileName)));
  const ownsKey = keyOwnershipOf(project, all);

  return (binding) =>
    orKept(() => {
      const file = binding.call.getSourceFile();
      if (!/\.[cm]?tsx?$/.test(file.fileName)) {
        keep("The file is JavaScript. Convert it to TypeScript, and run this again.");
      }
      if (!isText(file)) keep("The file is not UTF-8. Convert it, and run this again.");
      const recipe = recipes.recipeOf(binding);
      const placer = placerOf(file);
      const placement = placer.place(binding, recipe);
      const isExported = placement.kind === "module" && placer.mayExport;
      const isExposed =
        isExported && ownsKey(binding) && placer.isSettled(binding.key, placement.statement);
      return { binding, recipe, placement, isExported, isExposed, isAnnotated: false };
    });
}
