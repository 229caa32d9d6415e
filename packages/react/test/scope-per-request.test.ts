import { AsyncLocalStorage } from "node:async_hooks";
import { TypeWireContainer, typeWireOf } from "@anywire/core";
import { appOf, scopeExternalsOf } from "@anywire/core/checked";
import { scopePerRequest } from "@anywire/react/server";
import { expect, test } from "vitest";

// What a framework does: it knows the current request, and runs its tasks after the response.
const current = new AsyncLocalStorage();
const framework = {
  request: async () => current.getStore(),
  after: (task) => current.getStore().tasks.push(task),
};
async function handle(name, respond) {
  const request = { name, tasks: [] };
  const response = await current.run(request, respond);
  await Promise.all(request.tasks.map((task) => task()));
  return response;
}

async function setUp(options = {}) {
  const log = [];
  const user = typeWireOf({ token: "User", creator: () => "nobody" });
  const session = typeWireOf({
    token: "Session",
    scope: "scoped",
    imports: [user],
    createWith: ([name]) => ({ name }),
    dispose: ({ name }) => log.push(`closed ${name}`),
  });
  const container = new TypeWireContainer();
  await session.apply(container);
  const wires = async ({ name }) => user.withValue(name);
  const requestScope = scopePerRequest(container, { ...framework, wires, ...options });
  return { log, requestScope, getSession: async () => session.getInstance(await requestScope()) };
}

test("all calls in a request share a scope, which closes after the response", async () => {
  const { log, getSession } = await setUp();
  const respond = async () => new Set(await Promise.all([getSession(), getSession()]));
  const responses = await Promise.all([handle("ada", respond), handle("bo", respond)]);
  expect(responses.map((it) => [...it])).toEqual([[{ name: "ada" }], [{ name: "bo" }]]);
  expect(log).toEqual(["closed ada", "closed bo"]);
});

test("tasks run before the scope closes, and one that fails stops nothing", async () => {
  const { log, requestScope, getSession } = await setUp();
  const response = handle("ada", async () => {
    await getSession();
    await requestScope.after(() => Promise.reject(new Error("no mail")));
    await requestScope.after(async (scope) => log.push(typeof (await scope).createScope));
    log.push("responded");
  });
  await expect(response).rejects.toThrow("no mail");
  expect(log).toEqual(["responded", "function", "closed ada"]);
});

test("a task may add another, but one that comes after the last is refused", async () => {
  const { log, requestScope } = await setUp();
  const request = await handle("ada", async () => {
    const request = current.getStore();
    const add = () => requestScope.after(() => log.push("second"));
    await requestScope.after(() => current.run(request, add));
    return request;
  });
  expect(log).toEqual(["second"]);
  const late = current.run(request, () => requestScope.after(() => {}));
  await expect(late).rejects.toThrow(/scope has closed/);
});

test("an error from wires reaches the caller, once", async () => {
  const { requestScope } = await setUp({ wires: () => Promise.reject(new Error("no cookie")) });
  expect(await handle("ada", () => requestScope().catch((it) => it.message))).toBe("no cookie");
});

test("bad arguments are named", async () => {
  expect(() => scopePerRequest(undefined, framework)).toThrow(/needs a TypeWireContainer/);
  expect(() => scopePerRequest(new TypeWireContainer(), {})).toThrow(/request: cookies, after/);
  const { requestScope } = await setUp();
  await expect(requestScope()).rejects.toThrow(/must give an object/);
});

test("an application's scope is opened with the request's values", async () => {
  const closed = [];
  const session = typeWireOf({
    token: "Session",
    scope: "scoped",
    imports: [scopeExternalsOf()("user")],
    createWith: ([user]) => user,
    dispose: (user) => closed.push(user),
  });
  const values = async ({ name }) => ({ user: name });
  const requestScope = scopePerRequest(appOf([session]), { ...framework, values });
  const respond = async () => (await requestScope()).get(session);
  expect(await Promise.all([handle("ada", respond), handle("bo", respond)])).toEqual(["ada", "bo"]);
  expect(closed).toEqual(["ada", "bo"]);
});

test("values that cannot be used, and an application that was not awaited, are refused", () => {
  const [app, advice] = [appOf([]), "must be a function, and need an application"];
  expect(() => scopePerRequest(app, { ...framework, values: { user: "a" } })).toThrow(advice);
  expect(() => scopePerRequest(app.container, { ...framework, values: () => ({}) })).toThrow(
    advice,
  );
  expect(() => scopePerRequest(app.start(), framework)).toThrow("Await it first");
});
