export { NestAdapter } from "./adapter.js";
export { InjectWire } from "./inject-wire.js";
export { AnywireModule, type AnywireOptions } from "./module.js";
export { REQUEST_SCOPE } from "./request-scopes.js";
