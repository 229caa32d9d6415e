export { appOf } from "./checked/app.js";
export type { App, ScopeCheck, ScopeOf } from "./checked/app-types.js";
export { externalsOf, scopeExternalsOf, suppliedBy } from "./checked/externals.js";
// A wire's inferred type is made of these, so a library's declarations must be able to name each.
export type {
  Accepts,
  Anonymous,
  Async,
  AsyncEach,
  Captive,
  Exposures,
  Identity,
  Import,
  LazyScopeNeed,
  Need,
  Needs,
  PerLookup,
  Scoped,
  ScopeKind,
  ScopeNeed,
  ScopeNeeds,
  Supplies,
  SuppliesNatively,
  Waives,
  WireOf,
} from "./checked/facts.js";
export {
  asIs,
  classWireOf,
  collectionOf,
  combineWireGroups,
  functionWireOf,
  lazy,
  mockOf,
  optional,
  typeWireGroupOf,
  typeWireOf,
  valueWireOf,
} from "./checked/functions.js";
export type {
  CheckedCollection,
  CheckedGroup,
  CheckedImport,
  CheckedWire,
} from "./checked/wire.js";
export * from "./index.js";
