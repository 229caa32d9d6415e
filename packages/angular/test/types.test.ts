import { join } from "node:path";
import { expect, test } from "vitest";
import { COMPILERS, runCompiler } from "../../core/test/checked/compilers.js";

const source = `
import { InjectionToken } from "@angular/core";
import { injectWire, wireResource } from "@anywire/angular";
import { type AnyTypeWire, externalWireOf, type TypeWire, valueWireOf } from "@anywire/core";
import * as checked from "@anywire/core/checked";
const URL = new InjectionToken<string>("URL"), PORT = new InjectionToken<number>("PORT");
const url = externalWireOf(URL);
const text: string = injectWire(url);
const maybe: string | undefined = wireResource(url).value();
const resource = wireResource(url);
if (resource.hasValue()) resource.value().length;
const any: AnyTypeWire[] = [valueWireOf("a").exposedAs(URL).exposedAs("url").exposedAs(Date)];
const plain: TypeWire<number> = checked.valueWireOf(1).exposedAs(PORT);
// @ts-expect-error
const wrong: number = injectWire(url);
// @ts-expect-error
valueWireOf("a").exposedAs(PORT);
// @ts-expect-error
checked.valueWireOf("a").exposedAs(PORT);
// @ts-expect-error
externalWireOf({});`;

// Angular 21's own declarations need a newer compiler than Anywire's oldest.
test("a token's type reaches the wire, and is checked against it", () => {
  const compiler = { ...COMPILERS[1], samples: join(import.meta.dirname, ".samples") };
  expect(runCompiler(compiler, { "app.ts": source }, ["--noEmit"]).output).toBe("");
});
