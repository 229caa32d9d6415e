import { expect } from "vitest";

/** Renames a member, wherever on the chain of prototypes it is, while `run` runs. */
export function hiding(object, name, run) {
  let holder = object;
  while (!Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder);
  const descriptor = Object.getOwnPropertyDescriptor(holder, name);
  Reflect.deleteProperty(holder, name);
  try {
    return run();
  } finally {
    Object.defineProperty(holder, name, descriptor);
  }
}

/** Expects `attach` to be refused, with the supported releases, while the member at a path is hidden. */
export function expectRefusalWithout(root, path, attach, supported) {
  const names = path.split(".");
  const holder = names.slice(0, -1).reduce((object, name) => object[name], root);
  hiding(holder, names.at(-1), () =>
    expect(attach).toThrow(`this release lacks it. Anywire supports ${supported}`),
  );
}
