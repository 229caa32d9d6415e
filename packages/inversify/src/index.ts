export {
  adaptToBindingContext,
  adaptToResolutionContext,
  adoptScope,
  createInversifyAdapter,
  InversifyAdapter,
} from "./adapter.js";
export { injectWire } from "./inject-wire.js";
export { named, tagged, unnamed } from "./keys.js";
export { containerModuleOf } from "./module.js";
export { allOf, contribute } from "./multi.js";
export { aliasOf, nativeContainer, nativeContext } from "./native-imports.js";
export { toWire } from "./to-wire.js";
