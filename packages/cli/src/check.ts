import type { WireGraph } from "@anywire/core";

/** The report of `anywire check`. */
export function reportOn({ nodes, problems, note }: WireGraph, asJson: boolean): string {
  const wires = nodes.filter(({ kind }) => kind === "wire").length;
  if (asJson)
    return `${JSON.stringify({ ok: !problems.length, wires, problems, note }, null, 2)}\n`;
  const verdict = `${problems.length ? count(problems.length, "problem") : "No problems"} in ${count(wires, "wire")}.`;
  const hint = problems.some(({ reason }) => reason === "BindingNotFound")
    ? ["Name the keys that the application supplies with --external <key>."]
    : [];
  return [...problems.map(({ message }) => printable(message)), verdict, ...hint, note, ""].join(
    "\n",
  );
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/** A label must not break a line or drive the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) =>
    character === "\n" ? "\\n" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
