import { readdirSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "../../../..");
export const PACKAGES = readdirSync(join(ROOT, "packages"));
export const LIBRARIES = PACKAGES.filter((name) => name !== "cli");
export const folderOf = (name) => join(ROOT, "packages", name);
