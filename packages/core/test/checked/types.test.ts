import { APP, CASES, PRELUDE } from "./cases.js";
import { testCases } from "./test-cases.js";

testCases({
  prelude: PRELUDE,
  cases: CASES,
  others: {
    "app.ts": APP,
    "require.cts": `import { appOf } from "@anywire/core/checked"; appOf([]).createScope();`,
  },
});
