import { installAndRun } from "./workspace.js";

installAndRun(process.argv.slice(2));
