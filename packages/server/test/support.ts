import { externalWireOf, TypeWireContainer, typeWireOf } from "@anywire/core";
import { currentScope } from "@anywire/server";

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
