import { join } from "node:path";
import { APP, PRELUDE } from "../../../core/test/checked/cases.js";
import { testCases } from "../../../core/test/checked/test-cases.js";

const prelude = `${PRELUDE}
import { closeOnSignals, drainOnShutdown, runInScope, scopedHandler, scopeMiddleware, scopeOfRequest, scopePoolOf } from "@anywire/server";
const role = scopeExternalsOf<{ role: "admin" | "guest" }>()("role");
const job = typeWireOf({ token: "Job", scope: "scoped", imports: [scopeExternalsOf<{ jobId: number }>()("jobId")], createWith: ([id]) => id });
const both = await appOf([session, job, role, unit], env).start();
declare const request: object;`;

const cases = {
  "runInScope gives a checked scope": `
    const name = await runInScope(app, { user: "a" }, (scope) => scope.getSync(session).user); same<typeof name, string>();
    runInScope(app, {}, () => 1); // ! nothing supplies 'user'
    runInScope(app, { user: 1 }, () => 1); // ! 'user' has the wrong type
    runInScope(app, [user.withValue("a")], () => 1); // !! 'user'
    runInScope(cold, { user: "a" }, (scope) => scope.getSync(session)); // ! 'Db' is asynchronous
    runInScope(both, { jobId: 1 }, async (scope) => (await scope.get(job)).toFixed(), { giveUpAfter: 1 });
    runInScope(both, { jobId: 1 }, (scope) => scope.get(session)); // ! nothing supplies 'user'
    runInScope(both, { role: "admin" }, (scope) => scope.get(role));
    runInScope(both, undefined, (scope) => scope.get(unit));
    runInScope(both, undefined, (scope) => scope.get(job)); // ! nothing supplies 'jobId'
    runInScope(app, { user: "a" }, (scope) => runInScope(scope, {}, (inner) => inner.get(session)));`,

  "scopeMiddleware checks its values, and types the request's scope": `
    const inScope = scopeMiddleware(both, ({ headers }) => ({ user: String(headers.user), role: "guest" }));
    const found = scopeOfRequest(request, inScope).getSync(session); same<typeof found, Session>();
    scopeOfRequest(request, inScope).get(job); // ! nothing supplies 'jobId'
    const later = scopeMiddleware(both, async (request: { id: string }) => ({ user: request.id, role: "admin" }));
    scopeOfRequest(request, later).getSync(session);
    scopeMiddleware(app, () => ({})); // ! nothing supplies 'user'
    scopeMiddleware(app, ({ headers }) => ({ name: headers.user })); // ! nothing supplies 'user'
    scopeMiddleware(app, ({ headers }) => ({ user: headers.user })); // ! 'user' has the wrong type
    scopeMiddleware(app, async () => ({})); // ! nothing supplies 'user'
    scopeMiddleware(app); // ! nothing supplies 'user'
    scopeOfRequest(request, scopeMiddleware(appOf([unit]))).getSync(unit);
    scopeOfRequest(request, scopeMiddleware(app, ({ url }) => (url ? { user: url } : undefined))).get(session); // ! nothing supplies 'user'
    scopeOfRequest(request, app).getSync(session);
    scopeOfRequest(request, both).get(session); // ! nothing supplies 'user'`,

  "scopedHandler does too": `
    const GET = scopedHandler(both, async (request): Promise<Response> => new Response(scopeOfRequest(request, GET).getSync(session).user), (request) => ({ user: request.url }));
    const answer = await GET(new Request("")); same<typeof answer, Response>();
    scopedHandler(app, (request) => new Response(scopeOfRequest(request, app).getSync(session).user), (request) => ({ user: request.url }));
    scopedHandler(app, (request) => new Response(request.url), (request) => ({ url: request.url })); // ! nothing supplies 'user'
    scopedHandler(app, () => new Response()); // ! nothing supplies 'user'`,

  "the rest take an application": `
    closeOnSignals(app); drainOnShutdown(app, null as never); scopePoolOf(app, () => []);`,

  "a container's forms are as they were": `
    const { container } = app;
    runInScope<string>(container, [user.withValue("a")], (scope) => (same<typeof scope, main.WireContainer>(), ""));
    runInScope(container as any, undefined, (scope) => same<typeof scope, main.WireContainer>());
    const generic = <C extends main.WireContainer>(it: C) => [runInScope(it, [], (scope) => scope.dispose()), scopeMiddleware(it), scopeMiddleware(it, () => [])];
    scopeMiddleware<{ id: string }>(container, async ({ id }) => [user.withValue(id)], { isSuccess: (_, { id }) => !!id });
    const forward = (...args: Parameters<typeof scopeMiddleware>) => scopeMiddleware(...args);
    const only: Parameters<typeof scopeMiddleware> = [container];
    const maybe = (wiresFor?: () => main.Wiring) => scopedHandler(container, () => new Response(), wiresFor);
    const scopes = [request].map(scopeOfRequest); same<typeof scopes, main.WireContainer[]>();
    runInScope(container, { user: "a" }, () => 1); // !! user`,
};

testCases({
  prelude,
  cases,
  others: { "app.ts": APP },
  flags: ["--types", "node", "--skipLibCheck"],
  samples: join(import.meta.dirname, ".samples"),
});
