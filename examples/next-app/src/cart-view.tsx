"use client";

import { useTypeWire } from "@anywire/react";
import { useRouter } from "next/navigation";
import { type ReactNode, useReducer } from "react";
import { cartWire } from "./client-wires";

export function CartView(): ReactNode {
  const cart = useTypeWire(cartWire);
  const router = useRouter();
  const [, renderAgain] = useReducer((renders: number) => renders + 1, 0);
  const add = (): void => {
    cart.items++;
    renderAgain();
  };
  return (
    <section>
      <h2>{cart.title}</h2>
      <p>
        Items: <output>{cart.items}</output>
      </p>
      <button type="button" onClick={add}>
        Add one
      </button>{" "}
      <button type="button" onClick={() => router.refresh()}>
        Refresh
      </button>
    </section>
  );
}
