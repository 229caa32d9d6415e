// @vitest-environment jsdom
import "@angular/compiler";

import {
  ApplicationInitStatus,
  Component,
  computed,
  createEnvironmentInjector,
  DestroyRef,
  EnvironmentInjector,
  InjectionToken,
  inject,
  provideAppInitializer,
  provideZonelessChangeDetection,
  runInInjectionContext,
  signal,
  VERSION,
} from "@angular/core";
import { TestBed } from "@angular/core/testing";
import { bootstrapApplication } from "@angular/platform-browser";
import { provideRouter, RouterOutlet } from "@angular/router";
import { RouterTestingHarness } from "@angular/router/testing";
import { injectContainer, injectWire, provideWires, wireResource } from "@anywire/angular";
import {
  externalWireOf,
  mockOf,
  optional,
  preload,
  reset,
  validate,
  valueWireOf,
} from "@anywire/core";
import { describe, expect, test, vi } from "vitest";
import { reason, wire } from "../../core/test/support/wire.js";
import { configure, inRoot } from "./support.js";

const componentOf = (metadata, Class = class {}) => Component({ template: "", ...metadata })(Class);
const URL_TOKEN = new InjectionToken("URL");

describe("keys", () => {
  test("the tests run on the major that their project names", ({ task }) => {
    expect(VERSION.major === "20").toBe(task.file.projectName === "angular 20");
  });

  test("a wire imports a class, a token and a symbol, and is injected under a class or token", () => {
    class Http {}
    abstract class Api {}
    const [API, KEY] = [new InjectionToken("API"), Symbol("key")];
    const imports = [Http, URL_TOKEN, KEY].map(externalWireOf);
    const api = wire("Api", { imports: [...imports, optional(externalWireOf(Date))] });
    configure(
      provideWires([api.exposedAs(Api).exposedAs(API)]),
      { provide: Http, useValue: "http" },
      { provide: URL_TOKEN, useValue: null },
      { provide: KEY, useValue: 1 },
    );
    const instance = inRoot(() => injectWire(api));
    expect(instance.imports).toEqual(["http", null, 1, undefined]);
    expect(TestBed.inject(Api)).toBe(instance);
    expect(TestBed.inject(API)).toBe(instance);
  });

  test("a token that nothing provides is named", () => {
    const api = wire("Api", { imports: [externalWireOf(URL_TOKEN)] });
    configure(provideWires([api]));
    expect(() => inRoot(() => injectWire(api))).toThrow(
      "BindingNotFound at Api -> InjectionToken URL",
    );
    expect(validate(inRoot(injectContainer))).toMatchObject([{ reason: "BindingNotFound" }]);
  });

  test("an Angular service's own error reaches the caller", () => {
    const error = new Error("no address");
    const api = wire("Api", { imports: [externalWireOf(URL_TOKEN)] });
    const useFactory = () => {
      throw error;
    };
    configure(provideWires([api]), { provide: URL_TOKEN, useFactory });
    expect(() => inRoot(() => injectWire(api))).toThrow("no address");
  });

  test("an imported wire gives way to Angular's provider of its key", () => {
    const fallback = valueWireOf("default").exposedAs(URL_TOKEN);
    const api = wire("Api", { imports: [fallback] });
    configure(provideWires([api]), { provide: URL_TOKEN, useValue: "own" });
    expect(inRoot(() => injectWire(api)).imports).toEqual(["own"]);
  });

  test("what Angular cannot do is refused", () => {
    const each = wire("Each", { scope: "transient" }).exposedAs(URL_TOKEN);
    expect(() => provideWires([each])).toThrow("Read it with injectWire()");
    expect(() => provideWires(wire("A"), wire("B"))).toThrow("one array");
    configure();
    expect(() => inRoot(() => injectWire(each))).toThrow("Add provideWires");
    expect(() => injectWire(each)).toThrow("NG0203");
  });
});

