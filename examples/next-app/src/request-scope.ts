// #region request-scope
import { type RequestScope, scopePerRequest } from "@anywire/react/server";
import { cookies } from "next/headers";
import { after } from "next/server";
import { serverWires, userWire } from "./server-wires";
import { sharedContainer } from "./shared-container";

export const requestScope: RequestScope = scopePerRequest(sharedContainer("server", serverWires), {
  request: cookies,
  after,
  wires: (jar) => [userWire.withValue(jar.get("user")?.value || "guest")],
});
// #endregion
