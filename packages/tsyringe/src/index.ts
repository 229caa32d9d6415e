export {
  adaptToBindingContext,
  adaptToResolutionContext,
  adoptScope,
  createTsyringeAdapter,
  nativeContainer,
  TsyringeAdapter,
} from "./adapter.js";
export { injectWire } from "./inject-wire.js";
export { allOf, contribute } from "./multi.js";
