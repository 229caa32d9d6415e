// #region providers
"use client";

import { ResolutionContextProvider, WireScope } from "@anywire/react";
import type { ReactNode } from "react";
import { type Customer, clientWires, customerWire } from "./client-wires";
import { sharedContainer } from "./shared-container";

const container = sharedContainer("client", clientWires);

export function Providers({ children }: { children: ReactNode }): ReactNode {
  return (
    <ResolutionContextProvider resolutionContext={container}>{children}</ResolutionContextProvider>
  );
}

export function ShopScope(props: { customer: Customer; children: ReactNode }): ReactNode {
  const { customer, children } = props;
  return (
    <WireScope
      wires={[customerWire.withValue(customer)]}
      deps={[customer.user, customer.shop.name]}
    >
      {children}
    </WireScope>
  );
}
// #endregion
