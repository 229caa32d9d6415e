// @vitest-environment jsdom
import { reset, TypeWireContainer, typeWireGroupOf, typeWireOf, valueWireOf } from "@anywire/core";
import { appOf } from "@anywire/core/checked";
import { provideWires, useContainer, useTypeWire, useTypeWireRef, wirePlugin } from "@anywire/vue";
import { describe, expect, onTestFinished, test } from "vitest";
import { createApp, h, KeepAlive, nextTick, onUnmounted, ref, Suspense, watch } from "vue";
import { wire } from "../../core/test/support/wire.js";

const settle = () => new Promise((resolve) => setTimeout(resolve));

/** Mounts a render function. `errors` has what Vue's error handler was given. */
function mount(wires, render) {
  const container = new TypeWireContainer();
  void typeWireGroupOf(wires).apply(container);
  const [element, errors] = [document.createElement("div"), []];
  const app = createApp({ render }).use(wirePlugin(container));
  app.config.errorHandler = (error) => errors.push(error.message);
  app.config.warnHandler = () => {};
  app.mount(element);
  onTestFinished(() => app.unmount());
  return { container, errors, text: () => element.textContent };
}

/** A component whose setup gives what to show, or a function for that. */
const component = (setup) => ({
  setup() {
    const renderOf = (shown) => (typeof shown === "function" ? shown : () => shown);
    const result = setup();
    return result instanceof Promise ? result.then(renderOf) : renderOf(result);
  },
});

const suspended = (child) => h(Suspense, null, { default: child, fallback: () => "wait" });

test("a component and those below it read from the scope that it provides", () => {
  const name = valueWireOf("root");
  const Leaf = component(() => useTypeWire(name));
  const Branch = component(() => {
    const scope = provideWires([name.withValue("own")]);
    expect(useContainer()).toBe(scope);
    const own = useTypeWire(name);
    return () => [own, h(Leaf)];
  });
  const { text, errors } = mount([name], () => [h(Branch), h(Leaf)]);
  expect([text(), errors]).toEqual(["ownownroot", []]);
});

test("the plugin takes an application, and mistakes are named", () => {
  const name = valueWireOf("ada");
  const app = createApp({}).use(wirePlugin(appOf([name])));
  expect(app.runWithContext(() => useTypeWire(name))).toBe("ada");
  expect(() => app.runWithContext(provideWires)).toThrow("in a component's setup");
  expect(() => createApp({}).runWithContext(useContainer)).toThrow("app.use(wirePlugin");
  expect(() => useTypeWire(name)).toThrow("in a component's setup");
  expect(() => wirePlugin({})).toThrow("pass an application");
});

describe("a scope closes after its children have unmounted", () => {
  function stage(wait) {
    const log = [];
    const tab = wire("Tab", { scope: "scoped", dispose: () => log.push("closed") });
    const Child = component(() => {
      useTypeWire(tab);
      onUnmounted(() => log.push("child"));
      return "child";
    });
    const Owner = component(() => {
      provideWires();
      useTypeWire(tab);
      return wait ? wait.then(() => () => h(Child)) : () => h(Child);
    });
    return { log, tab, Owner, isShown: ref(true) };
  }

  test("when it is removed", async () => {
    const { log, tab, Owner, isShown } = stage();
    mount([tab], () => isShown.value && h(Owner));
    isShown.value = false;
    await settle();
    expect(log).toEqual(["child", "closed"]);
  });

  test("when it is removed while suspended", async () => {
    const { log, tab, Owner, isShown } = stage(new Promise(() => {}));
    const { text } = mount([tab], () =>
      suspended(() => (isShown.value ? h(Owner) : h("p", "other"))),
    );
    expect([text(), log]).toEqual(["wait", []]);
    isShown.value = false;
    await settle();
    expect([text(), log]).toEqual(["other", ["closed"]]);
  });

  test("when Suspense puts their unmounting off", async () => {
    const { log, tab, Owner, isShown } = stage();
    let arrive: () => void;
    const Next = component(() => new Promise((resolve) => (arrive = () => resolve("next"))));
    mount([tab], () => suspended(() => (isShown.value ? h(Owner) : h(Next))));
    await settle();
    isShown.value = false;
    await settle();
    expect(log).toEqual([]);
    arrive();
    await settle();
    expect(log).toEqual(["child", "closed"]);
  });

  test("when KeepAlive evicts it, and not while it is kept", async () => {
    const { log, tab, Owner } = stage();
    const pages = [Owner, component(() => "b"), component(() => "c")];
    const at = ref(0);
    mount([tab], () => h(KeepAlive, { max: 2 }, () => h(pages[at.value])));
    at.value = 1;
    await settle();
    expect(log).toEqual([]);
    at.value = 2;
    await settle();
    expect(log).toEqual(["child", "closed"]);
  });
});

