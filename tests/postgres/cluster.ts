import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

/** Debian keeps the server's programs off the path. */
const DEBIAN = "/usr/lib/postgresql";

function programsFolder() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  const folders = [
    ...process.env.PATH.split(delimiter),
    ...versions.map((version) => join(DEBIAN, version, "bin")),
  ];
  const folder = folders.find((it) => existsSync(join(it, "initdb")));
  if (!folder) throw new Error("Install PostgreSQL, and put the folder of initdb on the PATH.");
  return folder;
}

/** PostgreSQL refuses to run as root. */
function owner() {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag) => Number(execFileSync("id", [flag, "nobody"]));
  return { uid: id("-u"), gid: id("-g") };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a cluster of its own on loopback, and removes it after the tests. */
export default async function setup({ provide }) {
  const [programs, user, port] = [programsFolder(), owner(), await freePort()];
  const data = mkdtempSync(join(tmpdir(), "anywire-postgres-"));
  if (user) chownSync(data, user.uid, user.gid);
  const run = (program, ...args) =>
    execFileSync(join(programs, program), ["-D", data, ...args], { ...user, cwd: data });
  run("initdb", "--username=postgres", "--auth=trust", "--no-sync", "--no-locale");
  const settings = `-h 127.0.0.1 -p ${port} -k '' -F`;
  run("pg_ctl", "--wait", "--log", join(data, "log"), "-o", settings, "start");
  provide("databaseUrl", `postgres://postgres@127.0.0.1:${port}/postgres`);
  return () => {
    run("pg_ctl", "--wait", "--mode=immediate", "stop");
    rmSync(data, { recursive: true });
  };
}
