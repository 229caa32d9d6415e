import fc from "fast-check";
import { test } from "vitest";
import { createProject } from "../../packages/cli/test/migrate-support.js";
import { expectSameWhenFinished } from "./finishing.js";
import { applications, filesOf } from "./generate.js";

const FIRST_SEED = Number(process.env.FINISH_SEED ?? 1);
const RUNS = Number(process.env.FINISH_RUNS ?? 6);

const seeds = Array.from({ length: RUNS }, (_, at) => FIRST_SEED + at);
test.concurrent.each(seeds)(
  "the application of seed %i finishes, and behaves as before",
  async (seed) => {
    const [application] = fc.sample(applications, { seed, numRuns: 1, unbiased: true });
    const options = {
      noUnusedLocals: false,
      declaration: seed % 2 === 0,
      verbatimModuleSyntax: seed % 5 === 0,
    };
    const project = createProject(filesOf(application), { major: 8, options });
    await expectSameWhenFinished(project, { isMigratedFirst: seed % 3 === 0 });
  },
);
