export {
  type RequestScope,
  type RequestScopeOptions,
  scopePerRequest,
} from "./scope-per-request.js";
