import { Container, injected, type Token, token } from "brandi";
import { branch, defineAll, leaf, type Service, type Subject } from "../shapes.js";

type Key = Token<Service>;

export const brandi: Subject = (specs) => {
  const container = new Container();
  const keys = defineAll<Key>(specs, ({ name, lifetime }, imports) => {
    const key = token<Service>(name);
    const make = (a: Service, b: Service, c: Service): Service => branch(a, b, c);
    const binding = container.bind(key).toInstance(imports ? injected(make, ...imports) : leaf);
    if (lifetime === "singleton") binding.inSingletonScope();
    else if (lifetime === "scoped") binding.inContainerScope();
    else binding.inTransientScope();
    return key;
  });
  const [, one, two, three] = keys as [Key, Key, Key, Key];
  return {
    get: (at) => container.get(keys[at] as Key),
    // It has no disposal.
    request() {
      const child = new Container().extend(container);
      return [child.get(one), child.get(two), child.get(three)];
    },
  };
};
