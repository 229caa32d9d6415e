import type { ReactElement } from "react";
import type { Cafe } from "./cafe.js";
import { useStore } from "./store.js";

export function Activity({ events }: Pick<Cafe, "events">): ReactElement {
  return (
    <section className="wide" aria-label="Activity">
      <h2>Behind the counter</h2>
      <p className="hint">What the container built and disposed, newest first.</p>
      <ol>
        {useStore(events).map(({ id, type, label }) => (
          <li key={id} className={type}>
            {type} {label}
          </li>
        ))}
      </ol>
    </section>
  );
}
