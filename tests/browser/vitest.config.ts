import { defineConfig } from "vitest/config";

// Apart from `npm test`, which needs no browser.
export default defineConfig({
  test: {
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
