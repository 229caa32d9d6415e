import { expect, test } from "vitest";
import { compile, SAME } from "../../core/test/support/compile.js";

test("useTypeWires gives a tuple, and takes only wires", () => {
  const source = `${SAME}
    import { type TypeWire, typeWireOf } from "@anywire/core";
    import { useTypeWires } from "@anywire/react";
    const name = typeWireOf({ token: "Name", creator: async () => "ada" });
    const age = typeWireOf({ token: "Age", creator: () => 36 });
    const pair = useTypeWires([name, age]);
    same<typeof pair, [string, number]>();
    const list = useTypeWires([] as TypeWire<string>[]);
    same<typeof list, string[]>();
    // @ts-expect-error
    useTypeWires([name, "age"]);
    // @ts-expect-error
    useTypeWires(name);
  `;
  expect(compile(import.meta.dirname, source, { skipLibCheck: true })).toEqual([]);
});
