import type { Style } from "./style.js";

/** Code to be laid out: text, a sequence, or a list that takes a line for each item if it must. */
export type Code = string | readonly Code[] | List;

interface List {
  readonly brackets: "[]" | "{}" | "()" | "";
  readonly items: readonly Code[];
}

const WIDTH = 100;

export function arrayOf(items: readonly Code[]): Code {
  return { brackets: "[]", items };
}

export function argumentsOf(items: readonly Code[]): Code {
  return { brackets: "()", items };
}

export function bracesOf(items: readonly Code[]): Code {
  return { brackets: "{}", items };
}

/** A chained call, which goes on the next line if it does not fit. */
export function chained(call: string): Code {
  return { brackets: "", items: [call] };
}

/** An object literal, without the members that are undefined. */
export function objectOf(members: Iterable<readonly [string, Code | undefined]>): Code {
  return bracesOf([...members].flatMap(([name, value]) => (value ? [[name, ": ", value]] : [])));
}

/** The text of some code that starts on a line with this indentation. */
export function layOut(code: Code, style: Style, indentation: string): string {
  const flat = (part: Code): string => {
    if (typeof part === "string") return part;
    if (!("items" in part)) return part.map(flat).join("");
    const padding = part.brackets === "{}" && part.items.length ? style.padding : "";
    return [part.brackets[0], part.items.map(flat).join(", "), part.brackets[1]].join(padding);
  };

  let text = "";
  const write = (whole: Code, margin: string, ending: string): void => {
    const parts = [whole].flat(8) as (string | List)[];
    for (const [at, part] of parts.entries()) {
      if (typeof part === "string") {
        text += part.replace(/\n(?![\r\n])/g, `\n${margin}`);
        continue;
      }
      // What follows must fit too, as far as the next place where the line can break.
      const canBreak = (it: string | List): boolean =>
        typeof it !== "string" && (it.brackets !== "" || !text.includes("\n"));
      const next = parts.findIndex((it, index) => index > at && canBreak(it));
      const tail = next < 0 ? flat(parts.slice(at + 1)) + ending : flat(parts.slice(at + 1, next));
      const line =
        (text.includes("\n") ? "" : indentation) + text.slice(text.lastIndexOf("\n") + 1);
      const oneLine = flat(part);
      const fits = !oneLine.includes("\n") && (line + oneLine + tail.split("\n")[0]).length < WIDTH;
      if (part.brackets === "") {
        // After a closing bracket on a line of its own, a chained call has room.
        text += fits || text.includes("\n") ? oneLine : `\n${margin}${style.indent}${oneLine}`;
        continue;
      }
      if (fits || !part.items.length) {
        text += oneLine;
        continue;
      }
      text += part.brackets[0];
      for (const [index, item] of part.items.entries()) {
        text += `\n${margin}${style.indent}`;
        write(item, margin + style.indent, ",");
        text += index < part.items.length - 1 ? "," : style.trailingComma;
      }
      text += `\n${margin}${part.brackets[1]}`;
    }
  };
  write(code, indentation, "");
  return text;
}
