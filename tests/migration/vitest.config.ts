import { defineConfig } from "vitest/config";

// Apart from `npm test`, because these install whole applications and compile them.
export default defineConfig({
  test: { testTimeout: 900_000, hookTimeout: 900_000, fileParallelism: false },
});
