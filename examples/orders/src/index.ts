export { configWire } from "./config.js";
export { databaseWire } from "./database.js";
export { type Env, type Logger, loggerWire } from "./logger.js";
export { InvalidOrder, type Orders, ordersWire } from "./orders.js";
export { type Order, repositoryWire } from "./repository.js";
export { type UnitOfWork, unitOfWorkWire } from "./unit-of-work.js";
