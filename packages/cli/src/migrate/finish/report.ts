import { shortPathOf } from "../project/load.js";
import { counted } from "../report.js";
import type { Finishing, Remark } from "./finish.js";

export function jsonOf({ obstacles, changes, bindings, warnings, remains }: Finishing): object {
  const files = changes.map(({ file }) => shortPathOf(file));
  return { obstacles, bindings, files, warnings, removable: remains ?? null };
}

/** The obstacles, or else what was done and what can go. */
export function summaryOf(finishing: Finishing, isWritten: boolean): string {
  const { obstacles, changes, bindings, warnings, remains } = finishing;
  const listed = (remarks: readonly Remark[]): string =>
    remarks.map(({ file, line, message }) => `${file}:${line}\n  ${message}\n`).join("");
  if (obstacles.length) {
    return `${listed(obstacles)}\n${counted(obstacles.length, "obstacle")} in the way. No file was changed.\n`;
  }
  if (!remains) return "Nothing here uses Inversify.\n";
  const { dependencies, compilerOptions, mentions } = remains;
  const lines = [
    warnings.length && listed(warnings),
    `${isWritten ? "Turned" : "Would turn"} ${counted(bindings, "binding")} into wires, in ${counted(changes.length, "file")}.${isWritten ? "" : " Add --write to change the files."}`,
    `Dependencies that can go: ${dependencies.join(", ")}.`,
    !dependencies.includes("reflect-metadata") &&
      "reflect-metadata stays, because other code uses it.",
    compilerOptions.length && `Compiler options that can go: ${compilerOptions.join(", ")}.`,
    mentions.length && `These files still name one of those dependencies: ${mentions.join(", ")}.`,
  ];
  return `${lines.filter(Boolean).join("\n")}\n`;
}
