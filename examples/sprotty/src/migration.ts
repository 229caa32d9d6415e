import { type AnyTypeWire, classWireOf, externalWireOf, type TypeWire } from "@anywire/core";
import {
  allOf,
  containerModuleOf,
  contribute,
  createInversifyAdapter,
  type InversifyAdapter,
} from "@anywire/inversify";
import type { Container, ContainerModule } from "inversify";
import { ElementFader, fadeModule, type ILogger, NullLogger, TYPES, ViewRegistry } from "sprotty";
import { DOMHelper } from "sprotty/lib/base/views/dom-helper.js";
import { IdPostprocessor } from "sprotty/lib/base/views/id-postprocessor.js";
import { createDiagramContainer } from "./diagram.js";

// #region logger
const loggerWire: TypeWire<ILogger> = classWireOf(NullLogger, []).exposedAs(TYPES.ILogger);
// #endregion

// #region dom-helper
const domHelperWire: TypeWire<DOMHelper> = classWireOf(DOMHelper, [], {
  token: TYPES.DOMHelper,
  properties: { viewerOptions: externalWireOf(TYPES.ViewerOptions) },
});
// #endregion

// #region id-postprocessor
const idPostprocessorWire: TypeWire<IdPostprocessor> = classWireOf(IdPostprocessor, [], {
  properties: { logger: loggerWire, domHelper: domHelperWire },
}).exposedAs(IdPostprocessor);
// #endregion

// #region view-registry
const viewRegistryWire: TypeWire<ViewRegistry> = classWireOf(
  ViewRegistry,
  [allOf(TYPES.ViewRegistration)],
  { token: TYPES.ViewRegistry, properties: { logger: loggerWire } },
);
// #endregion

// #region fader
const faderWire: TypeWire<ElementFader> = classWireOf(ElementFader, []);

function wiredFadeModule(container: Container): ContainerModule {
  return containerModuleOf(container, contribute(TYPES.IVNodePostprocessor, faderWire));
}
// #endregion

/** One binding's move to a wire. */
export interface Step {
  readonly name: string;
  readonly wire: AnyTypeWire;
}

/** The steps of docs/guides/migration.md. Any of them may be taken, in any order. */
export const STEPS: readonly Step[] = [
  { name: "a leaf", wire: loggerWire },
  { name: "a singleton with native dependencies", wire: domHelperWire },
  { name: "a toService target", wire: idPostprocessorWire },
  { name: "a reader of a multi-binding", wire: viewRegistryWire },
  { name: "an entry of a multi-binding", wire: faderWire },
];

/** The application, with these steps taken. */
export async function migrate(steps: readonly Step[]): Promise<InversifyAdapter<Container>> {
  const movesFader = steps.some(({ wire }) => wire === faderWire);
  const container = createDiagramContainer((module, into) =>
    movesFader && module === fadeModule ? wiredFadeModule(into) : module,
  );
  const adapter = createInversifyAdapter(container);
  for (const { wire } of steps) await wire.apply(adapter);
  return adapter;
}
