export { currentScope } from "./current-scope.js";
export { drainServer } from "./drain.js";
export { scopedHandler } from "./handler.js";
export { type ScopeMiddleware, scopeMiddleware } from "./middleware.js";
export { runInScope } from "./run-in-scope.js";
export { closeOnSignals, type SignalOptions } from "./signals.js";
