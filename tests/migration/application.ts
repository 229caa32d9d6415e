// An Inversify application with every form of binding and injection. It prints what it builds and
// closes, so that the same application before its migration is the oracle for it afterwards.

export const TRACE = `
export const events: string[] = [];
const ids = new Map<unknown, number>();

/** A value's whole graph, in which an object met before, in any lookup, is only its number. */
export function describe(value: unknown): unknown {
  if (typeof value === "function") return "function";
  if (Array.isArray(value)) return value.map(describe);
  if (typeof value !== "object" || !value) return String(value);
  if (ids.has(value)) return \`#\${ids.get(value)}\`;
  ids.set(value, ids.size);
  const members = Object.entries(value).map(([name, member]) => [name, describe(member)]);
  return [\`\${value.constructor.name}#\${ids.get(value)}\`, Object.fromEntries(members)];
}
`;

const keys = `
export const TYPES = {
  Logger: Symbol("Logger"),
  Db: Symbol("Db"),
  Plugin: Symbol("Plugin"),
  Absent: Symbol("Absent"),
  Settings: Symbol("Settings"),
  Report: Symbol("Report"),
  JobFactory: Symbol("JobFactory"),
  Order: Symbol("Order"),
};
export enum Role { Read = "read", Write = "write" }
export interface Logger { readonly lines: string[] }
export interface Db { readonly url: string }
`;

const services = (major) => `
import {
  decorate, inject, injectable, LazyServiceIdentifier, multiInject, named, optional,
  postConstruct, preDestroy, tagged, unmanaged,${major > 6 ? " injectFromBase, injectFromHierarchy," : ""}
} from "inversify";
import { type Db, type Logger, Role, TYPES } from "./keys.js";
import { events } from "./trace.js";

@injectable()
export class MemoryLogger implements Logger {
  readonly lines: string[] = [];
  constructor() { events.push("logger made"); }
  @preDestroy() protected flush(): void { events.push("logger closed"); }
}

@injectable()
export class QuietLogger implements Logger { readonly lines: string[] = []; }

@injectable()
export class Clock { constructor(@unmanaged() readonly zone = "utc") {} }

@injectable()
export class Cache {
  isReady = false;
  @postConstruct() async warm(): Promise<void> { await null; this.isReady = true; }
  ${major > 6 ? "@postConstruct() " : ""}announce(): void { events.push(\`ready: \${this.isReady}\`); }
}

@injectable()
export abstract class Service {
  @inject(TYPES.Logger) protected readonly logger!: Logger;
  @inject(TYPES.Absent) @optional() protected retries: number = 3;
  @postConstruct() protected start(): void { events.push(\`started with \${this.retries}\`); }
}

@injectable()${major > 6 ? "\n@injectFromBase()" : ""}
export class Orders extends Service {
  @inject(TYPES.Db) @tagged("region", "eu") private archive!: Db;
  @multiInject(TYPES.Absent) @optional() none: unknown[] = [];
  constructor(
    readonly clock: Clock,
    @inject(TYPES.Db) @named(Role.Read) readonly reads: Db,
    @multiInject(TYPES.Plugin) readonly plugins: object[],
    @inject(new LazyServiceIdentifier(() => Late)) readonly late: object,
    @inject("port") readonly port: number,
    @inject(Symbol.for("absent")) @optional() readonly absent?: string,
  ) { super(); }
  @preDestroy() close(): void { events.push(\`orders closed at \${this.archive.url}\`); }
}

/** Inherits all on Inversify 6, and nothing on 7 and 8. */
@injectable()
export class Silent extends Service {}

@injectable()${major > 6 ? " @injectFromHierarchy()" : ""}
export class Late extends Silent { @inject("port") set port(port: number) { this.retries = port; } }

@injectable()
export class Audit { @inject(Clock) clock!: Clock; }

export class Plain { constructor(readonly port: number) {} }
decorate(inject("port"), Plain, 0);
decorate(injectable(), Plain);

@injectable()
export class Job { constructor(@inject(TYPES.Order) readonly order: string, readonly clock: Clock) {} }

@injectable(${major > 6 ? '"Singleton"' : ""})
export class Registry {}
`;

