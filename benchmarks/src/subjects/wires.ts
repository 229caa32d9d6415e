import { type TypeWire, typeWireGroupOf, typeWireOf, type WireContainer } from "@anywire/core";
import { branch, defineAll, leaf, type Service, type Spec, type Subject } from "../shapes.js";
import { type Creators, importNamesOf } from "./own-creators.js";

type Wire = TypeWire<Service>;
type Define = (spec: Spec, imports: [Wire, Wire, Wire] | undefined) => Wire;

export const plain: Define = ({ name, lifetime }, imports) =>
  imports
    ? typeWireOf({
        token: name,
        scope: lifetime,
        imports: { a: imports[0], b: imports[1], c: imports[2] },
        createWith: ({ a, b, c }) => branch(a, b, c),
      })
    : typeWireOf({ token: name, scope: lifetime, creator: leaf });

export const exposed: Define = (spec, imports) => plain(spec, imports).exposedAs(spec.name);

/** No two wires use the same name for an import. */
export const distinctlyNamed: Define = (spec, imports) => {
  if (!imports) return plain(spec, imports);
  const [a, b, c] = importNamesOf(spec.name) as [string, string, string];
  return typeWireOf({
    token: spec.name,
    scope: spec.lifetime,
    imports: { [a]: imports[0], [b]: imports[1], [c]: imports[2] },
    createWith: (all) => branch(all[a] as Service, all[b] as Service, all[c] as Service),
  });
};

export function withOwnCreators(creators: Creators): Define {
  return ({ name, lifetime }, imports) => {
    const create = creators[name] as () => Service;
    if (!imports) return typeWireOf({ token: name, scope: lifetime, creator: create });
    const named = Object.fromEntries(
      importNamesOf(name).map((it, at) => [it, imports[at] as Wire]),
    );
    return typeWireOf({ token: name, scope: lifetime, imports: named, createWith: create });
  };
}

export function wiresIn(create: () => WireContainer, define: Define = plain): Subject {
  return (specs) => {
    const container = create();
    const wires = defineAll(specs, define);
    void typeWireGroupOf(wires).apply(container);
    const [, one, two, three] = wires as [Wire, Wire, Wire, Wire];
    return {
      get: (at) => (wires[at] as Wire).getInstanceSync(container),
      getAsync: (at) => (wires[at] as Wire).getInstance(container),
      async request() {
        const scope = container.createScope();
        const services = [
          one.getInstanceSync(scope),
          two.getInstanceSync(scope),
          three.getInstanceSync(scope),
        ];
        await scope.dispose();
        return services;
      },
    };
  };
}
