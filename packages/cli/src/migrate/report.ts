import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Disagreement, Drift } from "./drift.js";
import type { Migration, Place } from "./migrate.js";
import { ALREADY_MOVED, NOT_SELECTED } from "./move-all.js";
import { shortPathOf } from "./project/load.js";
import type { Change } from "./project/save.js";

/** The changes as one patch, which `git apply` takes. */
export function diffOf(changes: readonly Change[]): string {
  const patches = changes.map(({ file, before, after }) => {
    const path = shortPathOf(file);
    const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
    return createTwoFilesPatch(
      before === undefined ? "/dev/null" : `a/${path}`,
      after === undefined ? "/dev/null" : `b/${path}`,
      before ?? "",
      after ?? "",
      undefined,
      undefined,
      options,
    );
  });
  return patches.map((patch) => `${patch}\n`).join("");
}

/** The bindings that need a person, and the counts. */
export function summaryOf(migration: Migration, isWritten: boolean): string {
  const { entries, unseen, changes, needingContext } = migration;
  if (!entries.length && !unseen.length) return "Found no bind or rebind call of Inversify.\n";
  const countOf = (reason?: string): number => entries.filter((it) => it.reason === reason).length;
  const kept = entries.filter(
    ({ reason }) => reason && ![ALREADY_MOVED, NOT_SELECTED].includes(reason),
  );
  const placeOf = ({ file, line, key }: Place): string =>
    `  ${file}:${line} ${key.replace(/\s+/g, " ")}`;
  const explained = (place: Place): string => `${placeOf(place)}\n    ${place.reason}`;
  const counts = [
    `${isWritten ? "Moved" : "Would move"} ${countOf()} of ${counted(entries.length + unseen.length, "binding")}, in ${counted(changes.length, "file")}.`,
    kept.length && `Kept: ${kept.length}.`,
    unseen.length && `Not bound by a call of bind: ${unseen.length}.`,
    countOf(ALREADY_MOVED) && `Wires already: ${countOf(ALREADY_MOVED)}.`,
    countOf(NOT_SELECTED) && `Not selected: ${countOf(NOT_SELECTED)}.`,
    !isWritten && changes.length && "Add --write to change the files.",
  ];
  const sections = [
    needingContext.length && [
      "Moved, but still given Inversify's context, so they run only there and may look up more than they import:",
      ...needingContext.map(placeOf),
    ],
    kept.length && ["Kept:", ...kept.map(explained)],
    unseen.length && ["Not bound by a call of bind, and so not moved:", ...unseen.map(explained)],
    [counts.filter(Boolean).join(" ")],
  ];
  return sections.flatMap((lines) => (lines ? `${lines.join("\n")}\n` : [])).join("\n");
}

export function driftReportOf({ compared, disagreements }: Drift): string {
  const wires = counted(compared, "wire");
  if (!disagreements.length) return `The decorators agree with the wires. Compared: ${wires}.\n`;
  const spell = ({ name, file, line }: Disagreement["wire"]): string => `${name} (${file}:${line})`;
  const lines = disagreements.map(
    (it) => `${spell(it.class)} and ${spell(it.wire)} disagree:\n  ${it.message}\n`,
  );
  return `${lines.join("")}\n${counted(lines.length, "disagreement")} in ${wires}. Only the wire counts at run time, so change it too.\n`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
