import { COMPILERS, costOf } from "./compilers.js";
import { LARGE_PROGRAMS } from "./large-programs.js";

// Prints how long the checked types take to check, as a multiple of the main entry's.

const ROUNDS = Number(process.env.ROUNDS ?? 5);

for (const compiler of COMPILERS) {
  for (const { name, main, checked } of LARGE_PROGRAMS) {
    const rounds = Array.from({ length: ROUNDS }, () =>
      [main, checked].map((source) => costOf(compiler, source)),
    );
    const [before, after] = [0, 1].map((at) =>
      Math.min(...rounds.map((round) => round[at].seconds)),
    );
    const ratio = (after / before).toFixed(2);
    console.log(
      `TypeScript ${compiler.version}, ${name}: ${ratio} (${after} s against ${before} s)`,
    );
  }
}
