"use client";

import { useTypeWire, WireScope } from "@anywire/react";
import { type ReactNode, use } from "react";
import { salesWire } from "./client-wires";

/** It waits for a query of the instance's own, as it would with a data library. */
function Sales(): ReactNode {
  return <h2>{use(useTypeWire(salesWire).query)}</h2>;
}

export function Report(): ReactNode {
  return (
    <WireScope>
      <Sales />
    </WireScope>
  );
}
