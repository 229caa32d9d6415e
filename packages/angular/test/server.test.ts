import "@angular/compiler";
import { Component, provideZonelessChangeDetection } from "@angular/core";
import { bootstrapApplication } from "@angular/platform-browser";
import { provideServerRendering, renderApplication } from "@angular/platform-server";
import { provideWires, wireResource } from "@anywire/angular";
import { externalWireOf, typeWireOf } from "@anywire/core";
import { expect, test } from "vitest";

test("two requests at once each have a root, which is waited for and closed", async () => {
  const closed = [];
  const session = typeWireOf({
    token: "Session",
    imports: [externalWireOf("user")],
    createWith: ([user]) => new Promise((resolve) => setTimeout(resolve, 20, user)),
    dispose: (user) => closed.push(user),
  });
  @Component({ selector: "test-root", template: "<p>{{ session.value() }}</p>" })
  class Root {
    session = wireResource(session);
  }
  const shared = [
    provideWires([session]),
    provideServerRendering(),
    provideZonelessChangeDetection(),
  ];
  const render = (user) =>
    renderApplication(
      (context) =>
        bootstrapApplication(
          Root,
          { providers: [shared, { provide: "user", useValue: user }] },
          context,
        ),
      { document: "<test-root></test-root>" },
    );
  const pages = await Promise.all([render("ada"), render("bo")]);
  expect(pages.map((it) => it.match(/<p>(.*)<\/p>/)[1])).toEqual(["ada", "bo"]);
  expect(closed.sort()).toEqual(["ada", "bo"]);
});
