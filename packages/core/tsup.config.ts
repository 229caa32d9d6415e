import { defineConfig } from "tsup";
import base from "../../tsup.config.ts";

/**
 * Fields of the engine's own data, which a user's minifier cannot know to be private. None may be a
 * member of a public type, be read by another version, or stand in the text of generated code. The
 * order decides the short names, so a change here is a change to `engine/model.ts`.
 */
export const PRIVATE_FIELDS = `
  attachChild binding boundAs bySerial changed checkedAt compiled depth extras hearsChanges held hints
  intercept isDropped isOverridden isRunaway joiners keyToAsk lifetime line mayHaveMoved mode
  nativeLookup needsClosing notify others owner queue refuseChange reopen requests revision running
  shutdown slots waiting`
  .trim()
  .split(/\s+/);

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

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
