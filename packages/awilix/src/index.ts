export {
  AwilixAdapter,
  adaptToBindingContext,
  adaptToResolutionContext,
  adoptScope,
  createAwilixAdapter,
} from "./adapter.js";
export { type CradleOf, cradleWiresOf } from "./cradle.js";
