import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";
import type { Service } from "../application.js";
import { eachService, type Idiom } from "./module.js";
import { INVERSIFY, INVERSIFY_SCOPES } from "./peers.js";

const COMMAND = fileURLToPath(new URL("../../../packages/cli/bin/anywire.js", import.meta.url));
const TSCONFIG = JSON.stringify({
  compilerOptions: {
    target: "es2022",
    module: "nodenext",
    experimentalDecorators: true,
    useDefineForClassFields: false,
    skipLibCheck: true,
    types: [],
  },
  files: ["app.ts"],
});

function classOf({ className, imports }: Service): string {
  const parameters = imports.map(
    ({ name, service }) =>
      `@inject("${service.name}") readonly ${name}: ${service.className || "object"}`,
  );
  return `@injectable() class ${className} { constructor(${parameters.join(", ")}) {} }`;
}

function compiled(source: string): string {
  return transformSync(source, { loader: "ts", tsconfigRaw: TSCONFIG }).code;
}

/** An Inversify application as most are written: in TypeScript, with decorated classes. */
export function decorated(): Idiom {
  const bind = ({ name, className, lifetime }: Service): string =>
    `container.bind<${className}>("${name}").to(${className}).in${INVERSIFY_SCOPES[lifetime]}Scope();`;
  return {
    ...INVERSIFY,
    imports: 'import { Container, inject, injectable } from "inversify";',
    classOf,
    createContainer: `const container = ${INVERSIFY.empty};\n${eachService(bind)}`,
    build: compiled,
  };
}

/** The same after `anywire migrate --write`, which is really run on it. */
export function rewritten(): Idiom {
  return {
    ...decorated(),
    build(source) {
      const folder = new URL("../generated/migration/", import.meta.url);
      const file = new URL("app.ts", folder);
      mkdirSync(folder, { recursive: true });
      writeFileSync(new URL("tsconfig.json", folder), TSCONFIG);
      writeFileSync(file, source);
      execFileSync(process.execPath, [COMMAND, "migrate", fileURLToPath(folder), "--write"]);
      const migrated = readFileSync(file, "utf8");
      if (migrated.includes(".to(")) throw new Error("anywire migrate left some bindings alone.");
      return compiled(migrated);
    },
  };
}
