// @vitest-environment jsdom
import { appOf, mockOf, typeWireOf } from "@anywire/core/checked";
import { ResolutionContextProvider, useTypeWire, WireScope } from "@anywire/react";
import { cleanup, render, screen } from "@testing-library/react";
import { Suspense } from "react";
import { afterEach, expect, test } from "vitest";

afterEach(cleanup);

const apiWire = typeWireOf({ token: "Api", creator: () => ({ countUnread: expect.unreachable }) });
const inboxWire = typeWireOf({
  token: "Inbox",
  scope: "scoped",
  imports: [apiWire],
  createWith: ([api]) => api.countUnread(),
});

function Inbox() {
  return `${useTypeWire(inboxWire)} unread`;
}

// #region mock
test("the inbox shows what the API counts", async () => {
  const app = appOf([inboxWire], {}, [mockOf(apiWire, { countUnread: async () => 3 })]);

  render(
    <ResolutionContextProvider resolutionContext={app}>
      <Suspense fallback="Loading">
        <WireScope>
          <Inbox />
        </WireScope>
      </Suspense>
    </ResolutionContextProvider>,
  );
  expect(await screen.findByText("3 unread")).toBeTruthy();
});
// #endregion
