import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { installAndRun, ROOT, run } from "./workspace.js";

// Packs `anywire` and each of its parts into tarballs/.

const FOLDER = join(ROOT, "tarballs");

installAndRun(["build", "--filter=./packages/*", "--output-logs=errors-only"]);
rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
run('pnpm --filter "./packages/*" pack --pack-destination tarballs --reporter silent');
run("npm pack --pack-destination tarballs --loglevel error");