describe("the watchers that a creator makes", () => {
  function watching(scope) {
    const [source, seen] = [ref(0), []];
    const store = wire("Store", { scope, createWith: () => watch(source, (it) => seen.push(it)) });
    const change = async () => {
      await settle();
      source.value++;
      await nextTick();
    };
    return { store, seen, change };
  }

  test.each([
    ["useTypeWire", useTypeWire],
    ["its container", (it) => it.getInstanceSync(useContainer())],
  ])("outlive the component that asked for a singleton first, by %s", async (_, ask) => {
    const { store, seen, change } = watching("singleton");
    const isShown = ref(true);
    const First = component(() => provideWires() && void ask(store));
    mount([store], () => isShown.value && h(First));
    isShown.value = false;
    await change();
    expect(seen).toEqual([1]);
  });

  test.each(["scoped", "singleton"])(
    "last as long as the scope that has a %s wire",
    async (scope) => {
      const { store, seen, change } = watching(scope);
      const stage = ref(0);
      const First = component(() => void useTypeWire(store));
      const Owner = component(() => {
        provideWires([store]);
        return () => stage.value < 1 && h(First);
      });
      mount([], () => stage.value < 2 && h(Owner));
      stage.value = 1;
      await change();
      stage.value = 2;
      await change();
      expect(seen).toEqual([1]);
    },
  );
});

describe("useTypeWireRef", () => {
  test("can be awaited, follows a replacement, and leaves private fields working", async () => {
    let count = 0;
    class Counter {
      #number = ++count;
      get number() {
        return this.#number;
      }
    }
    const counter = wire("Counter", { createWith: async () => new Counter() });
    const isShown = ref(true);
    const Page = component(async () => {
      const it = await useTypeWireRef(counter);
      return () => h("p", it.value.number);
    });
    const { container, text } = mount([counter], () => isShown.value && suspended(() => h(Page)));
    expect(text()).toBe("wait");
    await expect.poll(text).toBe("1");
    await reset(container, counter);
    await expect.poll(text).toBe("2");
    isShown.value = false;
    await settle();
    await reset(container, counter);
    await settle();
    expect(count).toBe(2);
  });

  test("is ready at once for a built wire, and undefined until a slow one is", async () => {
    const wires = [valueWireOf("now"), wire("Slow", { createWith: async () => "later" })];
    const Page = component(() => {
      const refs = wires.map(useTypeWireRef);
      return () => refs.map((it) => `${it.value} `);
    });
    const { text } = mount(wires, () => h(Page));
    expect(text()).toBe("now undefined ");
    await expect.poll(text).toBe("now later ");
  });

  test.each([true, false])("gives a failure to Vue's handlers (awaited: %s)", async (isAwaited) => {
    const down = wire("Down", { createWith: () => Promise.reject(new Error("down")) });
    const show = (it) => () => h("p", it.value);
    const Page = component(() =>
      isAwaited ? Promise.resolve(useTypeWireRef(down)).then(show) : show(useTypeWireRef(down)),
    );
    const { errors } = mount([down], () => suspended(() => h(Page)));
    await expect.poll(() => errors).toEqual(["down"]);
  });
});

test.each([
  ["at once", (check) => check],
  ["later", (check) => async (values) => check(values)],
])("a ref that has failed %s follows the replacement that mends it", async (_, timed) => {
  const input = valueWireOf("bad");
  const createWith = timed(([value]) => (value === "bad" ? expect.unreachable() : value));
  const output = typeWireOf({ token: "Output", imports: [input], createWith });
  const View = component(() => {
    const followed = useTypeWireRef(output);
    return () => followed.value;
  });
  const { container, text, errors } = mount([output], () => h(View));
  await settle();
  expect(errors).toHaveLength(1);
  await input.withValue("good").apply(container);
  await settle();
  expect(text()).toBe("good");
});
