import { mkdirSync, writeFileSync } from "node:fs";
import { decorated, rewritten } from "./source/decorated.js";
import { type Idiom, moduleOf } from "./source/module.js";
import { awilix, brandi, byHand, HOSTS, inferdi, inversify, tsyringe } from "./source/peers.js";
import { servedInferdi, servedWires } from "./source/served.js";
import { compiled, migrated, type Style, wires } from "./source/wires.js";

/** One way to write the application. */
export interface Subject {
  /** Its name on the command line, and its generated file's. */
  readonly id: string;
  readonly title: string;
  readonly idiom: Idiom;
}

const STYLES: Record<Style, string> = { class: "Class wires", named: "Named imports" };
const styles = Object.keys(STYLES) as Style[];

export const PEERS: readonly Subject[] = [
  { id: "inferdi", title: "InferDI, classes", idiom: inferdi("classes") },
  { id: "inferdi-factories", title: "InferDI, factories", idiom: inferdi("factories") },
  { id: "inversify", title: "Inversify", idiom: inversify(true) },
  { id: "inversify-jit", title: "Inversify, JIT", idiom: inversify(false) },
  { id: "tsyringe", title: "tsyringe", idiom: tsyringe() },
  { id: "awilix", title: "awilix", idiom: awilix() },
  { id: "brandi", title: "brandi", idiom: brandi() },
];

export const SUBJECTS: readonly Subject[] = [
  ...styles.map((style) => ({ id: style, title: STYLES[style], idiom: wires(style) })),
  ...[undefined, ...HOSTS].flatMap((host) =>
    styles.map((style) => ({
      id: `${style}-compiled${host ? `-${host.id}` : ""}`,
      title: `${STYLES[style]}, compiled${host ? `, in ${host.title}` : ""}`,
      idiom: compiled(wires(style, host)),
    })),
  ),
  ...HOSTS.map((host) => ({
    id: `migrated-${host.id}`,
    title: `Migrated, in ${host.title}`,
    idiom: migrated(host),
  })),
  { id: "rewritten", title: "Inversify, after `anywire migrate`", idiom: rewritten() },
  { id: "decorated", title: "Inversify, decorated classes", idiom: decorated() },
  { id: "served", title: "Class wires, in `runInScope`", idiom: servedWires() },
  { id: "served-inferdi", title: "InferDI, asynchronous", idiom: servedInferdi() },
  ...PEERS,
  { id: "hand", title: "By hand", idiom: byHand() },
];

export function subjectOf(id: string): Subject {
  const subject = SUBJECTS.find((each) => each.id === id);
  if (subject) return subject;
  throw new Error(`No subject "${id}". There are: ${SUBJECTS.map((each) => each.id).join(", ")}.`);
}

/** Writes the subject's source where a profile can lead to it, and gives the file's URL. */
export function generate({ id, idiom }: Subject): string {
  const folder = new URL("generated/", import.meta.url);
  const file = new URL(`${id}.js`, folder);
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, moduleOf(idiom));
  return file.href;
}
