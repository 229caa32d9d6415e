import { setImmediate } from "node:timers/promises";
import { TypeWireContainer, typeWireOf } from "@anywire/core";
import { expect, test } from "vitest";

test("numberOfPathsToPrint shortens the message and not the path", async () => {
  const absent = typeWireOf({ token: "absent", creator: () => 0 });
  const middle = typeWireOf({ token: "middle", creator: (context) => context.get(absent.type) });
  const top = typeWireOf({ token: "top", imports: [middle], createWith: () => 0 });
  const scope = new TypeWireContainer({ numberOfPathsToPrint: 2 }).createScope([top]);
  await expect(top.getInstance(scope)).rejects.toMatchObject({
    path: ["top", "middle", "absent"],
    message: expect.stringContaining("at ... -> middle -> absent:"),
  });
});

test("a creator that disposes its container still has its value disposed", async () => {
  const container = new TypeWireContainer();
  const closed = [];
  let disposal: unknown;
  const creator = () => {
    disposal = container.dispose();
    return "value";
  };
  const wire = typeWireOf({ token: "wire", creator, dispose: (it) => closed.push(it) });
  await wire.apply(container);
  wire.getInstanceSync(container);
  await disposal;
  expect(closed).toEqual(["value"]);
});

test("a creator that replaces its own import is built again", async () => {
  const container = new TypeWireContainer();
  const name = typeWireOf({ token: "name", creator: () => "old" });
  const renamed = name.withValue("new");
  const createWith = ([it]) => {
    renamed.apply(container);
    return it;
  };
  const wire = typeWireOf({ token: "wire", imports: [name], createWith });
  await wire.apply(container);
  expect([wire.getInstanceSync(container), wire.getInstanceSync(container)]).toEqual([
    "old",
    "new",
  ]);
});

test("the context of a transient that threw acts as its container", async () => {
  const contexts = [];
  const creator = (context) => contexts.push(context) && JSON.parse("{");
  const wire = typeWireOf({ token: "wire", scope: "transient", creator });
  const container = new TypeWireContainer();
  await wire.apply(container);
  expect(() => wire.getInstanceSync(container)).toThrow(SyntaxError);
  expect(() => contexts[0].getSync(wire.type)).toThrow(SyntaxError);
  await container.dispose();
  expect(() => contexts[0].getSync(wire.type)).toThrow(/Disposed/);
});

test("a singleton that was asked for often still follows every change", async () => {
  const container = new TypeWireContainer();
  const name = typeWireOf({ token: "name", creator: () => "first" });
  const user = typeWireOf({ token: "user", creator: () => name.getInstanceSync(container) });
  const often = () =>
    [name, name, name, user].map((wire) => wire.getInstanceSync(container)).join();
  await Promise.all([name.apply(container), user.apply(container)]);
  expect(often()).toBe("first,first,first,first");
  await name.withValue("second").apply(container);
  expect(often()).toBe("second,second,second,second");
  await container.dispose();
  expect(often).toThrow(/Disposed/);
});

test("a late instance's failure to close is reported by dispose", async () => {
  const container = new TypeWireContainer();
  const stuck = new Error("stuck");
  const wire = typeWireOf({
    token: "wire",
    creator: async () => 1,
    dispose: () => Promise.reject(stuck),
  });
  await wire.apply(container);
  const early = wire.getInstance(container);
  await Promise.all([container.unbind(wire.type), early, setImmediate()]);
  await expect(container.dispose()).rejects.toMatchObject({ errors: [stuck] });
});

test("a failure that a creator got over does not cost it its instance later", async () => {
  const container = new TypeWireContainer();
  const broken = typeWireOf({ token: "broken", creator: () => Promise.reject(new Error()) });
  const other = typeWireOf({ token: "other", creator: () => 1 });
  const creator = (context) => context.get(broken.type).catch(() => ({}));
  const wire = typeWireOf({ token: "wire", imports: [broken, other], creator });
  await wire.apply(container);
  const instance = await wire.getInstance(container);
  await other.withValue(2).apply(container);
  expect(wire.getInstanceSync(container)).toBe(instance);
});

test("dispose: true on a value with no such method says so", async () => {
  const wire = typeWireOf({ token: "plain", creator: () => ({}), dispose: true });
  const scope = new TypeWireContainer().createScope([wire]);
  wire.getInstanceSync(scope);
  await expect(scope.dispose()).rejects.toThrow(/plain: it has no Symbol.dispose/);
});
