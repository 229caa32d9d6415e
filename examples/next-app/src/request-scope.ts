// #region request-scope
import { TypeWireContainer } from "@anywire/core";
import { type RequestScope, scopePerRequest } from "@anywire/react/server";
import { cookies, headers } from "next/headers";
import { after } from "next/server";
import { userWire, visitWire } from "./server-wires";

const container = new TypeWireContainer();
void visitWire.apply(container);

export const requestScope: RequestScope = scopePerRequest(container, {
  request: headers,
  after,
  wires: async () => [userWire.withValue((await cookies()).get("user")?.value ?? "guest")],
});
// #endregion
