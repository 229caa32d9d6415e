#!/usr/bin/env node
import { causeOf } from "./cause.js";
import { run } from "./commands.js";
import { printable } from "./text.js";

// Exits explicitly, which also ends the process that loaded the modules.
try {
  const { output, code } = await run(process.argv);
  process.stdout.write(output, () => process.exit(code));
} catch (error) {
  process.stderr.write(`anywire: ${printable(causeOf(error))}\n`, () => process.exit(2));
}
