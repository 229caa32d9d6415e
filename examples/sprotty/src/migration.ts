import {
  type AnyTypeWire,
  classWireOf,
  externalWireOf,
  type TypeWire,
  typeWireOf,
} from "@anywire/core";
import { allOf, contribute, type InversifyAdapter } from "@anywire/inversify";
import type { Container } from "inversify";
import {
  ElementFader,
  fadeModule,
  type ILogger,
  NullLogger,
  TYPES,
  type ViewerOptions,
  type ViewRegistration,
  ViewRegistry,
} from "sprotty";
import { DOMHelper } from "sprotty/lib/base/views/dom-helper.js";
import { IdPostprocessor } from "sprotty/lib/base/views/id-postprocessor.js";

// #region logger
const loggerWire: TypeWire<ILogger> = classWireOf(NullLogger, []).exposedAs(TYPES.ILogger);
// #endregion

// #region dom-helper
const domHelperWire: TypeWire<DOMHelper> = typeWireOf({
  token: TYPES.DOMHelper,
  imports: { viewerOptions: externalWireOf<ViewerOptions>(TYPES.ViewerOptions) },
  createWith: (properties) => Object.assign(new DOMHelper(), properties as object),
});
// #endregion

// #region id-postprocessor
const idPostprocessorWire: TypeWire<IdPostprocessor> = typeWireOf({
  token: "IdPostprocessor",
  imports: { logger: loggerWire, domHelper: domHelperWire },
  createWith: (properties) => Object.assign(new IdPostprocessor(), properties as object),
}).exposedAs(IdPostprocessor);
// #endregion

// #region view-registry
const viewRegistryWire: TypeWire<ViewRegistry> = typeWireOf({
  token: TYPES.ViewRegistry,
  imports: { views: allOf<ViewRegistration>(TYPES.ViewRegistration), logger: loggerWire },
  createWith: ({ views, logger }) => Object.assign(new ViewRegistry(views), { logger } as object),
});
// #endregion

// #region fader
const faderWire: TypeWire<ElementFader> = classWireOf(ElementFader, []);

function moveFader(adapter: InversifyAdapter<Container>): Promise<void> {
  adapter.container.unload(fadeModule);
  return contribute(TYPES.IVNodePostprocessor, faderWire).apply(adapter);
}
// #endregion

/** One binding's move to a wire. */
export interface Step {
  readonly name: string;
  readonly wire: AnyTypeWire;
  take(adapter: InversifyAdapter<Container>): Promise<void>;
}

function applying(name: string, wire: AnyTypeWire): Step {
  return { name, wire, take: (adapter) => wire.apply(adapter) };
}

/** The steps of docs/migration.md. They may be taken in any order. */
export const STEPS: readonly Step[] = [
  applying("a leaf", loggerWire),
  applying("a singleton with native dependencies", domHelperWire),
  applying("a toService target", idPostprocessorWire),
  applying("a reader of a multi-binding", viewRegistryWire),
  { name: "an entry of a multi-binding", wire: faderWire, take: moveFader },
];
