import { builderOf } from "./workloads.js";

// One boot of a generated module. Answers with its nanoseconds, which leave out Node's own start.

const start = performance.now();
builderOf(await import(process.argv[2] as string))();
const nanoseconds = (performance.now() - start) * 1e6;
process.send?.(nanoseconds);
