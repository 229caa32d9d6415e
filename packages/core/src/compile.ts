// With this, the build puts all that the main entry needs into one file, which loads sooner.

export { compile } from "./compile/compile.js";
export {} from "./index.js";
