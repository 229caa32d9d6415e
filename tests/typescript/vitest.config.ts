import { defineConfig } from "vitest/config";

// Apart from `npm test`, because the oldest compiler takes seconds for each large program.
export default defineConfig({ test: { testTimeout: 240_000 } });
