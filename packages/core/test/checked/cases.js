// Programs for the checked entry. A line that ends in `// ! a & b` must give one error, of one line,
// with `a` and `b` before any cut. After `// !!` the compiler words the error, and may add lines to it. No
// other line may give an error.

const IMPORTS = `
import { type AnyTypeWire, type Async, type AsyncEach, type CheckedWire, type InferWireType as Of,
  type Needs, type Scoped, type ScopeNeeds, type ScopeOf, type TypeWire, appOf, asIs, classWireOf, collectionOf,
  combineWireGroups, externalsOf, externalWireOf, functionWireOf, lazy, mockOf, optional, reset,
  scopeExternalsOf, suppliedBy, typeWireGroupOf, typeWireOf, validate, valueWireOf } from "@anywire/core/checked";
import * as main from "@anywire/core";
type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(...mismatch: Equal<A, B> extends true ? [] : [never]): void;
`;

/** The application of the manual, which every case imports. */
export const APP = `${IMPORTS}
export interface Logger { info(message: string): void }
export interface Db { url: string }
export interface Env { logger: Logger; dbUrl: string }
export class Repo { constructor(readonly db: Db, readonly logger: Logger) {} }
export class Session { constructor(readonly user: string, readonly repo: Repo) {} }
export declare const logger: Logger, dbUrl: string, fake: Db;
export const env = { logger, dbUrl };
export const external = externalsOf<Env>();
export const user = scopeExternalsOf<{ user: string }>()("user");
export const db = typeWireOf({ token: "Db", imports: [external("dbUrl")], createWith: async ([url]): Promise<Db> => ({ url }) });
export const repo = classWireOf(Repo, [db, external("logger")]);
export const session = classWireOf(Session, [user, repo], { scope: "scoped" });
export const unit = typeWireOf({ token: "Unit", scope: "scoped", creator: () => ({ unit: 1 }) });
export const cold = appOf([session, unit], env);
export const app = await cold.start();
`;

export const PRELUDE = `${IMPORTS}
import { type Db, type Env, type Logger, Repo, Session, app, cold, db, dbUrl, env, external, fake,
  logger, repo, session, unit, user } from "./app.js";`;

