import { mockOf, TypeWireContainer, typeWireOf } from "@anywire/core";
import { expect, test, vi } from "vitest";

function mocked(partial) {
  const wire = mockOf(typeWireOf({ token: "Repo", creator: () => ({}) }), partial);
  return wire.getInstanceSync(new TypeWireContainer().createScope(wire));
}

class FakeRepo {
  #rows = [];
  get rows() {
    return this.#rows;
  }
  set rows(rows) {
    this.#rows = rows;
  }
  add(row) {
    this.#rows.push(row);
    return this;
  }
}

test("an instance with private state can stand in", () => {
  const repo = mocked(new FakeRepo());
  repo.rows = ["a"];
  expect(repo.add("b")).toBe(repo);
  expect(repo.rows).toEqual(["a", "b"]);
  expect(repo.add).toBe(repo.add);
  expect(repo.constructor).toBe(FakeRepo);
  expect(() => repo.remove).toThrow('no "remove"');
  expect([...mocked(new Map([[1, 2]]))]).toEqual([[1, 2]]);
});

test("an inherited method can be spied on", () => {
  const repo = mocked(new FakeRepo());
  vi.spyOn(repo, "add");
  repo.add("a");
  expect(repo.add).toHaveBeenCalledWith("a");
  expect(repo.rows).toEqual(["a"]);
});

test("a literal's members are given as they are, and miss what the mock misses", () => {
  const find = vi.fn();
  const repo = mocked({
    find,
    save() {
      return this.flush();
    },
  });
  expect(repo.find).toBe(find);
  expect(() => repo.save()).toThrow('no "flush"');
});

test("MobX's probes find nothing", () => {
  const repo = mocked({});
  expect([repo.isMobXAtom, repo.isMobXComputedValue]).toEqual([undefined, undefined]);
});
