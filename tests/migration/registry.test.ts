import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectSameWithoutInversify } from "./finished-corpus.js";

const EDITOR = {
  schemaVersion: "2.2.2",
  metadata: { name: "shop/editor/latest", attributes: { publisher: "shop", version: "latest" } },
  components: [{ name: "editor", container: { image: "editor:1" } }],
};

test("plugin-registry-generator finishes, and writes the same with Inversify uninstalled", async () => {
  const { seen } = await expectSameWithoutInversify("registry", async (node, folder) => {
    const output = join(folder, "output");
    rmSync(output, { recursive: true, force: true });
    writeFileSync(join(folder, "che-editors.yaml"), JSON.stringify({ editors: [EDITOR] }));
    const flags = [
      `--root-folder:${folder}`,
      `--output-folder:${output}`,
      "--skip-digest-generation:true",
    ];
    const { code, stderr } = await node("lib/entrypoint.js", ...flags);
    expect(code, stderr).toBe(0);
    const files = readdirSync(output, { recursive: true }).filter((it) =>
      statSync(join(output, it)).isFile(),
    );
    return Object.fromEntries(files.map((it) => [it, readFileSync(join(output, it), "utf8")]));
  });
  expect(seen["v3/external_images.txt"]).toBe("editor:1");
  expect(Object.keys(seen)).toHaveLength(3);
});
