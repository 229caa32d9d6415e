export { injectContainer, injectWire } from "./inject.js";
export { provideWires } from "./provide.js";
export { type WireResource, wireResource } from "./resource.js";
