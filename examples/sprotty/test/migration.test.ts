// @vitest-environment jsdom
import "reflect-metadata";
import { describeGraph, validate } from "@anywire/core";
import { TYPES } from "sprotty";
import { IdPostprocessor } from "sprotty/lib/base/views/id-postprocessor.js";
import { expect, test } from "vitest";
import { createDiagramContainer, renderDiagram } from "../src/diagram.js";
import { migrate, STEPS } from "../src/migration.js";

// jsdom lays nothing out, and sprotty leaves out what is outside the canvas.
Element.prototype.getBoundingClientRect = () => new DOMRect(0, 0, 800, 600);

const before = await renderDiagram(createDiagramContainer());

test("the picture shows the work of the bindings that move", () => {
  for (const part of ['id="diagram_a"', 'opacity="0.5"', "<rect", "<path"])
    expect(before).toContain(part);
});

test.each([
  ...STEPS.map(({ name }, at) => [`up to ${name}`, STEPS.slice(0, at + 1)]),
  ...STEPS.map((step) => [`only ${step.name}`, [step]]),
  ["in reverse", STEPS.toReversed()],
])("%s: the SVG is the same, and sprotty used the wires for it", async (_, steps) => {
  const adapter = await migrate(steps);
  expect(validate(adapter)).toEqual([]);
  expect(await renderDiagram(adapter.container)).toBe(before);
  const built = describeGraph(adapter)
    .nodes.filter((node) => node.built)
    .map(({ label }) => label);
  expect(built).toEqual(
    expect.arrayContaining(steps.map(({ wire }) => wire.type.symbol.description)),
  );
});

test("native aliases and siblings are intact", async () => {
  const adapter = await migrate(STEPS);
  const processors = adapter.container.getAll(TYPES.IVNodePostprocessor);
  expect(processors).toHaveLength(
    createDiagramContainer().getAll(TYPES.IVNodePostprocessor).length,
  );
  expect(processors.find((it) => it instanceof IdPostprocessor)).toBe(
    STEPS[2].wire.getInstanceSync(adapter),
  );
});

test("a wrong wire does change the picture", async () => {
  const adapter = await migrate(STEPS);
  await STEPS[4].wire.withValue({ decorate: (node) => node, postUpdate() {} }).apply(adapter);
  expect(await renderDiagram(adapter.container)).toBe(before.replace(/ opacity="0.5"/, ""));
});
