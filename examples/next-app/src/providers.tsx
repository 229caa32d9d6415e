// #region providers
"use client";

import { TypeWireContainer } from "@anywire/core";
import { ResolutionContextProvider, WireScope } from "@anywire/react";
import type { ReactNode } from "react";
import { type Customer, cartWire, customerWire } from "./client-wires";

const container = new TypeWireContainer();
void cartWire.apply(container);

export function Providers({ children }: { children: ReactNode }): ReactNode {
  return (
    <ResolutionContextProvider resolutionContext={container}>{children}</ResolutionContextProvider>
  );
}

export function ShopScope(props: { customer: Customer; children: ReactNode }): ReactNode {
  return <WireScope wires={[customerWire.withValue(props.customer)]}>{props.children}</WireScope>;
}
// #endregion
