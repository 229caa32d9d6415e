import { TRACE } from "./application.js";

// An application with each form that `--finish` rewrites. Its two modules need each other's services.

const keys = `
export const TYPES = {
  Logger: Symbol.for("Logger"),
  Pool: Symbol.for("Pool"),
  Db: Symbol("Db"),
  Plugin: Symbol("Plugin"),
  Job: Symbol("Job"),
  JobOf: Symbol("JobOf"),
  Prefix: Symbol("Prefix"),
  User: Symbol("User"),
  Absent: Symbol("Absent"),
};
`;

const types = `
export enum Role { Read = "read", Write = "write" }
export interface Logger { readonly lines: string[] }
export interface Db { readonly url: string }
export interface Job { readonly when: string }
`;

const services = (major) => `
import { inject, injectable, ${major > 6 ? "type Factory" : "type interfaces"}, multiInject, named, optional, postConstruct, preDestroy, tagged } from "inversify";
import { TYPES } from "./keys.js";
import { events } from "./trace.js";
import { type Db, type Job, type Logger, Role } from "./types.js";

@injectable()
export class MemoryLogger implements Logger { readonly lines: string[] = ["memory"]; }
@injectable()
export class QuietLogger implements Logger { readonly lines: string[] = []; }

export class Pool { constructor() { events.push("pool made"); } }

@injectable()
export class Work {}

@injectable()
export class Nightly implements Job { when = "night"; @inject(TYPES.Logger) logger!: Logger; }
@injectable()
export class Hourly implements Job { when = "hour"; }

@injectable()
export class Audit {
  /** Differs for each consumer. */
  @inject(TYPES.Prefix)
  prefix!: string;
}

@injectable()
export class Mailer {
  @inject(TYPES.Absent) @optional() retries: number = 3;
  constructor(@inject(TYPES.Prefix) readonly prefix: string, @inject(TYPES.Pool) readonly pool: Pool, readonly audit: Audit) {}
  @postConstruct() async start(): Promise<void> { events.push("mailer started"); }
  @preDestroy() close(): void { events.push("mailer closed"); }
}

@injectable()
export class Orders {
  constructor(
    @inject(TYPES.Db) @named(Role.Read) readonly reads: Db,
    @inject(TYPES.Db) @tagged("region", "eu") readonly archive: Db,
    @multiInject(TYPES.Plugin) readonly plugins: object[],
    @inject(TYPES.JobOf) readonly jobOf: ${major > 6 ? "Factory" : "interfaces.SimpleFactory"}<Job, [string]>,
    @inject("log") readonly logger: Logger,
    readonly first: Work,
    readonly second: Work,
  ) {}
}

@injectable()
export class Session { constructor(@inject(TYPES.User) readonly user: string, readonly orders: Orders) {} }
`;

