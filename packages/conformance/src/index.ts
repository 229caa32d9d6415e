export { runConformance, runStartupConformance } from "./run.js";
export type { NativeBinding, NativeDriver, NativeReader } from "./subject.js";
