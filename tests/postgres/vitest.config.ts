import { defineConfig } from "vitest/config";

// Apart from `npm test`, which needs no database.
export default defineConfig({
  test: { globalSetup: "cluster.ts", fileParallelism: false, testTimeout: 120_000 },
});
