import { once } from "node:events";
import { PassThrough } from "node:stream";
import { InjectWire } from "@anywire/nestjs";
import { ApolloDriver } from "@nestjs/apollo";
import { Controller, Inject, Scope, UseGuards } from "@nestjs/common";
import { APP_GUARD, NestFactory } from "@nestjs/core";
import { GraphQLModule, Query, ResolveField, Resolver, Subscription } from "@nestjs/graphql";
import { ClientProxyFactory, EventPattern, MessagePattern, Transport } from "@nestjs/microservices";
import { SubscribeMessage, WebSocketGateway, WebSocketServer } from "@nestjs/websockets";
import { createClient } from "graphql-ws";
import { interval, lastValueFrom, map, take, toArray } from "rxjs";
import { io } from "socket.io-client";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import WebSocket from "ws";
import { wire } from "../../core/test/support/wire.js";
import { listen } from "./gateway-server.js";
import { counted, injecting, moduleOf, QUIET, root, sleep } from "./support.js";

const NEVER = { canActivate: () => sleep().then(() => false) };
const allClosed = ({ open }) => vi.waitFor(() => expect(open.size).toBe(0), 10_000);
const thrice = (tx) => interval(5).pipe(take(3), map(tx.check));

describe("a microservice", () => {
  async function serve() {
    const [tx, seen] = [counted(), []];
    const broken = wire("broken", {
      scope: "scoped",
      imports: [tx.wire],
      createWith: () => Promise.reject(new Error("failed")),
    });
    @Controller()
    class Messages {
      @InjectWire(tx.wire) tx;
      @MessagePattern("one")
      one() {
        return sleep().then(this.tx.check);
      }
      @MessagePattern("many")
      many() {
        return thrice(this.tx);
      }
      @MessagePattern("fail")
      fail() {
        throw new Error("failed");
      }
      @UseGuards(NEVER)
      @MessagePattern("guarded")
      guarded() {}
      @EventPattern("event")
      async first() {
        seen.push(await this.one());
      }
      @EventPattern("event")
      async second() {
        await sleep();
        seen.push(await this.one());
      }
    }
    @Controller()
    class Broken {
      @InjectWire(broken) broken;
      @MessagePattern("broken")
      handle() {}
    }
    const module = moduleOf([], [root([broken])], { controllers: [Messages, Broken] });
    const tcp = (port) => ({ transport: Transport.TCP, options: { host: "127.0.0.1", port } });
    const app = await NestFactory.createMicroservice(module, { ...tcp(0), ...QUIET });
    await app.listen();
    const client = ClientProxyFactory.create(tcp(app.unwrap().address().port));
    onTestFinished(async () => {
      await client.close();
      await app.close();
    });
    const send = (pattern) => lastValueFrom(client.send(pattern, {}).pipe(toArray()));
    return { app, tx, seen, client, send };
  }

  test("a message's scope lasts until its last answer", async () => {
    const { tx, send } = await serve();
    expect([await send("one"), await send("many")]).toEqual([[1], [2, 2, 2]]);
    await allClosed(tx);
  });

  test.each(["fail", "guarded", "broken"])("the scope of the message %s closes", async (name) => {
    const { tx, send } = await serve();
    await expect(send(name)).rejects.toBeDefined();
    await allClosed(tx);
    expect(await send("one")).toEqual([2]);
  });

  test("an event's scope lasts for all its handlers", async () => {
    const { tx, seen, client } = await serve();
    client.emit("event", {});
    await vi.waitFor(() => expect(seen).toEqual([1, 1]), 10_000);
    await allClosed(tx);
  });

  test("a handler that is given a stream has its scope until that closes", async () => {
    const { app, tx } = await serve();
    const call = new PassThrough();
    await app.serverInstance.getHandlerByPattern("one")(call);
    await sleep();
    expect(tx.open.size).toBe(1);
    call.destroy();
    await allClosed(tx);
  });
});