describe("scopes", () => {
  test("a component's scope closes with it, before the services that it imports", () => {
    const log = [];
    class Socket {
      ngOnDestroy() {
        log.push("socket");
      }
    }
    const shared = wire("Shared", { dispose: () => log.push("shared") });
    const chat = wire("Chat", {
      scope: "scoped",
      imports: [shared, externalWireOf(Socket)],
      dispose: () => log.push("chat"),
    });
    const Room = componentOf(
      { providers: [provideWires([]), { provide: Socket, useClass: Socket, deps: [] }] },
      class {
        chat = injectWire(chat);
      },
    );
    configure(provideWires([chat]));
    const [first, second] = [TestBed.createComponent(Room), TestBed.createComponent(Room)];
    expect(first.componentInstance.chat).not.toBe(second.componentInstance.chat);
    first.destroy();
    expect(log).toEqual(["chat", "socket"]);
    expect(() => inRoot(() => injectWire(chat))).toThrow(reason("ScopeRequired"));
  });

  test("a route's wires override the root's", async () => {
    const area = valueWireOf("shop");
    const Page = componentOf(
      { template: "{{ area }}" },
      class {
        area = injectWire(area);
      },
    );
    const routes = [
      { path: "admin", component: Page, providers: [provideWires([area.withValue("admin")])] },
      { path: "shop", component: Page },
    ];
    configure(provideWires([area]), provideRouter(routes));
    const harness = await RouterTestingHarness.create("/admin");
    expect(harness.routeNativeElement.textContent).toBe("admin");
    await harness.navigateByUrl("/shop");
    expect(harness.routeNativeElement.textContent).toBe("shop");
  });

  test("an application closes its views, then its wires, then the services that they import", async () => {
    const log = [];
    class Socket {
      ngOnDestroy() {
        log.push("socket");
      }
    }
    const chat = wire("Chat", {
      imports: [externalWireOf(Socket)],
      dispose: () => log.push("chat"),
    });
    const Root = componentOf(
      { selector: "test-root" },
      class {
        socket = inject(Socket);
        chat = injectWire(chat);
        ngOnDestroy() {
          log.push("view");
        }
      },
    );
    document.body.innerHTML = "<test-root></test-root>";
    const providers = [
      provideWires([chat]),
      provideZonelessChangeDetection(),
      { provide: Socket, deps: [] },
    ];
    (await bootstrapApplication(Root, { providers })).destroy();
    expect(log).toEqual(["view", "chat", "socket"]);
  });

  test("a disposer's failure is logged", async () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    const stuck = wire("Stuck", { dispose: () => Promise.reject(new Error("stuck")) });
    configure();
    const injector = createEnvironmentInjector(
      provideWires([stuck]),
      TestBed.inject(EnvironmentInjector),
    );
    runInInjectionContext(injector, () => injectWire(stuck));
    injector.destroy();
    await expect.poll(() => `${logged.mock.calls}`).toContain("Stuck: Error: stuck");
    logged.mockRestore();
  });

  test.each([
    ["injectWire", injectWire],
    ["its container", (it) => it.getInstanceSync(injectContainer())],
  ])("a singleton that a component asks for first, by %s, is not tied to it", (_, ask) => {
    const onDestroy = vi.fn();
    const store = wire("Store", { createWith: () => inject(DestroyRef).onDestroy(onDestroy) });
    const First = componentOf(
      { providers: [provideWires([])] },
      class {
        store = ask(store);
      },
    );
    configure(provideWires([store]));
    TestBed.createComponent(First).destroy();
    expect(onDestroy).not.toHaveBeenCalled();
    TestBed.resetTestingModule();
    expect(onDestroy).toHaveBeenCalledOnce();
  });

  test("a signal that a creator reads does not reach the caller's computed", () => {
    const count = signal(0);
    const first = wire("First", { scope: "transient", createWith: () => count() });
    configure(provideWires([first]));
    const derived = computed(() => inRoot(() => injectWire(first)));
    expect(derived()).toBe(0);
    count.set(1);
    expect(derived()).toBe(0);
  });
});

