import "reflect-metadata";
import { classWireOf, externalWireOf } from "@anywire/core";
import { AnywireModule, InjectWire } from "@anywire/nestjs";
import { Controller, Get, Inject, Injectable, Scope } from "@nestjs/common";
import { NestFactory, REQUEST } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";

// One application of the benchmark. Each route's controller injects a service of its own for each
// request, made by Nest or by a wire. The application without wires never touches AnywireModule.

const [platform, maker] = process.argv.slice(2);
const counts = { made: 0, closed: 0 };
const [providers, wires, controllers] = [[], [], []];

for (const [path, tokens] of Object.entries({ plain: [], request: [REQUEST] })) {
  class Service {
    constructor(request) {
      this.text = `${++counts.made} ${request?.headers.user ?? "nobody"};`;
    }
  }
  class Route {
    constructor(service) {
      this.service = service;
    }
    get() {
      return this.service.text;
    }
  }

  if (maker === "wire") {
    const options = { scope: "scoped", dispose: () => counts.closed++ };
    wires.push(
      classWireOf(
        Service,
        tokens.map((token) => externalWireOf(token)),
        options,
      ),
    );
    InjectWire(wires.at(-1))(Route, undefined, 0);
  } else {
    for (const token of tokens) Inject(token)(Service, undefined, 0);
    Injectable({ scope: Scope.REQUEST })(Service);
    providers.push(Service);
    Inject(Service)(Route, undefined, 0);
  }
  Get()(Route.prototype, "get", Object.getOwnPropertyDescriptor(Route.prototype, "get"));
  Controller(path)(Route);
  controllers.push(Route);
}

const imports = wires.length ? [AnywireModule.forRoot({ wires })] : [];
const module = { module: class AppModule {}, imports, providers, controllers };
const Platform = platform === "Express" ? ExpressAdapter : FastifyAdapter;
const app = await NestFactory.create(module, new Platform(), { logger: ["error"] });
await app.listen(0, "127.0.0.1");

process.on("message", () => setImmediate(() => process.send(counts)));
process.on("disconnect", () => process.exit());
process.send(app.getHttpServer().address().port);
