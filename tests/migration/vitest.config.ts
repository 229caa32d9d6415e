import { defineConfig } from "vitest/config";

// Apart from `npm test`, because these compile and run whole applications.
export default defineConfig({
  test: { testTimeout: 900_000, hookTimeout: 1_800_000, fileParallelism: false, maxConcurrency: 2 },
});
