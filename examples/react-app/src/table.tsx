import { useTypeWire, WireScope } from "@anywire/react";
import { menuWire, price, tableWire, tabWire, totalOf } from "@example/cafe";
import { type ReactElement, Suspense, useState } from "react";
import { useStore } from "./store.js";

/** A new `key` unmounts the scope, which disposes its tab. */
export function Table({ name }: { name: string }): ReactElement {
  const [sitting, setSitting] = useState(0);
  return (
    <section className="table" aria-label={name}>
      <Suspense fallback={<p className="row loading">Fetching the menu…</p>}>
        <WireScope key={sitting} wires={[tableWire.withValue(name)]} deps={[name]}>
          <Tab onPay={() => setSitting(sitting + 1)} />
        </WireScope>
      </Suspense>
    </section>
  );
}

function Tab({ onPay }: { onPay: () => void }): ReactElement {
  const name = useTypeWire(tableWire);
  const menu = useTypeWire(menuWire);
  const tab = useTypeWire(tabWire);
  const drinks = useStore(tab);

  return (
    <>
      <h2>{name}</h2>
      <p className="hint">Its own scope: its own tab, the shared menu.</p>
      {menu.map((drink) => (
        <p key={drink.name} className="row">
          <span className="name">{drink.name}</span>
          <span className="hint">
            {drinks.filter((it) => it === drink).length} × {price(drink.cents)}
          </span>
          <button
            type="button"
            aria-label={`Add ${drink.name}`}
            onClick={() => tab.set([...drinks, drink])}
          >
            Add
          </button>
        </p>
      ))}
      <p className="row total">
        <output>{totalOf(drinks)}</output>
        <button type="button" className="primary" disabled={!drinks.length} onClick={onPay}>
          Pay and leave
        </button>
      </p>
    </>
  );
}
