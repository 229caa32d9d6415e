import { branch, defineAll, leaf, type Service, type Subject } from "../shapes.js";

type Make = (scope: Service[]) => Service;

/** The limit: functions that call each other, with no lookups and no checks. */
export const closures: Subject = (specs) => {
  let slots = 0;
  const makers = defineAll<Make>(specs, ({ lifetime }, imports) => {
    const [a, b, c] = imports ?? [];
    const make: Make = a && b && c ? (scope) => branch(a(scope), b(scope), c(scope)) : leaf;
    if (lifetime === "transient") return make;
    if (lifetime === "scoped") {
      const slot = slots++;
      return (scope) => (scope[slot] ??= make(scope));
    }
    let instance: Service | undefined;
    return (scope) => (instance ??= make(scope));
  });
  const root: Service[] = [];
  const [, one, two, three] = makers as [Make, Make, Make, Make];
  return {
    get: (at) => (makers[at] as Make)(root),
    request() {
      const scope: Service[] = [];
      return [one(scope), two(scope), three(scope)];
    },
  };
};
