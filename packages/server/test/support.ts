import { once } from "node:events";
import { externalWireOf, TypeWireContainer, typeWireOf } from "@anywire/core";
import { currentScope } from "@anywire/server";
import { onTestFinished, vi } from "vitest";

export const userWire = externalWireOf("user");
export const pause = () => new Promise((resolve) => setTimeout(resolve, 5));

/** A container with a unit of work, and the users for whom one was opened and closed. */
export async function setUp(container = new TypeWireContainer()) {
  const [opened, closed] = [[], []];
  const workWire = typeWireOf({
    token: "Work",
    scope: "scoped",
    imports: [userWire],
    createWith: ([user]) => {
      opened.push(user);
      return { user };
    },
    dispose: ({ user }) => closed.push(user),
  });
  await workWire.apply(container);
  /** The user of the current unit of work, which fails if its scope has closed. */
  const whoami = () => workWire.getInstanceSync(currentScope()).user;
  return { container, opened, closed, whoami };
}

/** What `console.error` is given in this test, a string for each call. */
export function errorsLogged() {
  const logged = [];
  const spy = vi
    .spyOn(console, "error")
    .mockImplementation((...parts) => logged.push(parts.join(" ")));
  onTestFinished(() => spy.mockRestore());
  return logged;
}

/** Has a server listen until the end of the test, and gives its URL. */
export async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections?.());
  return `http://127.0.0.1:${server.address().port}`;
}
