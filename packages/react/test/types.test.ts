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

test("scopePerRequest gives an application's scope, which has only the values given", () => {
  const source = `${SAME}
    import { appOf, scopeExternalsOf } from "@anywire/core/checked";
    import { scopePerRequest } from "@anywire/react/server";
    const user = scopeExternalsOf<{ user: string }>()("user");
    const framework = { request: async () => ({ name: "ada" }), after() {} };
    const app = appOf([user]);
    const given = scopePerRequest(app, { ...framework, values: ({ name }) => ({ user: name }) });
    const name = given().then((scope) => scope.get(user));
    same<typeof name, Promise<string>>();
    // @ts-expect-error
    scopePerRequest(app, framework)().then((scope) => scope.get(user));
    // @ts-expect-error
    scopePerRequest(app, { ...framework, values: () => ({ user: 1 }) })().then((scope) => scope.get(user));
  `;
  expect(compile(import.meta.dirname, source, { skipLibCheck: true })).toEqual([]);
});
