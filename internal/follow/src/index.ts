export { type Follower, followWire, type WireState } from "./follow.js";
