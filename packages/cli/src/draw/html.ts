import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Subject } from "./subject.js";

/** One page that holds its data, script and styles, and whose policy forbids it any request. */
export function toHtml(subject: Subject): string {
  const built = (name: string): string => readFileSync(new URL(name, import.meta.url), "utf8");
  const script = built("./page.js");
  const hash = createHash("sha256").update(script).digest("base64");
  // Without a "<", no label can end the element that holds the data.
  const data = JSON.stringify(subject).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<title>Wiring</title>
<style>${built("./page.css")}</style>
<body>
<script type="application/json" id="subject">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}
