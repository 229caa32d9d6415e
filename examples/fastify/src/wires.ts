import { externalWireOf, type TypeWire, typeWireOf } from "@anywire/core";

/** Where lines end up. The application registers it with awilix. */
export type Journal = string[];

/** Collects one request's notes, and writes them as one line when the request ends. */
export interface Audit {
  note(text: string): void;
  flush(): void;
}

export const auditWire: TypeWire<Audit> = typeWireOf({
  token: "Audit",
  scope: "scoped",
  imports: { journal: externalWireOf<Journal>("journal"), user: externalWireOf<string>("user") },
  createWith: ({ journal, user }): Audit => {
    const notes: string[] = [];
    return {
      note: (text) => void notes.push(text),
      flush: () => void journal.push(`${user}: ${notes.join(", ")}`),
    };
  },
  dispose: (audit) => audit.flush(),
});
