import { expect, test } from "vitest";
import { compile, SAME } from "../../core/test/support/compile.js";
import { major } from "./major.js";

test("the adapter takes this major's Container, and injectWire checks its target", () => {
  const source = `
    import { Container } from "${major === 8 ? "inversify" : `inversify${major}`}";
    import { externalWireOf, type InferWireType, typeWireOf } from "@anywire/core";
    import { allOf, createInversifyAdapter, injectWire, named } from "@anywire/inversify";
    ${SAME}
    const scope = createInversifyAdapter(new Container()).createScope();
    same<typeof scope.container, Container>();
    // @ts-expect-error
    createInversifyAdapter(new Map());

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
    compile(import.meta.dirname, source, { experimentalDecorators: true, skipLibCheck: true }),
  ).toEqual([]);
});
