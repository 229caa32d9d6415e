import { once } from "node:events";
import { keepOpen, shutdownSignalOf } from "@anywire/core";
import { AnywireModule, InjectWire, REQUEST_SCOPE } from "@anywire/nestjs";
import { Controller, Get, Inject, Param, Req, Res, Sse, UseInterceptors } from "@nestjs/common";
import { ContextIdFactory, ModuleRef, NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { defer, interval, map, of, retry, timeout, timer } from "rxjs";
import { describe, expect, onTestFinished, test } from "vitest";
import { latch, sleep, transaction } from "../../core/test/support/transaction.js";
import { logging, moduleOf } from "./support.js";

describe.each([
  ["Express", ExpressAdapter],
  ["Fastify", FastifyAdapter],
])("on %s", (_, Platform) => {
  async function serve(options) {
    const [tx, started] = [transaction(), latch()];
    const transfer = async (it, scope, last) => {
      it.write("debit");
      started.open();
      await once(shutdownSignalOf(scope), "abort");
      await sleep(20);
      it.write(last);
      if (last === "throw") throw new Error("failed");
    };

    @Controller()
    class Scoped {
      @InjectWire(tx.wire) tx;
      @Inject(REQUEST_SCOPE) scope;
      @Get("write/:text")
      write(@Param("text") text) {
        this.tx.write(text);
        if (text === "throw") throw new Error("failed");
        return "done";
      }
      @Get("transfer/:last")
      transfer(@Param("last") last) {
        return transfer(this.tx, this.scope, last);
      }
      @Get("callback")
      callback(@Res() response) {
        transfer(this.tx, this.scope, "credit").then(() => response.send("done"));
      }
      @UseInterceptors({ intercept: (_, next) => next.handle().pipe(timeout(5)) })
      @Get("timeout")
      timeout() {
        return transfer(this.tx, this.scope, "credit");
      }
      @UseInterceptors({
        intercept: (_, next) =>
          next.handle().pipe(timeout({ first: 5, with: () => of("fallback") })),
      })
      @Get("fallback")
      fallback() {
        return transfer(this.tx, this.scope, "credit");
      }
      @UseInterceptors({ intercept: (_, next) => next.handle().pipe(retry(1)) })
      @Get("retry")
      retry() {
        return this.write(this.tx.written.length ? "again" : "throw");
      }
      @UseInterceptors({ intercept: (_, next) => next.handle().pipe(retry(1)) })
      @Get("retry-stream")
      retryStream() {
        return defer(async () => this.retry());
      }
      @UseInterceptors({
        intercept: (_, next) =>
          next.handle().pipe(timeout({ first: 5, with: () => of("fallback") })),
      })
      @Get("fallback-stream")
      fallbackStream() {
        this.write("debit");
        return timer(1000).pipe(map(() => this.write("credit")));
      }
      @Get("for-ever")
      forEver() {
        keepOpen(this.scope, latch());
      }
      @Sse("slow-events")
      slowEvents() {
        return transfer(this.tx, this.scope, "credit").then(() => this.events());
      }
      @Get("later")
      later() {
        keepOpen(
          this.scope,
          sleep(100).then(() => this.tx.write("audit")),
        );
      }
      @Sse("event/:text")
      event(@Param("text") text) {
        return timer(5).pipe(map(() => ({ data: this.write(text) })));
      }
      @Sse("events")
      events() {
        return interval(5).pipe(map((data) => ({ data })));
      }
    }
    @Controller()
    class Shared {
      @Inject(ModuleRef) modules;
      @Get("resolved")
      async resolved(@Req() request) {
        await sleep();
        const context = ContextIdFactory.getByRequest(request);
        this.modules.registerRequestByContextId(request, context);
        const scope = await this.modules.resolve(REQUEST_SCOPE, context, { strict: false });
        await transfer(await tx.wire.getInstance(scope), scope, "credit");
      }
    }
    const imports = [AnywireModule.forRoot({ wires: [tx.wire], ...options })];
    const { logged, ...quiet } = logging();
    const module = moduleOf([], imports, { controllers: [Scoped, Shared] });
    const app = await NestFactory.create(module, new Platform(), {
      ...quiet,
      forceCloseConnections: true,
    });
    await app.listen(0, "127.0.0.1");
    onTestFinished(() => app.close());
    const url = await app.getUrl();
    return { ...tx, app, started, logged, get: (path, init) => fetch(`${url}/${path}`, init) };
  }

  test.each([
    ["transfer/credit", "credit commit"],
    ["transfer/throw", "throw rollback"],
    ["callback", "credit commit"],
    ["slow-events", "credit rollback"],
    ["resolved", "credit commit"],
  ])("a hang-up closes nothing under the handler of %s", async (path, rest) => {
    const { get, started, ends } = await serve();
    const abort = new AbortController();
    started.then(() => abort.abort());
    await expect(get(path, { signal: abort.signal })).rejects.toThrow(/abort/i);
    await ends(`debit ${rest} release`);
  });

  test.each([
    ["a", undefined, 200, "commit"],
    ["throw", undefined, 500, "rollback"],
    ["bad", undefined, 500, "rollback"],
    ["a", { isSuccess: (_, { method }) => method !== "GET" }, 200, "rollback"],
  ])("writing %s with %o gives %i and a %s", async (text, options, status, outcome) => {
    const { get, ends, logged } = await serve(options);
    expect((await get(`write/${text}`)).status).toBe(status);
    await ends(`${text} ${outcome} release`);
    expect(logged.some((line) => line.includes("could not commit"))).toBe(text === "bad");
  });

  test("a handler that an interceptor has timed out keeps its scope, and is rolled back", async () => {
    const { get, ends } = await serve();
    expect((await get("timeout")).status).toBe(500);
    await ends("debit credit rollback release");
  });

  test.each([
    ["fallback", "debit credit", /still running/],
    ["fallback-stream", "debit", /still running/],
    ["retry-stream", "throw again", /called the handler again/],
    ["retry", "throw again", /called the handler again/],
  ])("an interceptor's %s commits no part of an attempt", async (path, writes, reason) => {
    const { get, ends, logged } = await serve();
    expect((await get(path)).status).toBe(500);
    await ends(`${writes} rollback release`);
    expect(logged.join()).toMatch(reason);
  });

  test("closing the application gives up on work that is kept open for ever", async () => {
    const { get, app, log, logged } = await serve({ giveUpAfter: 20 });
    await get("for-ever");
    // Nest 11 rejects, and Nest 12 logs.
    await app.close().catch((error) => logged.push(error.message));
    expect([log, logged.join()]).toEqual([
      ["commit", "release"],
      expect.stringContaining("keepOpen"),
    ]);
  });

  test("an event stream's scope closes when its client leaves", async () => {
    const { get, ends } = await serve();
    await (await get("events")).body.cancel();
    await ends("rollback release");
  });

  test.each([
    ["a", "commit"],
    ["throw", "rollback"],
  ])("an event stream that writes %s ends in a %s", async (text, outcome) => {
    const { get, ends } = await serve();
    await (await get(`event/${text}`)).text();
    await ends(`${text} ${outcome} release`);
  });

  test("closing the application waits for work that is kept open", async () => {
    const { get, app, log } = await serve();
    await get("later");
    await app.close();
    expect(log).toEqual(["commit", "audit", "release"]);
  });
});

test("forRoot refuses a bad giveUpAfter", () => {
  expect(() => AnywireModule.forRoot({ wires: [], giveUpAfter: -1 })).toThrow(/giveUpAfter/);
});
