import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  target: "es2022",
  clean: true,
  // In CommonJS too, so that the entries of a package share one copy of its code.
  splitting: true,
  // The declarations name Symbol.asyncDispose, which a consumer's `--target es2022` lacks.
  dts: { banner: '/// <reference lib="esnext.disposable" />' },
});
