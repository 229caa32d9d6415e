import { readFileSync } from "node:fs";
import { join } from "node:path";
import { install, ROOT, run } from "./workspace.js";

// Moves the workspace to the newest release of every container and framework, of whatever major.
// It changes the manifests and the lockfile, so run it in a clone that you will throw away.

const { peerDependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const COMPANIONS = ["@angular/*", "@nestjs/*", "react-dom", "react-test-renderer", "next"];
const SERVERS = ["express", "fastify", "@fastify/*", "koa", "hono", "@hono/*"];
/** These exist to hold older releases. */
const HOLDERS = ["angular-20", "nest-11", "nest-11.0", "react-18", "migration"];

const names = [...Object.keys(peerDependencies), ...COMPANIONS, ...SERVERS];
const quoted = (items) => items.map((it) => `"${it}"`).join(" ");
const filters = HOLDERS.map((it) => `--filter=!./tests/${it}`).concat(
  "--filter=!./examples/sprotty",
);

install();
run(`pnpm update --recursive --latest ${quoted(filters)} ${quoted(names)}`, {
  ANYWIRE_INSTALLING: "1",
});
