import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { externalWireOf, typeWireOf } from "@anywire/core";
import { CONTAINERS } from "./soak-containers.js";

const [REQUESTS, AT_ONCE, WARM_UP] = [100_000, 100, 20_000];
/** A leak of one small object a request would be several times this. */
const MOST_BYTES_A_REQUEST = 8;

async function heap() {
  for (let pass = 0; pass < 3; pass++) {
    await setImmediate();
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}

for (const [name, create] of Object.entries(CONTAINERS)) {
  let closed = 0;

  const user = externalWireOf("user");
  const work = typeWireOf({
    token: "work",
    scope: "scoped",
    imports: { user, db: typeWireOf({ token: "db", creator: async () => ({}) }) },
    createWith: async (imports) => imports,
    dispose: async () => closed++,
  });
  const root = create();
  await work.apply(root);

  const serve = async (id) => {
    const scope = root.createScope([user.withValue(id)]);
    // Reading this makes the native child container, as native code in the request would.
    void scope.container;
    assert.equal((await work.getInstance(scope)).user, id);
    await scope.dispose();
  };
  let before = 0;
  for (let served = 0; served < REQUESTS; served += AT_ONCE) {
    if (served === WARM_UP) before = await heap();
    await Promise.all(Array.from({ length: AT_ONCE }, (_, at) => serve(served + at)));
    await setImmediate();
  }
  const growth = ((await heap()) - before) / (REQUESTS - WARM_UP);
  assert.equal(closed, REQUESTS);
  const isFlat = growth <= MOST_BYTES_A_REQUEST;
  console.log(`${name}: ${growth.toFixed(1)} bytes a request${isFlat ? "" : ", NOT FLAT"}`);
  if (!isFlat) process.exitCode = 1;
  await root.dispose();
}
