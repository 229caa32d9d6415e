import { once } from "node:events";
import { InjectWire } from "@anywire/nestjs";
import { ApolloDriver } from "@nestjs/apollo";
import { Controller, UseInterceptors } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { Args, GraphQLModule, Mutation, Resolver } from "@nestjs/graphql";
import { ClientProxyFactory, EventPattern, MessagePattern, Transport } from "@nestjs/microservices";
import { SubscribeMessage, WebSocketGateway } from "@nestjs/websockets";
import { createClient } from "graphql-ws";
import { defer, firstValueFrom, interval, of, timeout } from "rxjs";
import { io } from "socket.io-client";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import WebSocket from "ws";
import { sleep, transaction } from "../../core/test/support/transaction.js";
import { listen } from "./gateway-server.js";
import { moduleOf, QUIET, root } from "./support.js";

const OUTCOMES = [
  ["a", "a", "commit"],
  ["throw", "error", "rollback"],
  ["bad", "error", "rollback"],
];
const PASS = { intercept: (_, next) => next.handle() };

async function write(tx, text, delay = 5) {
  await sleep(delay);
  tx.write(text);
  if (text === "throw") throw new Error("failed");
  return text;
}

describe("a microservice", () => {
  async function serve() {
    const tx = transaction();
    @Controller()
    class Messages {
      @InjectWire(tx.wire) tx;
      @MessagePattern("promise")
      promise(text) {
        return write(this.tx, text);
      }
      @MessagePattern("observable")
      observable(text) {
        return defer(() => write(this.tx, text));
      }
      @UseInterceptors(PASS)
      @MessagePattern("intercepted")
      intercepted(text) {
        return write(this.tx, text);
      }
      @UseInterceptors({ intercept: (_, next) => next.handle().pipe(timeout(1)) })
      @MessagePattern("timeout")
      timeout(text) {
        return write(this.tx, text, 50);
      }
      @UseInterceptors({
        intercept: (_, next) =>
          next.handle().pipe(timeout({ first: 1, with: () => of("fallback") })),
      })
      @MessagePattern("fallback")
      fallback(text) {
        return write(this.tx, text, 50);
      }
      @MessagePattern("feed")
      feed() {
        return interval(5);
      }
      @EventPattern("event")
      first([text]) {
        return write(this.tx, text, 50);
      }
      @EventPattern("event")
      second([, text]) {
        return write(this.tx, text, 80);
      }
    }
    const module = moduleOf([], [root([tx.wire])], { controllers: [Messages] });
    const tcp = (port) => ({ transport: Transport.TCP, options: { host: "127.0.0.1", port } });
    const app = await NestFactory.createMicroservice(module, { ...tcp(0), ...QUIET });
    await app.listen();
    const client = ClientProxyFactory.create(tcp(app.unwrap().address().port));
    onTestFinished(async () => {
      await client.close();
      await app.close();
    });
    const send = (pattern, text) => firstValueFrom(client.send(pattern, text)).catch(() => "error");
    return { ...tx, app, client, send };
  }

  describe.each(["promise", "observable", "intercepted"])("whose handler is %s", (pattern) => {
    test.each(OUTCOMES)(
      "writes %s, answers %s, and ends in a %s",
      async (text, answer, outcome) => {
        const { send, ends } = await serve();
        expect(await send(pattern, text)).toBe(answer);
        await ends(`${text} ${outcome} release`);
      },
    );
  });

  test.each(["timeout", "fallback"])("keeps the scope of a handler after a %s", async (pattern) => {
    const { send, ends } = await serve();
    expect(await send(pattern, "late")).toBe("error");
    await ends("late rollback release");
  });

  test.each([
    ["a b", "commit"],
    ["a throw", "rollback"],
  ])(
    "gives an event whose handlers write %s one %s, even in a shutdown",
    async (texts, outcome) => {
      const { client, app, log } = await serve();
      client.emit("event", texts.split(" "));
      await vi.waitFor(() => expect(log).toContain("a"), { interval: 2 });
      await client.close();
      await app.close();
      expect(log.join(" ")).toBe(`${texts} ${outcome} release`);
    },
  );

  test("does not wait for an endless stream when it closes", async () => {
    const { send, client, app, log } = await serve();
    expect(await send("feed", "")).toBe(0);
    await client.close();
    await app.close();
    expect(log).toEqual(["rollback", "release"]);
  });
});

test.for(OUTCOMES)(
  "a gateway writes %s, answers %s, and ends in a %s",
  async (row, { task, skip }) => {
    skip(task.file.projectName.startsWith("nest 11"), "Nest 11 has no scopes here");
    const [text, answer, outcome] = row;
    const tx = transaction();
    @WebSocketGateway()
    class Gateway {
      @InjectWire(tx.wire) tx;
      @SubscribeMessage("write")
      write(_, text) {
        return write(this.tx, text);
      }
    }
    const socket = io(await listen(moduleOf([Gateway], [root([tx.wire])])));
    try {
      await tx.ends("commit release");
      const failed = once(socket, "exception").then(() => "error");
      expect(await Promise.race([socket.emitWithAck("write", text), failed])).toBe(answer);
      await tx.ends(`commit release ${text} ${outcome} release`);
    } finally {
      socket.close();
    }
  },
);

describe("a GraphQL operation", () => {
  async function serve() {
    const tx = transaction();
    @Resolver()
    class Writer {
      @InjectWire(tx.wire) tx;
      @Mutation()
      write(@Args("text") text) {
        return write(this.tx, text);
      }
    }
    const graphql = GraphQLModule.forRoot({
      driver: ApolloDriver,
      typeDefs: "type Query { none: Int } type Mutation { write(text: String): String }",
      subscriptions: { "graphql-ws": true },
    });
    return {
      ...tx,
      url: `${await listen(moduleOf([Writer], [root([tx.wire]), graphql]))}/graphql`,
    };
  }
  const queryOf = (texts) =>
    `mutation { ${texts.split(" ").map((it) => `${it}: write(text: "${it}")`)} }`;

  test.each([
    ["a b", 200, "commit"],
    ["a throw", 200, "rollback"],
    ["a bad", 500, "rollback"],
  ])("by HTTP that writes %s gives %i and one %s", async (texts, status, outcome) => {
    const { url, ends } = await serve();
    const body = JSON.stringify({ query: queryOf(texts) });
    const headers = { "content-type": "application/json" };
    expect((await fetch(url, { method: "POST", headers, body })).status).toBe(status);
    await ends(`${texts} ${outcome} release`);
  });

  test("by socket gives each mutation its own outcome", async () => {
    const { url, log } = await serve();
    const client = createClient({ url: url.replace("http", "ws"), webSocketImpl: WebSocket });
    const { value } = await client.iterate({ query: queryOf("a throw bad b") }).next();
    await client.dispose();
    expect(value.data).toEqual({ a: "a", throw: null, bad: null, b: "b" });
    await vi.waitFor(() => expect(log.filter((it) => it === "release")).toHaveLength(4));
    expect(log.filter((it) => it !== "release").join(" ")).toBe(
      "a commit throw rollback bad rollback b commit",
    );
  });
});
