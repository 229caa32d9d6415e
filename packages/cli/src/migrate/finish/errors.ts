import MagicString from "magic-string";
import ts from "typescript";
import { type Project, projectWith } from "../project/load.js";
import { calleeNameOf, findAll, groupBy } from "../syntax.js";
import { errorsOf, fingerprintOf } from "../verify.js";
import { isTestCode } from "./read/test-code.js";

/** The finished project, with the errors that the original does not have. */
export interface Compiled {
  readonly project: Project;
  readonly errors: readonly ts.Diagnostic[];
}

/** Compiles the result. A test's fake need not be whole, as it did not under a key, so it gets an assertion. */
export function compile(
  original: Project,
  finished: Project,
  onFile: (done: number) => void,
): Compiled {
  const errors = newErrorsOf(original, finished, onFile);
  const fakes = errors.flatMap((error) => fakeAround(error) ?? []);
  if (!fakes.length) return { project: finished, errors };
  const texts = [...groupBy(new Set(fakes), (it) => it.getSourceFile())].map(([file, values]) => {
    const text = new MagicString(file.text);
    for (const value of values) {
      const isLoose =
        ts.isFunctionLike(value) ||
        ts.isConditionalExpression(value) ||
        ts.isBinaryExpression(value);
      if (isLoose) text.prependRight(value.getStart(), "(");
      text.appendLeft(value.end, `${isLoose ? ")" : ""} as never`);
    }
    return [file.fileName, text.toString()] as const;
  });
  const project = projectWith(finished, new Map(texts));
  return { project, errors: newErrorsOf(original, project, onFile) };
}

function newErrorsOf(
  original: Project,
  { program, sources }: Project,
  onFile: (done: number) => void,
): ts.Diagnostic[] {
  const errors = sources.flatMap((file, done) => {
    onFile(done);
    return errorsOf(program, file);
  });
  return [...groupBy(errors, ({ file }) => file?.fileName ?? "")].flatMap(([name, own]) => {
    const file = original.program.getSourceFile(name);
    const old = file ? errorsOf(original.program, file).map(fingerprintOf) : [];
    return own.filter((error) => {
      const at = old.indexOf(fingerprintOf(error));
      return at < 0 || !old.splice(at, 1);
    });
  });
}

/** The value of the `withValue` in a test that an error is about. */
function fakeAround({ file, start = 0 }: ts.Diagnostic): ts.Expression | undefined {
  if (!file || !isTestCode(file)) return undefined;
  return findAll(file, ts.isCallExpression)
    .filter((call) => calleeNameOf(call) === "withValue")
    .map((call) => call.arguments[0])
    .findLast((value) => value && value.pos <= start && start < value.end);
}
