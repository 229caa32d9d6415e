import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { ALREADY_MOVED, type Entry, type Migration, NOT_SELECTED } from "./migrate.js";
import { shortPathOf } from "./project/load.js";

/** The changes as one patch, which `git apply` takes. */
export function diffOf({ changes }: Migration): string {
  const patches = changes.map(({ file, before, after }) => {
    const path = shortPathOf(file);
    const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
    return createTwoFilesPatch(
      `a/${path}`,
      `b/${path}`,
      before,
      after,
      undefined,
      undefined,
      options,
    );
  });
  return patches.map((patch) => `${patch}\n`).join("");
}

/** The bindings that need a person, and the counts. */
export function summaryOf(migration: Migration, isWritten: boolean): string {
  const { entries, changes, needingContext } = migration;
  if (!entries.length) return "Found no bind or rebind call of Inversify.\n";
  const countOf = (reason?: string): number => entries.filter((it) => it.reason === reason).length;
  const kept = entries.filter(
    ({ reason }) => reason && ![ALREADY_MOVED, NOT_SELECTED].includes(reason),
  );
  const placeOf = ({ file, line, key }: Entry): string =>
    `  ${file}:${line} ${key.replace(/\s+/g, " ")}`;
  const counts = [
    `${isWritten ? "Moved" : "Would move"} ${countOf()} of ${counted(entries.length, "binding")}, in ${counted(changes.length, "file")}.`,
    kept.length && `Kept: ${kept.length}.`,
    countOf(ALREADY_MOVED) && `Wires already: ${countOf(ALREADY_MOVED)}.`,
    countOf(NOT_SELECTED) && `Not selected: ${countOf(NOT_SELECTED)}.`,
    !isWritten && changes.length && "Add --write to change the files.",
  ];
  const sections = [
    needingContext.length && [
      "Moved, but still given Inversify's context, so they run only there and may look up more than they import:",
      ...needingContext.map(placeOf),
    ],
    kept.length && ["Kept:", ...kept.map((it) => `${placeOf(it)}\n    ${it.reason}`)],
    [counts.filter(Boolean).join(" ")],
  ];
  return sections.flatMap((lines) => (lines ? `${lines.join("\n")}\n` : [])).join("\n");
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
