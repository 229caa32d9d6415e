import { dirname, join } from "node:path";
import { expect } from "vitest";

/** The project's files that load themselves, by the imports in its compiled code. */
function circlesIn(project, folder) {
  const importsOf = (file) =>
    [...project.read(file).matchAll(/(?:from|import) "(\.[^"]+)"/g)].map(([, path]) =>
      join(dirname(file), path),
    );
  const files = Object.keys(project.sources()).map((it) => join(folder, it.replace(/ts$/, "js")));
  return files.filter((file) => {
    const loaded = new Set(importsOf(file));
    for (const each of loaded) for (const next of importsOf(each)) loaded.add(next);
    return loaded.has(file);
  });
}

/** Runs a project, finishes it, and runs it with Inversify uninstalled. It must compile and print the same. */
export async function expectSameWhenFinished(project, { isMigratedFirst, entry = "main" } = {}) {
  expect(project.compile("before")).toBe("");
  const before = await project.node(`before/${entry}.js`);
  expect([before.status, before.stderr]).toEqual([0, ""]);
  const circles = circlesIn(project, "before").map((it) => it.replace("before", "after"));
  if (isMigratedFirst) await project.migrate();

  const report = await project.finish();
  expect(report.obstacles).toEqual([]);
  project.uninstallInversify();
  const sources = Object.entries(project.sources())
    .map(([name, text]) => `// ${name}\n${text}`)
    .join("\n");
  expect(project.compile("after"), sources).toBe("");
  const after = await project.node(`after/${entry}.js`);
  expect([after.stderr, ...after.stdout.split("\n")], sources).toEqual([
    "",
    ...before.stdout.split("\n"),
  ]);
  expect(
    circlesIn(project, "after").filter((it) => !circles.includes(it)),
    sources,
  ).toEqual([]);
  return { report, printed: before.stdout, sources };
}
