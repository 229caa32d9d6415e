export { default } from "../../../examples/react-app/browser/vitest.config.js";
