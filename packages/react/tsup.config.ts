import { defineConfig } from "tsup";
import shared from "../../tsup.config.js";

// Unsplit, because splitting puts "use strict" and helper code ahead of the directive.
export default defineConfig({ ...shared, splitting: false, banner: { js: '"use client";' } });
