export { type ContainerOptions, TypeWireContainer } from "./container.js";
export { toDot } from "./diagnostics/dot.js";
export { describeGraph, type WireGraph } from "./diagnostics/graph.js";
export { toMermaid } from "./diagnostics/mermaid.js";
export { observe, type WireEvent } from "./diagnostics/observe.js";
export { validate, type WiringProblem } from "./diagnostics/validate.js";
export { TypeWireError, type TypeWireErrorReason } from "./errors.js";
export { asIs } from "./helpers/as-is.js";
export { classWireOf } from "./helpers/class-wire.js";
export { collectionOf, type WireCollection } from "./helpers/collection.js";
export { failurePathOf } from "./helpers/failure-path.js";
export { functionWireOf } from "./helpers/function-wire.js";
export { importerOf } from "./helpers/importer.js";
export { type Lazy, lazy } from "./helpers/lazy.js";
export { lock } from "./helpers/lock.js";
export { mockOf } from "./helpers/mock.js";
export { optional } from "./helpers/optional.js";
export { type PreloadError, preload } from "./helpers/preload.js";
export { reset } from "./helpers/reset.js";
export { signalOf } from "./helpers/signal.js";
export { tryGetInstance } from "./helpers/try-get.js";
export { valueWireOf } from "./helpers/value-wire.js";
export { typeWireOf } from "./wire/define.js";
export { externalWireOf } from "./wire/external.js";
export { combineWireGroups, typeWireGroupOf } from "./wire/group.js";
export { typedSymbolOf, typeSymbolOf } from "./wire/type-symbol.js";
export type {
  AnyApp,
  AnyTypeSymbol,
  AnyTypeWire,
  AnyTypeWireGroup,
  Applicable,
  BindingContext,
  Creator,
  InferWireType,
  NativeKey,
  QualifiedKey,
  ResolutionContext,
  TokenKeys,
  TypeSymbol,
  TypeWire,
  TypeWireGroup,
  WireContainer,
  WireImport,
  WireScope,
  Wiring,
} from "./wire/types.js";
export { commit } from "./work/commit.js";
export { keepOpen } from "./work/keep-open.js";
export { shutdownSignalOf } from "./work/shutdown-signal.js";
