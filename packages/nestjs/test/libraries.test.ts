import { InjectWire, REQUEST_SCOPE } from "@anywire/nestjs";
import { Controller, Get, Inject, Injectable, Param, Req } from "@nestjs/common";
import { ContextIdFactory, ModuleRef, NestFactory } from "@nestjs/core";
import {
  AsyncContext,
  CommandBus,
  CommandHandler,
  CqrsModule,
  EventBus,
  EventsHandler,
} from "@nestjs/cqrs";
import { EventEmitter2, EventEmitterModule, OnEvent } from "@nestjs/event-emitter";
import { ExpressAdapter } from "@nestjs/platform-express";
import { describe, expect, onTestFinished, test } from "vitest";
import { sleep, transaction } from "../../core/test/support/transaction.js";
import { injecting, logging, moduleOf, root } from "./support.js";

async function write(tx, text) {
  await sleep();
  tx.write(text);
  if (text === "throw") throw new Error("failed");
  return text;
}

async function boot(module) {
  const { logged, ...quiet } = logging();
  const app = await NestFactory.create(module, new ExpressAdapter(), quiet);
  await app.listen(0, "127.0.0.1");
  onTestFinished(() => app.close());
  return { app, logged, url: await app.getUrl() };
}

describe("with @nestjs/cqrs", () => {
  class Write {
    constructor(
      readonly text,
      readonly next,
    ) {}
  }
  class Written {
    constructor(readonly text) {}
  }

  async function start() {
    const tx = transaction();
    @CommandHandler(Write)
    class Writer {
      @InjectWire(tx.wire) tx;
      @Inject(EventBus) events;
      async execute(command) {
        const text = await write(this.tx, command.text);
        if (command.next) this.events.publish(new Written(command.next), AsyncContext.of(command));
        return text;
      }
    }
    @EventsHandler(Written)
    class Follower {
      @InjectWire(tx.wire) tx;
      handle({ text }) {
        return write(this.tx, text);
      }
    }
    const { app, logged } = await boot(
      moduleOf([Writer, Follower], [CqrsModule.forRoot(), root([tx.wire])]),
    );
    return { ...tx, app, logged, commands: app.get(CommandBus), events: app.get(EventBus) };
  }

  test.each([
    [["a"], "a", "a commit"],
    [["throw"], "failed", "throw rollback"],
    [["bad"], "refused", "bad rollback"],
    [["a", "b"], "a", "a b commit"],
    [["a", "bad"], "refused", "a bad rollback"],
    [["a", "throw"], "another handler in its scope has failed", "a throw rollback"],
  ])("a command, and an event in its context, that write %j", async (texts, result, expected) => {
    const { commands, ends } = await start();
    expect(await commands.execute(new Write(...texts)).catch(({ message }) => message)).toContain(
      result,
    );
    await ends(`${expected} release`);
  });

  test("a context that is used again has a new scope", async () => {
    const { commands, log, logged, app } = await start();
    const context = new AsyncContext();
    for (const text of "ab") await commands.execute(new Write(text), context);
    await app.close();
    expect([log.filter((it) => it !== "release"), log.length, logged]).toEqual([
      ["a", "commit", "b", "commit"],
      6,
      [],
    ]);
  });

  test("closing the application waits for an event's handler", async () => {
    const { events, app, log } = await start();
    events.publish(new Written("a"));
    await app.close();
    expect(log).toEqual(["a", "commit", "release"]);
  });
});

describe("with @nestjs/event-emitter", () => {
  async function start(options) {
    const tx = transaction();
    @Injectable()
    class Listener {
      @InjectWire(tx.wire) tx;
      @OnEvent("write")
      listen({ text }) {
        return write(this.tx, text);
      }
    }
    @Controller()
    class Routes {
      @InjectWire(tx.wire) tx;
      @Inject(EventEmitter2) emitter;
      @Get(":when")
      async get(@Req() request, @Param("when") when) {
        this.tx.write("request");
        const emit = () => this.emitter.emitAsync("write", Object.assign(request, { text: when }));
        if (when === "during" || when === "throw") await emit();
        else if (when === "beside") void emit();
        else request.res.on("close", () => sleep(20).then(emit));
      }
    }
    const imports = [EventEmitterModule.forRoot(options), root([tx.wire])];
    return { ...tx, ...(await boot(moduleOf([Listener], imports, { controllers: [Routes] }))) };
  }

  test.each([
    ["a", "commit", []],
    ["throw", "rollback", ["failed"]],
    ["bad", "rollback", ["refused"]],
  ])("a listener that writes %s ends in a %s", async (text, outcome, errors) => {
    const { app, ends, logged } = await start();
    await app.get(EventEmitter2).emitAsync("write", { text });
    await ends(`${text} ${outcome} release`);
    expect(logged).toEqual(errors);
  });

  test.for([
    ["during", "request during commit release"],
    ["beside", "request beside commit release"],
    ["throw", "request throw rollback release"],
    ["after", "request commit release after commit release"],
  ])(
    "a listener that inherits a request's context (%s)",
    async ([when, expected], { task, skip }) => {
      skip(task.file.projectName === "nest 11.0", "its event emitter has no such option");
      const { url, ends } = await start({ inheritRequestContextId: true });
      expect((await fetch(`${url}/${when}`)).status).toBe(when === "throw" ? 500 : 200);
      await ends(expected);
    },
  );
});

describe("a context whose end is unknown", () => {
  async function start() {
    const tx = transaction();
    const Job = injecting([tx.wire]);
    const { app, logged } = await boot(moduleOf([Job], [root([tx.wire])]));
    const resolve = (token, context) =>
      app.get(ModuleRef).resolve(token, context, { strict: false });
    return { ...tx, Job, logged, resolve };
  }

  test("is warned of once", async () => {
    const { Job, logged, resolve } = await start();
    await resolve(Job, ContextIdFactory.create());
    await resolve(Job, ContextIdFactory.create());
    expect(logged).toEqual([expect.stringMatching(/^Consumer was built in a context whose end/)]);
  });

  test("is not warned of if the application has taken its scope", async () => {
    const { Job, logged, resolve, log } = await start();
    const context = ContextIdFactory.create();
    const scope = await resolve(REQUEST_SCOPE, context);
    await resolve(Job, context);
    await scope.dispose();
    expect([logged, log]).toEqual([[], ["rollback", "release"]]);
  });
});