describe("a gateway", () => {
  beforeEach(({ task, skip }) =>
    skip(task.file.projectName.startsWith("nest 11"), "Nest 11 has no scopes here"),
  );

  test("a global guard's wires end with each event", async () => {
    const tx = counted();
    const seen = [];
    const Guard = injecting(
      [tx.wire],
      {
        canActivate() {
          return seen.push(this.values[0].check());
        },
      },
      { scope: Scope.REQUEST },
    );
    @WebSocketGateway()
    class Gateway {
      @SubscribeMessage("ping")
      ping() {
        return "pong";
      }
    }
    const providers = [Gateway, { provide: APP_GUARD, useClass: Guard }];
    const socket = io(await listen(moduleOf(providers, [root([tx.wire])], { exports: [] })));
    onTestFinished(() => void socket.close());
    expect([await socket.emitWithAck("ping"), await socket.emitWithAck("ping")]).toEqual([
      "pong",
      "pong",
    ]);
    expect(seen).toEqual([1, 2]);
    await allClosed(tx);
  });

  test("each event has a scope, and Nest's providers still last a connection", async () => {
    const [tx, hooks] = [counted(), []];
    const Session = injecting([], { events: 0 }, { scope: Scope.REQUEST });
    @WebSocketGateway()
    class Gateway {
      @WebSocketServer() server;
      @InjectWire(tx.wire) tx;
      @Inject(Session) session;
      async handleConnection() {
        hooks.push(await sleep().then(this.tx.check));
      }
      async handleDisconnect() {
        hooks.push(await sleep().then(this.tx.check));
      }
      @SubscribeMessage("one")
      async one() {
        return [await sleep().then(this.tx.check), ++this.session.events, !!this.server];
      }
      @UseGuards(NEVER)
      @SubscribeMessage("guarded")
      guarded() {}
    }
    const socket = io(await listen(moduleOf([Gateway, Session], [root([tx.wire])])));
    try {
      await vi.waitFor(() => expect(hooks).toEqual([1]), 10_000);
      expect(await Promise.all([socket.emitWithAck("one"), socket.emitWithAck("one")])).toEqual([
        [2, 1, true],
        [3, 2, true],
      ]);
      await once(socket.emit("guarded"), "exception");
      await allClosed(tx);
    } finally {
      socket.close();
    }
    await vi.waitFor(() => expect(hooks).toEqual([1, 5]), 10_000);
    await allClosed(tx);
  });
});

test("a GraphQL operation has one scope, by HTTP or by socket, as has a subscription's event", async () => {
  const tx = counted();
  @Resolver("Item")
  class Scoped {
    @InjectWire(tx.wire) tx;
    @Query()
    first() {
      return this.tx.check();
    }
    @ResolveField()
    id() {
      return sleep().then(this.tx.check);
    }
  }
  @Resolver()
  class Shared {
    @Query()
    item() {
      return sleep().then(() => ({}));
    }
    @Subscription()
    async *items() {
      for (let count = 0; count < 2; count++) yield allClosed(tx).then(() => ({ items: {} }));
    }
  }
  const graphql = GraphQLModule.forRoot({
    driver: ApolloDriver,
    typeDefs:
      "type Item { id: Int } type Query { first: Int, item: Item } type Subscription { items: Item }",
    subscriptions: { "graphql-ws": true },
  });
  const url = `${await listen(moduleOf([Scoped, Shared], [root([tx.wire]), graphql]))}/graphql`;
  const query = "{ first item { id } }";

  const headers = { "content-type": "application/json" };
  const response = await fetch(url, { method: "POST", headers, body: JSON.stringify({ query }) });
  expect(await response.json()).toEqual({ data: { first: 1, item: { id: 1 } } });
  await allClosed(tx);

  const client = createClient({
    url: url.replace("http", "ws"),
    webSocketImpl: WebSocket,
    lazy: false,
  });
  const results = [];
  for (const each of [query, "subscription { items { id } }"]) {
    for await (const { data } of client.iterate({ query: each })) results.push(data);
    await allClosed(tx);
  }
  await client.dispose();
  expect(results).toEqual([
    { first: 2, item: { id: 2 } },
    { items: { id: 3 } },
    { items: { id: 4 } },
  ]);
});
