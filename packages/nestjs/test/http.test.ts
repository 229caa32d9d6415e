import { externalWireOf, typeWireOf } from "@anywire/core";
import { AnywireModule, InjectWire } from "@anywire/nestjs";
import { Controller, Get, Inject, Injectable } from "@nestjs/common";
import { REQUEST } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { Test } from "@nestjs/testing";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

const opened = [];
const closed = [];

@Injectable()
class Caller {
  name: string;
  constructor(@Inject(REQUEST) request) {
    this.name = request.query.name;
  }
}

const workWire = typeWireOf({
  token: "work",
  scope: "scoped",
  imports: { caller: externalWireOf(Caller), request: externalWireOf(REQUEST) },
  createWith: async ({ caller, request }) => {
    opened.push(caller.name);
    return { caller, name: request.query.name };
  },
  dispose: ({ name }) => closed.push(name),
});
const serviceWire = typeWireOf({
  token: "service",
  scope: "transient",
  imports: { work: workWire },
  createWith: (it) => it,
});

@Controller()
class Routes {
  @InjectWire(workWire) work;
  @InjectWire(serviceWire) service;
  @Inject(Caller) caller;

  @Get("ok")
  async ok() {
    await new Promise((resolve) => setTimeout(resolve, 10));
    const { work, service, caller } = this;
    return [work.name, service.work === work, work.caller === caller, closed.includes(work.name)];
  }

  @Get("fail")
  fail() {
    throw new Error("failed");
  }

  @Get("hang")
  hang() {
    return new Promise(() => {});
  }
}

describe.each([
  ["Express", ExpressAdapter],
  ["Fastify", FastifyAdapter],
])("on %s", (_, Platform) => {
  const running = {};
  beforeEach(async () => {
    opened.length = closed.length = 0;
    const callers = { module: class Callers {}, providers: [Caller], exports: [Caller] };
    const imports = [
      AnywireModule.forRoot({ wires: [serviceWire], imports: [callers], giveUpAfter: 20 }),
      callers,
    ];
    const module = await Test.createTestingModule({ imports, controllers: [Routes] }).compile();
    running.app = module.createNestApplication(new Platform(), {
      logger: false,
      forceCloseConnections: true,
    });
    await running.app.listen(0, "127.0.0.1");
    running.url = await running.app.getUrl();
  });
  afterEach(async () => {
    running.app.getHttpServer().closeAllConnections();
    await running.app.close();
    expect(closed.toSorted()).toEqual(opened.toSorted());
  });

  test("each request has its own scope, which closes after the response", async () => {
    const names = ["a", "b", "c"];
    const answers = names.map(async (name) =>
      (await fetch(`${running.url}/ok?name=${name}`)).json(),
    );
    expect(await Promise.all(answers)).toEqual(names.map((name) => [name, true, true, false]));
    await vi.waitFor(() => expect(closed.toSorted()).toEqual(names));
  });

  test("a failed request's scope closes", async () => {
    expect((await fetch(`${running.url}/fail?name=a`)).status).toBe(500);
    await vi.waitFor(() => expect(closed).toEqual(["a"]));
  });

  test("an aborted request whose handler never finishes is given up on", async () => {
    const abort = new AbortController();
    const answer = fetch(`${running.url}/hang?name=a`, { signal: abort.signal });
    await vi.waitFor(() => expect(opened).toEqual(["a"]), 10_000);
    abort.abort();
    await expect(answer).rejects.toThrow(/abort/i);
    await vi.waitFor(() => expect(closed).toEqual(["a"]));
  });
});
