import { classWireOf, commit, keepOpen, TypeWireContainer, typeWireOf } from "@anywire/core";
import { expect, onTestFinished, test, vi } from "vitest";

function captureErrors() {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  return logged.mock.calls;
}
const unit = (options) => typeWireOf({ token: "Tx", creator: () => ({}), ...options });

test("a failure of kept work is logged, and lets the scope close", async () => {
  const logged = captureErrors();
  const [container, error] = [new TypeWireContainer(), new Error("failed")];
  keepOpen(container, Promise.reject(error));
  await container.dispose();
  expect(logged).toEqual([[expect.stringContaining("has failed"), error]]);
});

test("a commit's error comes before a rollback's, which is logged", async () => {
  const logged = captureErrors();
  const [refusal, lost] = [new Error("refused"), new Error("lost")];
  const hooks = { commit: () => Promise.reject(refusal), rollback: () => Promise.reject(lost) };
  const outer = unit({ ...hooks, creator: (context) => inner.getInstance(context) });
  const inner = unit(hooks);
  const scope = new TypeWireContainer().createScope([outer, inner]);
  await outer.getInstance(scope);
  await expect(commit(scope)).rejects.toBe(refusal);
  expect(logged).toEqual(Array(2).fill(["Anywire could not roll back Tx:", lost]));
  await scope.dispose();
});

test("a class's wire commits, and a given value does not", async () => {
  const committed = [];
  const wire = classWireOf(class Tx {}, [], { commit: (it) => committed.push(it) });
  for (const each of [wire, wire.withValue("given")]) {
    const scope = new TypeWireContainer().createScope(each);
    await wire.getInstance(scope);
    await commit(scope);
  }
  expect(committed.map((it) => it.constructor.name)).toEqual(["Tx"]);
});

test.each([
  [{ commit: true }, "commit must be a function"],
  [{ rollback: "ROLLBACK" }, "rollback must be a function"],
  [{ comit() {} }, 'Did you mean "commit"'],
  [{ rollBack() {} }, 'Did you mean "rollback"'],
])("%o is refused", (options, message) => {
  expect(() => unit(options)).toThrow(message);
});

test("options that only resemble these are still the caller's own", () => {
  expect(unit({ callback() {}, fallback() {}, comment: "" }).scope).toBeUndefined();
});