const modules = (major) => {
  const get = major > 6 ? "context" : "context.container";
  const [whenNamed, whenTagged] = ["Named", "Tagged"].map(
    (it) => `when${major > 6 ? "" : "Target"}${it}`,
  );
  const rebind = { 6: "rebind", 7: "rebindSync", 8: "rebind" }[major];
  return `
import { ContainerModule${major > 6 ? "" : ", type interfaces"} } from "inversify";
import { type Db, type Logger, Role, TYPES } from "./keys.js";
import {
  Audit, Cache, Clock, Job, Late, MemoryLogger, Orders, Plain, QuietLogger, Registry, Silent,
} from "./services.js";
import { events } from "./trace.js";

${major > 6 ? "const clockIn = (source: { get(key: typeof Clock): Clock }) => source.get(Clock);" : ""}
class Settings { constructor() { events.push("settings made"); } }

export const shop = new ContainerModule((${major > 6 ? "{ bind, isBound }" : "bind, _unbind, isBound"}) => {
  if (!isBound(TYPES.Logger)) bind<Logger>(TYPES.Logger).to(MemoryLogger).inSingletonScope();
  if (!isBound(TYPES.Settings)) bind(TYPES.Settings).toConstantValue(new Settings());
  bind(Clock).toSelf();
  bind(Cache).toSelf().inSingletonScope().onDeactivation(() => { events.push("cache deactivated"); });
  bind(Late).toSelf().inTransientScope();
  bind(Plain).toSelf();
  bind(Registry).toSelf();
  bind(Silent).toSelf();
  bind(Job).toSelf().inTransientScope();
  bind("port").toConstantValue(8080);
  bind<Db>(TYPES.Db).toConstantValue({ url: "replica" }).${whenNamed}(Role.Read);
  bind<Db>(TYPES.Db).toDynamicValue(() => ({ url: "eu" })).inSingletonScope().${whenTagged}("region", "eu");
  bind(TYPES.Plugin).toConstantValue({ name: "first" });
  bind(Audit).toSelf().inSingletonScope().onActivation((_context, audit) => { events.push("audit activated"); return audit; });
  bind(TYPES.Plugin).toService(Audit);
  bind(TYPES.Plugin).to(Audit);
  bind(Orders)
    .toSelf()
    .inSingletonScope()
    .onDeactivation(() => { events.push("orders deactivated"); });
  bind(TYPES.Report).toDynamicValue((context) => {
    const logger = ${get}.get<Logger>(TYPES.Logger);
    const db = ${major > 6 ? "context.get<Db>(TYPES.Db, { name: Role.Read })" : "context.container.getNamed<Db>(TYPES.Db, Role.Read)"};
    const clocks = [${get}.get(Clock), ${get}.get(Clock)];
    events.push("report begun");
    const plugins = ${get}.getAll(TYPES.Plugin);
    return { logger, db, clocks, plugins, absent: plugins.length ? 0 : ${get}.get(TYPES.Absent) };
  });
  bind("warm").toDynamicValue(async (context) => ({ cache: await ${get}.getAsync(Cache) }));
  bind<() => Clock>("clocks").toFactory((context) => () => ${get}.get(Clock));
${
  major > 6
    ? `  bind("resolved").toResolvedValue((clock: Clock, db: Db) => ({ clock, db }), [
    Clock,
    { serviceIdentifier: TYPES.Db, name: Role.Read },
  ]);
  bind("context").toDynamicValue((context) => clockIn(context));`
    : `  bind("auto").toAutoFactory(Clock);
  bind(TYPES.JobFactory).toFactory(({ container }: interfaces.Context) => (order: string) => {
    const child = container.createChild();
    child.bind(TYPES.Order).toConstantValue(order);
    return child.get(Job);
  });`
}
});

export const quiet = new ContainerModule((${major > 6 ? `{ ${rebind} }` : "_bind, _unbind, _isBound, rebind"}) => {
  ${rebind}<Logger>(TYPES.Logger).to(QuietLogger).inSingletonScope();
});
`;
};

const main = (major) => `
import "reflect-metadata";
import { Container } from "inversify";
import { TYPES } from "./keys.js";
import { quiet, shop } from "./modules.js";
import { Cache, Clock, Job, Orders, Plain, Registry, Silent } from "./services.js";
import { describe, events } from "./trace.js";

declare const console: { log(text: string): void };
const show = (value: unknown): void => console.log(JSON.stringify([describe(value), events.splice(0)]));

const preset = new Container();
preset.bind(TYPES.Settings).toConstantValue("given");
for (const container of [new Container(), new Container({ defaultScope: "Singleton" }), preset]) {
  await container.load(shop);
  show("loaded");
  for (let round = 0; round < 2; round++) {
    for (const key of [Orders, Clock, Plain, Registry, Silent, TYPES.Settings, TYPES.Report]) {
      show(container.get(key));
    }
    show(await container.getAsync("warm"));
    show(await container.getAsync(Cache));
    show(container.get<() => Clock>("clocks")());
    show(container.getAll(TYPES.Plugin));
    ${
      major > 6
        ? 'show([container.get("resolved"), container.get("context")]);'
        : `show(container.get<() => Clock>("auto")());
    show(container.get<(order: string) => Job>(TYPES.JobFactory)(\`order \${round}\`));`
    }
  }

  const child = ${major > 6 ? "new Container({ parent: container })" : "container.createChild()"};
  child.bind(TYPES.Order).toConstantValue("from the child");
  child.bind(Clock).toConstantValue(new Clock("child"));
  show([child.get(Job), child.get(TYPES.Report), child.get(Orders)]);

  await container.load(quiet);
  show([container.get(TYPES.Logger), container.get(Silent)]);
  await container.${{ 6: "unbindAllAsync", 7: "unbindAll", 8: "unbindAllAsync" }[major]}();
  show("closed");
}
`;

export function applicationFor(major) {
  return {
    "src/trace.ts": TRACE,
    "src/keys.ts": keys,
    "src/services.ts": services(major),
    "src/modules.ts": modules(major),
    "src/main.ts": main(major),
  };
}
