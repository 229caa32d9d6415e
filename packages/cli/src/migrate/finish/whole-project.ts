import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import ts from "typescript";
import {
  type Configuration,
  configurationsOf,
  loadProject,
  type Project,
} from "../project/load.js";
import { packageIn } from "../project/packages.js";
import { isTestPath } from "./read/test-code.js";

/** An application with its tests, and its other files that may name Inversify. */
export interface WholeProject {
  readonly project: Project;
  readonly otherFiles: readonly string[];
}

const BUILT = ["node_modules", "dist", "lib", "build", "out", "coverage"];

/** One program of all that a folder's tsconfigs cover, and of the TypeScript beside it, such as tests. */
export function wholeProjectOf(target: string): WholeProject {
  const configurations = configurationsOf(target);
  const main = configurations.reduce((a, b) =>
    b.settings.fileNames.length > a.settings.fileNames.length ? b : a,
  );
  const packageOf = ({ settings }: Configuration): string | undefined =>
    packageIn(dirname(settings.fileNames[0] as string))?.folder;
  const own = configurations.filter((it) => packageOf(it) === packageOf(main));
  const other = configurations.find(
    (it) => !own.includes(it) && it.folder && it.settings.fileNames.some(namesInversify),
  );
  if (other) {
    throw new Error(
      `${target} holds several packages that use Inversify, and --finish takes one application. Name its folder.`,
    );
  }

  const { options } = main.settings;
  const root = options.configFilePath
    ? dirname(String(options.configFilePath))
    : (main.folder as string);
  const home = packageOf(main);
  const files = filesIn(home ?? root).filter((it) => packageIn(dirname(it))?.folder === home);
  const covered = new Set(own.flatMap(({ settings }) => settings.fileNames));
  const importsCovered = (file: string): boolean =>
    ts
      .preProcessFile(readFileSync(file, "utf8"))
      .importedFiles.some(({ fileName }) =>
        covered.has(
          ts.resolveModuleName(fileName, file, options, ts.sys).resolvedModule?.resolvedFileName ??
            "",
        ),
      );
  const beside = files.filter(
    (it) =>
      /(?<!\.d)\.[cm]?tsx?$/.test(it) && !covered.has(it) && (isTestPath(it) || importsCovered(it)),
  );
  const fileNames = [...covered, ...beside];
  const ownPaths = own.map(({ settings }) => settings.options.configFilePath);
  const projectReferences = main.settings.projectReferences?.filter(
    (it) => !ownPaths.includes(ts.resolveProjectReferencePath(it)),
  );
  const settings = {
    ...main.settings,
    fileNames,
    projectReferences,
    options: { ...options, rootDir: undefined },
  };
  const project = loadProject({ settings, folder: main.folder });
  // What has a source's name is taken to be built from it.
  const stemOf = (file: string): string => basename(file).replace(/\.[cm]?[jt]sx?$/, "");
  const stems = new Set(project.sources.map(({ fileName }) => stemOf(fileName)));
  const otherFiles = files.filter(
    (it) => !project.program.getSourceFile(it) && !stems.has(stemOf(it)),
  );
  return { project, otherFiles };
}

function namesInversify(file: string): boolean {
  return readFileSync(file, "utf8").includes("inversify");
}

/** The files that git would track or, outside a repository, all but the usual built folders. */
function filesIn(folder: string): string[] {
  try {
    const listing = execFileSync("git", ["ls-files", "-coz", "--exclude-standard"], {
      cwd: folder,
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: 1e9,
    });
    const files = listing
      .split("\0")
      .filter((it) => it && !it.includes("node_modules/"))
      .map((it) => join(folder, it).replaceAll("\\", "/"));
    if (files.length) return files.filter((it) => existsSync(it));
  } catch {
    // There is no repository, or no git.
  }
  return globSync("**/*", {
    cwd: folder,
    absolute: true,
    dot: true,
    ignore: ["**/node_modules", ".*/**", ...BUILT],
  });
}