const modules = (major) => {
  const [named, tagged] = ["Named", "Tagged"].map((it) => `when${major > 6 ? "" : "Target"}${it}`);
  const parent = major > 6 ? "whenParentIs" : "whenInjectedInto";
  const lookups = major > 6 ? "context" : "context.container";
  const byName = major > 6 ? "get<Job>(TYPES.Job, { name })" : "getNamed<Job>(TYPES.Job, name)";
  const imports = `import { TYPES } from "../keys.js";\n`;
  return {
    "src/core/module.ts": `import { ContainerModule } from "inversify";
${imports}import { Audit, Mailer, MemoryLogger, Pool, Work } from "../services.js";
import { events } from "../trace.js";
import type { Logger } from "../types.js";

export const core = new ContainerModule((${major > 6 ? "{ bind, isBound }" : "bind, _unbind, isBound"}) => {
  if (!isBound(TYPES.Logger)) bind<Logger>(TYPES.Logger).to(MemoryLogger).inSingletonScope();
  bind("log").toService(TYPES.Logger);
  bind(TYPES.Pool).toConstantValue(new Pool());
  bind(Work).toSelf().inRequestScope();
  bind(Audit).toSelf().inSingletonScope().onDeactivation(() => { events.push("audit deactivated"); });
  bind(Mailer).toSelf().inSingletonScope();
  bind(TYPES.Plugin).toConstantValue({ name: "first" });
});
`,
    "src/orders/module.ts": `import { ContainerModule${major > 6 ? "" : ", type interfaces"} } from "inversify";
${imports}import { Audit, Hourly, Mailer, Nightly, Orders, Session } from "../services.js";
import { type Db, type Job, Role } from "../types.js";

${major > 6 ? "" : "function bindJobs(bind: interfaces.Bind): void { bind(TYPES.Plugin).to(Hourly); }"}

export const orders: ContainerModule = new ContainerModule((${major > 6 ? "options" : "bind"}) => {
  ${major > 6 ? "const { bind } = options;\n  options.bind(TYPES.Plugin).to(Hourly);" : "bindJobs(bind);"}
  bind(TYPES.Plugin).toService("log");
  bind(Orders).toSelf();
  bind(Session).toSelf();
});

export const settings = new ContainerModule((${major > 6 ? "{ bind }" : "bind"}) => {
  // Databases.
  bind<Db>(TYPES.Db).toDynamicValue(() => ({ url: "replica" })).${named}(Role.Read);
  bind<Db>(TYPES.Db).toDynamicValue(() => ({ url: "eu" })).inSingletonScope().${tagged}("region", "eu"); // Archived.

  bind(TYPES.Prefix).toConstantValue("[mail]").${parent}(Mailer);
  bind(TYPES.Prefix).toConstantValue("[audit]").${parent}(Audit);
  bind(TYPES.Job).to(Nightly).${named}("nightly");
  bind(TYPES.Job).to(Hourly).inSingletonScope().${named}("every hour");
  bind${major > 6 ? "<(name: string) => Job>" : ""}(TYPES.JobOf).toFactory${major > 6 ? "" : "<Job, [string]>"}((context) => (name: string) => ${lookups}.${byName});
  bind<() => object[]>("plugins").toFactory((context) => () => ${lookups}.getAll<object>(TYPES.Plugin));
});
`,
  };
};

const main = (major) => `
import "reflect-metadata";
import { Container } from "inversify";
import { core } from "./core/module.js";
import { TYPES } from "./keys.js";
import { orders, settings } from "./orders/module.js";
import { Mailer, Orders, QuietLogger, Session } from "./services.js";
import { describe, events } from "./trace.js";
import type { Job, Logger } from "./types.js";

declare const console: { log(text: string): void };
const show = (value: unknown): void => console.log(JSON.stringify([describe(value), events.splice(0)]));

async function create(isQuiet: boolean): Promise<Container> {
  const container = new Container();
  await container.load(core, orders, settings);
  if (isQuiet) ${major === 7 ? "(await container.rebind<Logger>(TYPES.Logger))" : "container.rebind<Logger>(TYPES.Logger)"}.to(QuietLogger);
  return container;
}

for (const isQuiet of [false, true]) {
  const container = await create(isQuiet);
  show("loaded");
  for (const name of ["nightly", "every hour", "every hour"]) {
    show([container.get(Orders), container.get(Orders).jobOf(name)]);
    show(${major > 6 ? "container.get<Job>(TYPES.Job, { name })" : "container.getNamed<Job>(TYPES.Job, name)"}.when);
  }
  show(await container.getAsync(Mailer));
  show([container.getAll(TYPES.Plugin), container.get<() => object[]>("plugins")()]);
  show([container.isBound(TYPES.Absent), container.isBound(Orders), container.get(TYPES.Logger)]);
  for (const user of ["ada", "bob"]) {
    const child = ${major > 6 ? "new Container({ parent: container })" : "container.createChild()"};
    child.bind(TYPES.User).toConstantValue(user);
    show(child.get(Session));
  }
  await container.${{ 6: "unbindAllAsync", 7: "unbindAll", 8: "unbindAllAsync" }[major]}();
  // Wires close dependents first, which the guide states.
  events.sort();
  show("closed");
}
`;

export function shopFor(major) {
  return {
    "src/trace.ts": TRACE,
    "src/keys.ts": keys,
    "src/types.ts": types,
    "src/services.ts": services(major),
    ...modules(major),
    "src/main.ts": main(major),
  };
}
