import { causeOf } from "./cause.js";
import { printable } from "./check.js";
import { run } from "./commands.js";

// Exits explicitly, since the module may have left a timer or a server running.
try {
  const { output, code } = await run(process.argv);
  process.stdout.write(output, () => process.exit(code));
} catch (error) {
  process.stderr.write(`anywire: ${printable(causeOf(error))}\n`, () => process.exit(2));
}
