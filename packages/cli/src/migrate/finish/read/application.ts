import type ts from "typescript";
import type { Project } from "../../project/load.js";
import { graphOf, type ModuleGraph } from "../../project/modules.js";
import { groupBy } from "../../syntax.js";
import type { Obstacles } from "../obstacles.js";
import { Containers } from "./containers.js";
import { type Line, linesOf } from "./lines.js";
import { Readers } from "./readers.js";

/** What a project binds and asks for, once the first stage has moved its bindings. */
export interface Application {
  readonly project: Project;
  readonly checker: ts.TypeChecker;
  readonly graph: ModuleGraph;
  readonly containers: Containers;
  readonly lines: readonly Line[];
  readonly linesByCode: ReadonlyMap<ts.Node, readonly Line[]>;
  /** By the statement that declares their wire. */
  readonly linesByDefinition: ReadonlyMap<ts.Node | undefined, readonly Line[]>;
  readonly readers: Readers;
  /** The declarations that its keys are made of. */
  readonly keys: ReadonlySet<ts.Declaration>;
  readonly obstacles: Obstacles;
}

export function applicationOf(project: Project, obstacles: Obstacles): Application {
  const containers = new Containers(project);
  const keys = new Set<ts.Declaration>();
  const lines = linesOf(project, containers, keys, obstacles);
  return {
    project,
    checker: project.checker,
    graph: graphOf(project),
    containers,
    lines,
    linesByCode: groupBy(lines, ({ code }) => code),
    linesByDefinition: groupBy(lines, ({ definition }) => definition.variable?.parent.parent),
    readers: new Readers(project, containers, keys, obstacles),
    keys,
    obstacles,
  };
}
