"use server";

import { cookies } from "next/headers";
import { count } from "./counts";
import { requestScope } from "./request-scope";
import { visitWire } from "./server-wires";

export async function logOut(): Promise<void> {
  const { user } = await visitWire.getInstance(await requestScope());
  count(`logouts of ${user}`);
  (await cookies()).delete("user");
}
