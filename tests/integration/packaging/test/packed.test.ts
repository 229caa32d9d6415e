import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { expect, test } from "vitest";
import { folderOf, PACKAGES } from "../../test/support/repository.js";

test.each(PACKAGES)("%s passes publint and has a README", async (name) => {
  const { messages } = await publint({
    pkgDir: folderOf(name),
    strict: true,
    level: "warning",
    pack: "npm",
  });
  expect(messages).toEqual([]);
  expect(readFileSync(join(folderOf(name), "README.md"), "utf8")).toContain(`# @anywire/${name}`);
});

test.each(PACKAGES)("%s passes are-the-types-wrong", (name) => {
  const attw = join(import.meta.dirname, "../../node_modules/.bin/attw");
  const { status, stdout } = spawnSync(attw, ["--pack", folderOf(name), "--no-definitely-typed"], {
    encoding: "utf8",
  });
  expect(status, stdout).toBe(0);
});
