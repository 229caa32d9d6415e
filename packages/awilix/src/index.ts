export {
  AwilixAdapter,
  adaptToBindingContext,
  adaptToResolutionContext,
  adoptScope,
  createAwilixAdapter,
  nativeContainer,
} from "./adapter.js";
export { type CradleOf, cradleWiresOf } from "./cradle.js";