describe("asynchronous wires", () => {
  const slow = () => wire("Slow", { createWith: async () => "loaded" });
  const stateOf = (it) => [it.status(), it.hasValue() ? it.value() : it.error()?.message];

  test("an initializer preloads them, and a resource is then ready at once", async () => {
    const menu = slow().exposedAs(URL_TOKEN);
    configure(
      provideWires([menu]),
      provideAppInitializer(() => preload(injectContainer())),
    );
    await TestBed.inject(ApplicationInitStatus).donePromise;
    expect(TestBed.inject(URL_TOKEN)).toBe("loaded");
    expect(stateOf(inRoot(() => wireResource(menu)))).toEqual(["resolved", "loaded"]);
  });

  test("a component is stable only once its resource has loaded", async () => {
    const menu = wire("Menu", { createWith: () => new Promise((it) => setTimeout(it, 30, "tea")) });
    const Page = componentOf(
      { template: "{{ menu.isLoading() ? 'wait' : menu.value() }}" },
      class {
        menu = wireResource(menu);
      },
    );
    configure(provideWires([menu]));
    const fixture = TestBed.createComponent(Page);
    fixture.detectChanges();
    expect(fixture.nativeElement.textContent).toBe("wait");
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toBe("tea");
  });

  test("a resource fails, reloads and follows a replacement, until its injector goes", async () => {
    let calls = 0;
    const flaky = wire("Flaky", {
      createWith: async () => (++calls === 1 ? Promise.reject(new Error("down")) : calls),
    });
    configure(provideWires([flaky]));
    const injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
    const resource = runInInjectionContext(injector, () => wireResource(flaky));
    await expect.poll(() => stateOf(resource)).toEqual(["error", "down"]);
    expect(resource.value).toThrow("down");
    expect([resource.reload(), resource.status()]).toEqual([true, "loading"]);
    await expect.poll(() => stateOf(resource)).toEqual(["resolved", 2]);
    expect(resource.reload()).toBe(false);
    await reset(inRoot(injectContainer), flaky);
    await expect.poll(() => stateOf(resource)).toEqual(["resolved", 3]);
    injector.destroy();
    await reset(inRoot(injectContainer), flaky);
    expect(calls).toBe(3);
  });
});

describe("TestBed", () => {
  const db = wire("Db");
  const repo = wire("Repo", { imports: [db, externalWireOf(URL_TOKEN)] });

  test("a mock of a wire, or of a token, reaches the wires that import it", () => {
    configure(provideWires([repo]), { provide: URL_TOKEN, useValue: "real" });
    TestBed.configureTestingModule({ providers: [provideWires([db.withValue("fake db")])] });
    TestBed.overrideProvider(URL_TOKEN, { useValue: "fake url" });
    expect(inRoot(() => injectWire(repo)).imports).toEqual(["fake db", "fake url"]);
  });

  test("a mock in the root reaches what a component's wires only import", () => {
    const Page = componentOf(
      { providers: [provideWires([repo])] },
      class {
        repo = injectWire(repo);
      },
    );
    configure(provideWires([db.withValue("fake")]), { provide: URL_TOKEN, useValue: "" });
    expect(TestBed.createComponent(Page).componentInstance.repo.imports[0]).toBe("fake");
  });

  test("a mock replaces a wire that a component lists", () => {
    @Component({ template: "", providers: [provideWires([db])] })
    class Page {
      db = injectWire(db);
    }
    configure();
    TestBed.overrideComponent(Page, { add: { providers: [provideWires([db.withValue("fake")])] } });
    expect(TestBed.createComponent(Page).componentInstance.db).toBe("fake");
  });
});

test("a mock of an exposed wire can be injected under its token", () => {
  class Api {}
  const api = wire("Api").exposedAs(Api);
  configure(provideWires([api]), provideWires([mockOf(api, { url: "mock" })]));
  expect(TestBed.inject(Api).url).toBe("mock");
});

test.each([
  ["route", "hides the route's own"],
  ["component", "ada"],
])("below a layout with wires, a page has its own in its %s", async (place, expected) => {
  const user = valueWireOf("guest");
  const own = (where) => (where === place ? provideWires([user.withValue("ada")]) : []);
  let seen = "";
  class Page {
    constructor() {
      try {
        seen = injectWire(user);
      } catch (error) {
        seen = error.message;
      }
    }
  }
  const template = "<router-outlet />";
  const layout = componentOf({ template, imports: [RouterOutlet], providers: [provideWires()] });
  const component = componentOf({ selector: "page", providers: own("component") }, Page);
  const children = [{ path: "page", component, providers: own("route") }];
  configure(provideWires([user]), provideRouter([{ path: "", component: layout, children }]));
  await RouterTestingHarness.create("/page");
  expect(seen).toContain(expected);
});
