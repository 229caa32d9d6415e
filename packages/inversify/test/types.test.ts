import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile, SAME } from "../../core/test/support/compile.js";
import { major } from "./major.js";

function typesIn(folder) {
  const { types, main } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return join(folder, types ?? main?.replace(/js$/, "d.ts") ?? "lib/index.d.ts");
}

test("the adapter takes this version's Container, and injectWire and toWire check the wire", ({
  task,
}) => {
  const version = task.file.projectName.replace(/\D/g, "");
  const installed = join(
    import.meta.dirname,
    `../node_modules/inversify${version === "8" ? "" : version}`,
  );
  const source = `
    import { Container } from "inversify";
    import { externalWireOf, type InferWireType, typeWireOf } from "@anywire/core";
    import { aliasOf, allOf, containerModuleOf, createInversifyAdapter, injectWire, type InversifyAdapter, named, toWire } from "@anywire/inversify";
    ${SAME}
    const scope = createInversifyAdapter(new Container()).createScope();
    same<typeof scope.container, Container>();
    // @ts-expect-error
    createInversifyAdapter(new Map());

    const plain: InversifyAdapter = scope;
    const today = plain.container.get(Date);
    same<typeof today, Date>();
    plain.container.get<string>("name").length;
    new Container().load(containerModuleOf(scope.container, []));

    const container = new Container();
    const date = typeWireOf({ token: "date", creator: async () => new Date() });
    toWire(container.bind(Date), date).${major === 6 ? "whenTargetNamed" : "whenNamed"}("a");
    toWire(container.bind<Date>("date"), date).onActivation((_, value) => new Date(value.getTime()));
    toWire(container.bind<Date | string>("wider"), date);
    toWire(container.bind(Symbol()), date);
    toWire(container.bind<Date>("alias"), aliasOf(Symbol()));
    // @ts-expect-error
    toWire(container.bind<string>("name"), date);
    // @ts-expect-error
    toWire(container.bind<Date>("narrower"), externalWireOf<Date | string>("wider"));
    // @ts-expect-error
    toWire(container, date);

    const dates = allOf(Date);
    same<InferWireType<typeof dates>, Date[]>();
    const primary = externalWireOf(named<string>("db", "primary"));
    same<InferWireType<typeof primary>, string>();

    const count = typeWireOf({ token: "count", creator: async () => 1 });
    class Right {
      @injectWire(count) property!: number;
      @injectWire(count) private hidden!: number;
      constructor(text: string, @injectWire(count) private exact: number, @injectWire(count) wider?: number | string) {}
    }
    class Wrong {
      // @ts-expect-error
      @injectWire(count) property!: string;
      constructor(
        fine: number,
        // @ts-expect-error
        @injectWire(count) parameter: string,
        // @ts-expect-error
        @injectWire(count) narrower: 1,
      ) {}
    }`;
  expect(
    compile(import.meta.dirname, source, {
      experimentalDecorators: true,
      skipLibCheck: true,
      lib: ["lib.es2022.d.ts", "lib.dom.d.ts"],
      paths: { inversify: [typesIn(installed)] },
    }),
  ).toEqual([]);
});
