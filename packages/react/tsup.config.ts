import { defineConfig } from "tsup";
import shared from "../../tsup.config.js";

// Unsplit, because splitting puts "use strict" and helper code ahead of the directive. The two
// builds run at once in one folder, so neither may clean it.
const unsplit = { ...shared, splitting: false, clean: false };

export default defineConfig([
  { ...unsplit, banner: { js: '"use client";' } },
  { ...unsplit, entry: ["src/server.ts"] },
]);