export const CASES = {
  "values are typed": `
    const found = app.getSync(repo); same<typeof found, Repo>();
    const later = cold.get(db); same<typeof later, Promise<Db>>();
    async function job() { await using scope = app.createScope({ user: "a" }); const name: string = scope.getSync(session).user; }
    const all = typeWireOf({ token: "All", imports: { db, url: external("dbUrl") }, createWith: (all) => all,
      stop: (it) => it.db.url, dispose: (it) => it.url.length });
    same<Of<typeof all>, { db: Db; url: string }>();
    const bare = typeWireOf({ token: "Bare", createWith: () => 1 });
    const one: number = appOf([bare]).createScope().getSync(bare);
    const mode: TypeWire<"a" | "b"> = typeWireOf({ token: "Mode", creator: () => "a" });
    const greet = functionWireOf(({ db }, times: number) => db.url.repeat(times), { db });
    same<Of<typeof greet>, (times: number) => string>();
    appOf([repo], { dbUrl, logger: { info: (message) => same<typeof message, string>() } });
    appOf([externalsOf<{ mode: "a" | "b"; list: string[] }>()("mode")], { mode: "a" });
    appOf([externalsOf<{ deep: { modes: ("a" | "b")[]; on: true } }>()("deep")], { deep: { modes: ["a"], on: true } });
    app.createScope({ user: "a", logger: { info: (message) => same<typeof message, string>() } });
    appOf([repo], { logger: { info: (message) => {} } }); // ! nothing supplies 'dbUrl'
    // @ts-expect-error
    external("nothing");
    // @ts-expect-error
    classWireOf(Repo, [external("logger"), db]);
    // @ts-expect-error
    typeWireOf({ token: "Both", creator: () => 1, createWith: () => 1 });
    // @ts-expect-error
    typeWireOf({ creator: () => 1 });
    // @ts-expect-error
    db.withValue(1);
    // @ts-expect-error
    db.withCreator(async () => 1);`,

  "a checked wire goes wherever a wire does": `
    const any: AnyTypeWire[] = [db, repo, user];
    const plain: TypeWire<Repo> = repo;
    main.typeWireGroupOf([db, repo]).apply(app.container);
    main.classWireOf(Repo, [db, external("logger")]);
    main.mockOf(db, { url: "" });
    validate([session, typeWireGroupOf([db])]);
    reset(app.container, db);
    const swap = <T>(wire: TypeWire<T>, value: T): TypeWire<T> => wire.withValue(value);
    const url: string = swap(db, fake).getInstanceSync(app.container).url;
    const named = <N extends string, T>(token: N, value: T): TypeWire<T> => typeWireOf({ token, creator: () => value }).withScope("scoped");
    const group: main.TypeWireGroup<Db> = typeWireGroupOf([db]).withExtraWires([db.withValue(fake)]);
    const boxed = <T>(wire: TypeWire<T>): TypeWire<T[]> => typeWireOf({ token: "Box", imports: [wire], createWith: ([it]) => [it] });`,

  "the application supplies each key": `
    appOf([session], { logger }); // ! nothing supplies 'dbUrl'
    appOf([db]); // ! nothing supplies 'dbUrl'
    appOf([session], { logger, dbUrl: 1 }); // ! 'dbUrl' has the wrong type
    appOf([session], { logger: {}, dbUrl }); // ! 'logger' has the wrong type
    appOf([db], {} as { dbUrl?: string }); // ! 'dbUrl' has the wrong type
    appOf([db], { dbUrl: Promise.resolve("") }); // ! 'dbUrl' has the wrong type
    appOf([db], { dbUrl, more: 1 });
    appOf([db], {} as any);
    appOf([db], { dbUrl }).get(repo); // ! nothing supplies 'logger'
    appOf([typeWireGroupOf([db])], {}); // ! 'dbUrl'
    appOf([typeWireGroupOf([unit]).withExtraWires([db])], {}); // ! 'dbUrl'
    appOf([combineWireGroups([typeWireGroupOf([unit]), typeWireGroupOf([db])])], {}); // ! 'dbUrl'
    appOf([functionWireOf(({ db }) => db, { db })], {}); // ! 'dbUrl'
    appOf([typeWireOf({ token: "Later", imports: [lazy(() => db)], createWith: () => 1 })], {}); // ! 'dbUrl'
    const asNumber = externalsOf<{ dbUrl: number }>()("dbUrl");
    appOf([typeWireOf({ token: "Two", imports: [db, asNumber], createWith: () => 1 })], { dbUrl: 1 }); // ! 'dbUrl' has the wrong type
    const KEY = Symbol("key");
    const bySymbol = externalsOf<{ [KEY]: number }>()(KEY);
    appOf([bySymbol], { [KEY]: 1 });
    appOf([bySymbol, valueWireOf(1, { token: KEY })]);
    appOf([bySymbol, db], { dbUrl }); // !! nothing supplies & KEY
    appOf([bySymbol], { [KEY]: "" }); // !! has the wrong type & KEY
    appOf([bySymbol, classWireOf(class {}, []), valueWireOf(1)], {}); // ! nothing supplies & KEY`,

  "several problems are all named": `
    appOf([session]); // ! nothing supplies 'dbUrl' & nothing supplies 'logger'
    appOf([session], { more: 1 }); // ! nothing supplies 'dbUrl' & nothing supplies 'logger'
    suppliedBy<object>()([repo]); // ! nothing supplies 'dbUrl' & nothing supplies 'logger'
    const [a, b] = [typeWireOf({ token: "A", imports: [unit], createWith: () => 1 }), typeWireOf({ token: "B", imports: [unit], createWith: () => 1 })];
    appOf([a, b], {}); // ! 'A' would outlive & 'B' would outlive
    appOf([repo, externalsOf<{ search: number }>()("search")], { search: 1 }); // !! nothing supplies 'dbUrl' & nothing supplies 'logger'`,

  "a long chain of exposed wires supplies every key": `
    const w0 = valueWireOf(1).exposedAs("dbUrl");
    ${Array.from({ length: 20 }, (_, at) => `const w${at + 1} = typeWireOf({ token: "W${at}", imports: [w${at}], createWith: () => "" }).exposedAs("k${at}");`).join("\n")}
    const key = externalsOf<{ k0: string; k9: string; k19: number; k20: string }>();
    appOf([w20, key("k0"), key("k9")]);
    appOf([w20, key("k20")]); // ! nothing supplies 'k20'
    appOf([w20, key("k19")]); // ! 'k19' has the wrong type
    appOf([w7, db]); // ! 'dbUrl' has the wrong type
    appOf([w20, w0, db]); // ! 'dbUrl' has the wrong type`,

  "a wire may supply a key": `
    appOf([db, valueWireOf("db://").exposedAs("dbUrl")]);
    appOf([db, external("dbUrl").withValue("db://")]);
    appOf([db], {}, [external("dbUrl").withCreator(async () => "db://")]);
    appOf([db, externalWireOf<string>("dbUrl").withValue("db://")]);
    appOf([db, valueWireOf(1).exposedAs("dbUrl")], {}); // ! 'dbUrl' has the wrong type
    appOf([db, valueWireOf("db://")], {}); // ! nothing supplies 'dbUrl'
    const maybe = typeWireOf({ token: "Maybe", imports: [optional(external("dbUrl")), optional(repo)], createWith: ([url]) => url });
    appOf([maybe]).getSync(maybe);
    appOf([maybe], { dbUrl: 1 }); // ! 'dbUrl' has the wrong type`,

  "each scope supplies its keys": `
    app.createScope({}); // ! nothing supplies 'user'
    app.createScope(); // ! nothing supplies 'user'
    app.createScope({ user: 1 }); // ! 'user' has the wrong type
    app.createScope({ user: "a" }).createScope().getSync(session);
    app.createScope({ user: "a" }).createScope({ user: 1 }); // ! 'user' has the wrong type
    app.createScope({ user: "a", dbUrl: 1 }); // ! 'dbUrl' has the wrong type
    app.createScope({}, [user.withValue("a")]).getSync(session);
    app.createScope({}, [mockOf(session, {})]).getSync(session);
    app.createScope({ user: "a" }, [repo.withScope("scoped")]).getSync(session);
    const later = typeWireOf({ token: "Later", scope: "transient", imports: [lazy(() => session)], createWith: ([it]) => it });
    appOf([later], env).getSync(later);
    appOf([later], env).createScope({}); // ! 'user'`,

  "each kind of scope supplies only its own keys": `
    const jobId = scopeExternalsOf<{ jobId: number }>()("jobId"), locale = scopeExternalsOf<{ locale: string }>()("locale");
    const job = typeWireOf({ token: "Job", scope: "scoped", imports: [jobId, repo], createWith: ([id]) => id });
    const page = typeWireOf({ token: "Page", scope: "scoped", imports: [session, locale], createWith: () => "" });
    const both = await appOf([page, job, unit], env).start();
    both.createScope({ jobId: 1 }).getSync(job);
    both.createScope({ user: "a", locale: "en" }).getSync(page);
    both.createScope({ jobId: 1 }).getSync(session); // ! nothing supplies 'user'
    both.createScope({ jobId: 1 }).createScope({ user: "a" }).getSync(session);
    both.createScope({ locale: "en" }); // ! type '"BindingNotFound: nothing supplies 'user'."'
    both.createScope({}); // ! 'user' & 'jobId'
    both.createScope({ jobId: "1" }); // ! 'jobId' has the wrong type
    both.createScope(undefined).getSync(unit);
    both.createScope(Math.random() ? { jobId: 1 } : undefined).getSync(job); // ! nothing supplies 'jobId'
    both.createScope(undefined).getSync(job); // ! nothing supplies 'jobId'
    const grouped = appOf([typeWireGroupOf([page, job])], env);
    grouped.createScope({ jobId: 1 });
    grouped.createScope({ user: "a" }); // ! nothing supplies 'locale'
    const run = (scope: ScopeOf<typeof both, { jobId: number }>): number => scope.getSync(job);
    run(both.createScope({ jobId: 1 }));
    run(both.createScope({ user: "a", locale: "en" })); // !! not assignable
    const greet = (scope: ScopeOf<typeof app>): string => scope.getSync(session).user;
    greet(app.createScope({ user: "a" }));
    const guess = (scope: ScopeOf<typeof both>) => scope.getSync(job); // ! nothing supplies 'jobId'`,

  "a class is named before the compiler cuts its message": `
    class CheckoutTransactionCoordinator { constructor(readonly session: Session, readonly unit: { unit: number }, readonly user: string) {} }
    class MonthlyInvoiceRenderer { constructor(readonly session: Session) {} async open() {} }
    const forgot = classWireOf(CheckoutTransactionCoordinator, [session, unit, user]);
    const too = classWireOf(MonthlyInvoiceRenderer, [session]);
    const cache = typeWireOf({ token: "Cache", imports: [unit], createWith: () => 1 });
    appOf([forgot], env); // ! ScopeMismatch & CheckoutTransactionCoordinator & Session
    appOf([forgot]); // ! CheckoutTransactionCoordinator
    appOf([cache, forgot, too, repo, db], {}); // ! CheckoutTransactionCoordinator & MonthlyInvoiceRenderer & Cache
    suppliedBy<Env>()([too]); // ! MonthlyInvoiceRenderer & would outlive & Session
    app.get(forgot); // ! CheckoutTransactionCoordinator
    app.get(forgot.withScope("scoped")); // ! ScopeRequired & CheckoutTransactionCoordinator
    app.createScope({ user: "a" }).getSync(classWireOf(MonthlyInvoiceRenderer, [session], { scope: "scoped", init: "open" })); // ! AsyncOnlyBinding & MonthlyInvoiceRenderer`,

  "an annotation with CheckedWire keeps the checks": `
    const name: CheckedWire<string> = valueWireOf("shop");
    appOf([name, db], {}); // ! nothing supplies 'dbUrl'
    interface Hen { egg: main.Lazy<Egg>; url: string }
    interface Egg { hen: Hen }
    const hen: CheckedWire<Hen, Needs<Env, "dbUrl">> = typeWireOf({ token: "Hen", imports: { egg: lazy(() => egg), url: external("dbUrl") }, createWith: (all) => all });
    const egg = typeWireOf({ token: "Egg", imports: { hen }, createWith: (all): Egg => all });
    appOf([egg, name], { dbUrl }).getSync(hen).egg.getSync().hen;
    appOf([egg, name], {}); // ! nothing supplies 'dbUrl'
    const cock: CheckedWire<Hen> = typeWireOf({ token: "Cock", imports: { egg: lazy(() => egg), url: name }, createWith: (all) => all }); // !! not assignable`,

  "withImports is checked, and changes what a wire requires": `
    const replica = typeWireOf({ token: "Replica", imports: [externalsOf<{ replicaUrl: string }>()("replicaUrl")], createWith: ([url]): Db => ({ url }) });
    const reading = repo.withImports([replica]);
    appOf([reading], { logger, replicaUrl: "" }).getSync(reading).db;
    appOf([reading], env); // ! nothing supplies 'replicaUrl'
    appOf([reading], { replicaUrl: "" }); // ! nothing supplies 'logger'
    appOf([session], { logger, replicaUrl: "" }, [reading]);
    appOf([repo.withImports({ 1: valueWireOf(logger) })], { dbUrl });
    appOf([repo.withScope("transient").withImports({ 0: db.withValue(fake) }).withImports({ 1: valueWireOf(logger) })]);
    const report = typeWireOf({ token: "Report", imports: { db, log: external("logger") }, createWith: ({ db }) => db.url });
    appOf([report.withImports({ db: replica })], { logger, replicaUrl: "" });
    appOf([report.withImports({ db: replica.withScope("scoped") })], { logger, replicaUrl: "" }); // ! 'Report' would outlive 'Replica'
    cold.getSync(report.withImports({ log: valueWireOf(logger) })); // ! 'Db' is asynchronous
    report.withImports({ bd: replica }); // ! has no import 'bd'
    report.withImports({ db: unit }); // ! what replaces 'db' has the wrong type
    repo.withImports([unit]); // ! what replaces '0' has the wrong type
    repo.withImports({ 2: replica }); // ! has no import '2'
    unit.withImports({ db }); // ! has no import 'db'
    const stated: CheckedWire<Repo, Needs<Env> | Async> = repo;
    appOf([stated.withImports([replica])], env); // ! nothing supplies 'replicaUrl'
    const plain: TypeWire<Repo> = main.classWireOf(Repo, [db, valueWireOf(logger)]).withImports([replica]);`,

  "an application goes wherever a container does": `
    const scope = app.createScope({ user: "a" });
    const name: string = (await session.getInstance(scope)).user;
    same<ReturnType<typeof repo.getInstanceSync>, Repo>(); repo.getInstanceSync(app);
    typeWireGroupOf([repo]).getAllInstances(app); collectionOf<Db>("Dbs").getInstance(app);
    main.observe(app, () => {}); main.lock(app); main.preload(app); reset(app, db); validate(app); validate([db], app);
    main.describeGraph(app); main.commit(scope); main.keepOpen(scope, Promise.resolve()); main.shutdownSignalOf(app);
    main.tryGetInstance(app, db); unit.apply(app); app.container.unbind(typeWireGroupOf([unit]));
    // @ts-expect-error
    repo.getInstance({ container: app.container });`,

  "what is pending cannot be read synchronously": `
    cold.getSync(repo); // ! AsyncOnlyBinding: 'Db'
    cold.createScope({ user: "a" }).getSync(session); // ! AsyncOnlyBinding: 'Db'
    const each = typeWireOf({ token: "Each", scope: "transient", creator: async () => 1 });
    app.getSync(each); // ! 'Each' is asynchronous and no singleton
    const holder = typeWireOf({ token: "Holder", imports: [each], createWith: () => 1 });
    app.getSync(holder);
    cold.getSync(holder); // ! 'Each'
    app.getSync(db.withScope("transient")); // ! 'Db' is asynchronous and no singleton
    app.getSync(each.withScope("singleton"));
    cold.getSync(valueWireOf(1, { token: "One" }).withCreator(async () => 2)); // ! 'One'
    cold.getSync(typeWireOf({ token: "Some", creator: () => (dbUrl ? 1 : Promise.resolve(1)) })); // ! 'Some'
    cold.getSync(typeWireOf({ token: "Any", creator: () => JSON.parse("1") }));
    declare const query: PromiseLike<number>;
    const thenable = typeWireOf({ token: "Query", creator: () => query });
    cold.getSync(thenable); // ! 'Query'
    cold.getSync(asIs(thenable));`,

  "a scoped wire is not read from the root": `
    app.get(unit); // ! ScopeRequired: 'Unit'
    app.getSync(session); // ! ScopeRequired & Session
    app.get(user); // ! ScopeRequired: 'user'
    app.get(unit.withValue({ unit: 2 })); // ! ScopeRequired: 'Unit'
    app.get(typeWireOf({ token: "Via", scope: "transient", imports: [unit], createWith: () => 1 })); // ! 'Unit'
    app.get(typeWireOf({ token: "Request", scope: "request", creator: () => 1 }));`,

  "a singleton holds nothing short-lived": `
    const cache = typeWireOf({ token: "Cache", imports: [unit], createWith: () => 1 });
    appOf([cache]); // ! singleton 'Cache' would outlive 'Unit'
    const via = typeWireOf({ token: "Via", scope: "transient", imports: [unit], createWith: () => 1 });
    const top = typeWireOf({ token: "Top", imports: { via }, createWith: () => 1 });
    appOf([typeWireOf({ token: "Far", scope: "scoped", imports: [top], createWith: () => 1 })]); // ! singleton 'Top' would outlive 'Unit'
    const request = typeWireOf({ token: "Request", scope: "request", creator: () => 1 });
    appOf([typeWireOf({ token: "Cache", imports: [request], createWith: () => 1 })]); // ! 'Cache' would outlive 'Request'
    appOf([typeWireOf({ token: "Both", scope: "scoped", imports: [request, unit], createWith: () => 1 })]);
    appOf([classWireOf(Session, [user, repo])], env); // ! would outlive 'user' & Session
    appOf([session.withScope("singleton")], env); // ! would outlive 'user'
    appOf([via.withScope("singleton")]); // ! 'Via' would outlive 'Unit'
    appOf([cache.withScope("scoped")]);
    appOf([cache], {}, [unit.withScope("singleton")]);
    appOf([top], {}, [via.withValue(1)]);
    appOf([cache], {}, [unit.withValue({ unit: 2 })]); // ! 'Cache' would outlive 'Unit'
    appOf([typeWireOf({ token: "Later", imports: [lazy(() => session)], createWith: () => 1 })], env);`,

  "exposedAs checks a class": `
    abstract class Base { abstract db: Db }
    class Hidden { private constructor(readonly secret: number) {} }
    repo.exposedAs(Repo).exposedAs(Base).exposedAs("repo").exposedAs(Symbol());
    db.exposedAs(Repo); // ! InvalidWire & Repo
    db.exposedAs(Hidden); // ! InvalidWire & Hidden
    cold.getSync(repo.exposedAs(Repo)); // ! 'Db'`,

  "a library's stated requirements are complete": `
    const stated: CheckedWire<Repo, Needs<Env> | Async> = repo;
    const more: CheckedWire<Db, Needs<{ dbUrl: "db://"; port: number }> | AsyncEach> = db.exposedAs("db");
    const perScope: CheckedWire<Session, Needs<Env> | ScopeNeeds<{ user: string }> | Async | Scoped> = session;
    const inline: CheckedWire<Repo, Needs<Env> | Async> = classWireOf(Repo, [db, external("logger")]);
    const noKey: CheckedWire<Repo, Needs<Env, "logger"> | Async> = repo; // !! dbUrl
    const noAsync: CheckedWire<Repo, Needs<Env>> = repo; // !! Async<"Db">
    const wrongType: CheckedWire<Db, Needs<{ dbUrl: number }> | Async> = db; // !! dbUrl
    const noScope: CheckedWire<{ unit: number }> = unit; // !! Scoped<"Unit">
    appOf([stated], { logger }); // ! nothing supplies 'dbUrl'
    appOf([stated], env).getSync(stated); // ! AsyncOnlyBinding
    app.getSync(stated.withScope("transient"));
    app.get(perScope); // ! ScopeRequired: a wire with stated requirements
    appOf([perScope], env).createScope({}); // ! 'user'
    appOf([stated], { logger }, [db.withValue(fake)]).getSync(stated);
    appOf([classWireOf(Session, [valueWireOf(""), stated])], {}, [mockOf(stated, {})]);
    appOf([perScope], env, [perScope.withScope("transient")]);`,

  "an override waives what it replaces, and no more": `
    appOf([session], { logger }, [db.withValue(fake)]).getSync(repo);
    appOf([session, db], { logger }, [mockOf(db, {})]).getSync(db);
    appOf([session], { logger }, [typeWireGroupOf([db.withCreator(() => fake)])]).getSync(repo);
    appOf([session, db.withValue(fake)], { logger });
    appOf([session], {}, [mockOf(repo, {})]);
    appOf([session], {}, [db.withValue(fake)]); // ! 'logger'
    appOf([repo, db], {}, [mockOf(repo, {})]); // ! 'dbUrl'
    appOf([repo], { logger }, [db.withCreator((_, original) => original())]); // ! 'dbUrl'
    appOf([repo], { logger }, [db.withCreator(async () => fake)]).getSync(repo); // ! 'Db'
    const log = external("logger");
    const mail = typeWireOf({ token: "Mail", imports: [log], createWith: () => 1 });
    const audit = typeWireOf({ token: "Audit", imports: [log], createWith: () => 1 });
    const beside = typeWireOf({ token: "Beside", imports: [mail, audit], createWith: () => 1 });
    const above = typeWireOf({ token: "Above", imports: [mail, log], createWith: () => 1 });
    appOf([beside], {}, [mail.withValue(1)]); // ! 'logger'
    appOf([above], {}, [mail.withValue(1)]); // ! 'logger'
    appOf([beside], {}, [mail.withValue(1), audit.withValue(1)]);
    appOf([above], {}, [above.withValue(1)]);`,

  "what is unchecked is never rejected": `
    const plain: TypeWire<Db> = db;
    const onPlain = classWireOf(Repo, [plain, valueWireOf(logger)]);
    appOf([plain, onPlain, unit as AnyTypeWire, db as any]).getSync(onPlain);
    appOf([repo], { logger }, [plain.withValue(fake)]).getSync(repo);
    appOf([repo, plain], { logger }); // ! 'dbUrl'
    declare const list: TypeWire<Db>[];
    appOf(list, {}, [main.typeWireGroupOf(list)]);
    const viaContext = typeWireOf({ token: "Via", creator: (context) => session.getInstanceSync(context) });
    appOf([viaContext]).getSync(viaContext);
    declare const scope: main.WireScope;
    app.getSync(typeWireOf({ token: "Either", scope, imports: [unit], createWith: () => 1 }));
    const stated: CheckedWire<Db, Async> = plain;
    const alone = <T>(wire: TypeWire<T>): Promise<T> => appOf([wire]).get(wire);
    const given = <T>(wire: TypeWire<T>): T => appOf([wire], env).createScope().getSync(wire);
    const faked = <T>(wire: TypeWire<T>, value: T): T => appOf([repo], env, [wire.withValue(value)]).getSync(wire);
    const hosted = <T>(wire: TypeWire<T>) => suppliedBy<Env>()([wire]);
    const wider = <E extends Env>(given: E) => appOf([repo], given as Env);
    const made = <T>(value: T) => { const wire: TypeWire<T> = typeWireOf({ token: "Made", imports: [db], createWith: () => value }); return appOf([wire], env).get(wire); };
    interface Hen { egg: main.Lazy<Egg> }
    interface Egg { hen: Hen }
    const hen: TypeWire<Hen> = typeWireOf({ token: "Hen", imports: { egg: lazy((): TypeWire<Egg> => egg) }, createWith: (all) => all });
    const egg: TypeWire<Egg> = typeWireOf({ token: "Egg", imports: { hen }, createWith: (all) => all });`,

  "an explicit type argument does not make the imports any": `
    typeWireOf<Db>({ token: "A", imports: { db }, createWith: ({ db }) => (same<typeof db, unknown>(), fake) });
    typeWireOf<Db>({ token: "B", imports: [db], createWith: ([db]) => (same<typeof db, unknown>(), fake) });
    const scoped = typeWireOf<Db>({ token: "C", scope: "scoped", creator: async () => fake });
    same<Of<typeof scoped>, Db>();
    const both = typeWireOf<Db, [typeof db]>({ token: "D", imports: [db], createWith: ([db]) => db });
    classWireOf<Repo, [Db, Logger]>(Repo, [db, external("logger")], { scope: "transient", token: Symbol() });`,

  "properties, init and collections count": `
    class Job { protected log?: Logger; unit?: { unit: number }; async open() {} check() {} }
    appOf([classWireOf(Job, [], { properties: { log: external("logger") } })], {}); // ! 'logger'
    appOf([classWireOf(Job, [], { token: "Job", properties: { unit } })]); // ! 'Job' would outlive 'Unit'
    cold.getSync(classWireOf(Job, [], { token: "Job", init: "open" })); // ! 'Job' is asynchronous
    cold.getSync(classWireOf(Job, [], { token: "Job", init: (job) => job.open() })); // ! 'Job' is asynchronous
    cold.getSync(classWireOf(Job, [], { init: "check", stop: (job) => job.open() }));
    app.get(classWireOf(Job, [], { token: "Job", scope: "scoped", dispose: (job) => job.check() })); // ! ScopeRequired: 'Job'
    class Guarded { protected async open() {} }
    cold.getSync(classWireOf(Guarded, [], { init: "open" })); // ! AsyncOnlyBinding & Guarded
    // @ts-expect-error
    classWireOf(Job, [], { properties: { log: db } });
    class Worker { protected log: Logger = env.logger }
    classWireOf(Worker, [], { properties: { log: optional(external("logger")) } });
    // @ts-expect-error
    classWireOf(Worker, [], { properties: { log: optional(db) } });
    // @ts-expect-error
    classWireOf(Worker, [], { properties: { log: lazy(() => external("logger")) } });
    // @ts-expect-error
    classWireOf(Worker, [], { properties: { log: valueWireOf<Logger | undefined>(undefined) } });
    // @ts-expect-error
    classWireOf(Job, [], { init: "none" });
    const dbs = collectionOf<Db>("Dbs");
    appOf([dbs.add(db)], {}); // ! 'dbUrl'
    const members = await appOf([dbs.add(db)], env).get(dbs); same<typeof members, Db[]>();`,

  "a constant that is a promise is awaited": `
    const port = valueWireOf(Promise.resolve(80), { token: "Port" }); same<Of<typeof port>, number>();
    const plain = main.valueWireOf(Promise.resolve(80)); same<Of<typeof plain>, number>();
    const named: TypeWire<{ n: number; get(): number }> = main.valueWireOf({ n: 1, get() { return this.n; } });
    const loose = main.valueWireOf(1 as any); same<Of<typeof loose>, any>();
    const text = valueWireOf("a"); same<Of<typeof text>, string>();
    const either = valueWireOf(null as { a: 1 } | null); same<Of<typeof either>, { a: 1 } | null>();
    appOf([text, either]).getSync(either);
    appOf([port]).getSync(port); // ! 'Port' is asynchronous`,

  "suppliedBy checks a native container's type": `
    const [kept] = suppliedBy<{ logger: Logger; dbUrl: Promise<string> }>()([repo]); same<typeof kept, typeof repo>();
    suppliedBy<any>()([session]);
    suppliedBy<{ logger: Logger }>()([repo, db.withValue(fake)]);
    suppliedBy<{ logger: Logger }>()([repo]); // ! nothing supplies 'dbUrl'
    suppliedBy<{ logger: Logger; dbUrl: number }>()([repo]); // ! 'dbUrl' has the wrong type
    suppliedBy<Env>()([session]); // ! nothing supplies 'user'
    suppliedBy<Env>()([typeWireOf({ token: "Cache", imports: [unit], createWith: () => 1 })]); // ! 'Cache' would outlive`,
};
