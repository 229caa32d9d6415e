import { defineConfig } from "tsup";
import base from "../../tsup.config.ts";

/**
 * Fields of the engine's own data, which a user's minifier cannot know to be private. None may be a
 * member of a public type, be read by another version, or be spelt out in generated code. The
 * order decides the short names, so a change here is a change to `engine/model.ts`.
 */
export const PRIVATE_FIELDS = `
  binding parent lifetime joiners running waiting held isUncontested extras frame ready checkedAt slots
  depth isDropped owner revision boundAs others bySerial cache changed hints isOverridden intercept
  line needsClosing queue shutdown compiled isRunaway keyToAsk mode notify refuseChange ask attachChild
  enter hearsChanges mayHaveMoved nativeLookup reopen requests reorder`
  .trim()
  .split(/\s+/);

/** The commonest first, as the fields are. */
const LETTERS = "etnroisaldcpuhfgmybwvkxSTAIOCWPDEMRNBLFHUGKVjqzJQXYZ";

export default defineConfig({
  ...base,
  entry: ["src/index.ts", "src/adapter.ts", "src/checked.ts", "src/compile.ts"],
  esbuildOptions(options) {
    options.mangleProps = new RegExp(`^(${PRIVATE_FIELDS.join("|")})$`);
    options.mangleQuoted = true;
    // Fixed, so that the ESM and CommonJS builds agree.
    options.mangleCache = Object.fromEntries(PRIVATE_FIELDS.map((it, at) => [it, LETTERS[at]]));
  },
});
