import fc from "fast-check";
import { TRACE } from "./application.js";

// Random applications: services in several folders, each with a module, that use one another in any direction.

const FOLDERS = 3;
const rarely = fc.nat(5).map((it) => it === 5);
const service = fc.record({
  folder: fc.nat(FOLDERS - 1),
  /** Which module binds it: its own folder's, the next one's, or the entry point. */
  binder: fc.constantFrom("own", "own", "own", "next", "main"),
  form: fc.constantFrom(
    "class",
    "class",
    "class",
    "self",
    "value",
    "dynamic",
    "alias",
    "list",
    "named",
    "factory",
  ),
  isSingleton: fc.boolean(),
  imports: fc.array(fc.record({ at: fc.nat(), isProperty: rarely, isOptional: rarely }), {
    maxLength: 3,
  }),
  /** Its class looks another service up in the global container, later. */
  locates: fc
    .option(fc.nat(), { freq: 2, nil: undefined })
    .chain((it) => rarely.map((is) => (is ? it : undefined))),
  isRebound: rarely,
  isConditional: rarely,
});

export const applications = fc.record({
  services: fc.array(service, { minLength: 6, maxLength: 14 }),
  hasIndex: fc.boolean(),
});

/** The files of an application for Inversify 8. */
export function filesOf({ services: drafts, hasIndex }) {
  const services = drafts.map((draft, at) => {
    const imports = at ? draft.imports.map((it) => ({ ...it, at: it.at % at })) : [];
    const needsTarget = ["alias", "factory"].includes(draft.form);
    const target = drafts[imports[0]?.at];
    const form =
      needsTarget && (!target || ["list", "named"].includes(target.form)) ? "class" : draft.form;
    return { ...draft, at, form, imports, name: `S${at}` };
  });
  const keyOf = ({ form, name }) => (form === "self" ? name : `KEYS.${name}`);
  const pathOf = ({ folder, name }) => `f${folder}/${name}`;
  const importsOf = (used, from) =>
    [...new Set(used)]
      .map((it) => `import { ${it.name} } from "${from}${pathOf(it)}.js";\n`)
      .join("");
  const targetsOf = ({ imports }) => imports.map(({ at }) => services[at]);
  const lookUp = (container, it) =>
    it.form === "list"
      ? `${container}.getAll<unknown>(${keyOf(it)})`
      : `${container}.get<unknown>(${keyOf(it)}${it.form === "named" ? ', { name: "b" }' : ""})`;

  function classOf(it) {
    const decorated = ({ at, isOptional }) =>
      [
        `@${services[at].form === "list" ? "multiInject" : "inject"}(${keyOf(services[at])})`,
        services[at].form === "named" ? '@named("a")' : "",
        isOptional ? "@optional()" : "",
      ].join(" ");
    const members = it.imports.map((each, at) => ({
      ...each,
      code: `${decorated(each)} readonly m${at}`,
    }));
    const located = services[it.locates % services.length];
    const classes = [...targetsOf(it), located].filter(
      (each) => each?.form === "self" && each.at < it.at,
    );
    const locates = located && (located.form !== "self" || located.at < it.at);
    return `import { inject, injectable, multiInject, named, optional } from "inversify";
import { current } from "../current.js";
import { KEYS } from "../keys.js";
${importsOf(classes, "../")}
@injectable()
export class ${it.name} {
  ${members
    .filter((each) => each.isProperty)
    .map(({ code }) => `${code}: unknown;`)
    .join("\n  ")}
  constructor(${members.filter((each) => !each.isProperty).map(({ code }) => `${code}: unknown`)}) {}
  later(): unknown { return ${locates ? lookUp("current.container!", located) : "null"}; }
}
`;
  }

  function linesOf(it, bind) {
    const [start, scope] = [`${bind}(${keyOf(it)})`, it.isSingleton ? ".inSingletonScope()" : ""];
    const [target] = targetsOf(it);
    const lines = {
      class: () => [`${start}.to(${it.name})${scope}`],
      self: () => [`${start}.toSelf()${scope}`],
      value: () => [`${start}.toConstantValue(${it.isSingleton ? `{ id: ${it.at} }` : it.at})`],
      dynamic: () => [
        `${start}.toDynamicValue((context) => [${targetsOf(it).map((each) => lookUp("context", each))}])${scope}`,
      ],
      alias: () => [`${start}.toService(${keyOf(target)})`],
      list: () => [`${start}.to(${it.name})${scope}`, `${start}.toConstantValue("last")`],
      named: () => ["a", "b"].map((name) => `${start}.to(${it.name})${scope}.whenNamed("${name}")`),
      factory: () => [
        `${bind}<() => unknown>(${keyOf(it)}).toFactory((context) => () => ${lookUp("context", target)})`,
      ],
    }[it.form]();
    return lines.map((line) => `  ${it.isConditional ? "if (KEYS) " : ""}${line};`).join("\n");
  }

  const binderOf = ({ binder, folder }) => ({ own: folder, next: (folder + 1) % FOLDERS })[binder];
  const usedBy = (own) => [...own, ...own.flatMap(targetsOf).filter(({ form }) => form === "self")];
  const folders = Array.from({ length: FOLDERS }, (_, at) => at);
  const modules = folders.map((folder) => {
    const own = services.filter((it) => binderOf(it) === folder);
    return [
      `src/f${folder}/module.ts`,
      `import { ContainerModule } from "inversify";
import { KEYS } from "../keys.js";
${importsOf(usedBy(own), "../")}
export const module${folder} = new ContainerModule(({ bind }) => {
${own.map((it) => linesOf(it, "bind")).join("\n")}
});
`,
    ];
  });

  const rebound = services.filter(
    ({ isRebound, form }) => isRebound && !["list", "named", "self"].includes(form),
  );
  const main = `import "reflect-metadata";
import { Container } from "inversify";
import { current } from "./current.js";
import { KEYS } from "./keys.js";
import { describe } from "./trace.js";
${hasIndex ? `import { ${folders.map((it) => `module${it}`)} } from "./index.js";` : folders.map((it) => `import { module${it} } from "./f${it}/module.js";`).join("\n")}
${importsOf(services, "./")}
declare const console: { log(text: string): void };
function show(value: unknown): void {
  const later = typeof value === "function" ? value() : (value as { later?(): unknown }).later?.();
  console.log(JSON.stringify(describe([value, later])));
}

function create(isFaked: boolean): Container {
  const container = new Container();
  container.load(${folders.map((it) => `module${it}`)});
${services
  .filter((it) => it.binder === "main")
  .map((it) => linesOf(it, "container.bind"))
  .join("\n")}
  if (isFaked) {
${rebound.map((it) => `    container.rebind(${keyOf(it)}).toDynamicValue(() => "fake ${it.at}");`).join("\n")}
  }
  return container;
}

for (const container of [create(false), create(true), create(false)]) {
  current.container = container;
${services.map((it) => `  show(${lookUp("container", it)});`).join("\n")}
}
`;
  return {
    "src/trace.ts": TRACE,
    "src/keys.ts": `export const KEYS = {\n${services.map(({ name }) => `  ${name}: Symbol("${name}"),\n`).join("")}};\n`,
    "src/current.ts": `import type { Container } from "inversify";\nexport const current: { container?: Container } = {};\n`,
    ...(hasIndex && {
      "src/index.ts": folders.map((it) => `export * from "./f${it}/module.js";\n`).join(""),
    }),
    ...Object.fromEntries([
      ...services.map((it) => [`src/${pathOf(it)}.ts`, classOf(it)]),
      ...modules,
    ]),
    "src/main.ts": main,
  };
}
