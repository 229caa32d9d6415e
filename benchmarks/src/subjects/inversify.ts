import { Container } from "inversify";
import { branch, defineAll, leaf, type Service, type Spec, type Subject } from "../shapes.js";
import type { Creators } from "./own-creators.js";

export function inversify(jitless: boolean, creators?: Creators): Subject {
  function bind(
    container: Container,
    { name, lifetime }: Spec,
    imports: string[] | undefined,
  ): string {
    const create = creators?.[name] ?? (imports ? branch : leaf);
    const binding = container.bind<Service>(name).toResolvedValue(create, imports as never);
    if (lifetime === "transient") binding.inTransientScope();
    else binding.inSingletonScope();
    return name;
  }

  return (specs) => {
    const container = new Container({ jitless });
    // It has no scoped lifetime: such a service is a singleton of a child container.
    const scoped: [Spec, string[] | undefined][] = [];
    const keys = defineAll<string>(specs, (spec, imports) => {
      if (spec.lifetime !== "scoped") return bind(container, spec, imports);
      scoped.push([spec, imports]);
      return spec.name;
    });
    return {
      get: (at) => container.get(keys[at] as string),
      getAsync: (at) => container.getAsync(keys[at] as string),
      request() {
        const child = new Container({ parent: container, jitless });
        const services = scoped.map(([spec, imports]) =>
          child.get<Service>(bind(child, spec, imports)),
        );
        child.unbindAll();
        return services;
      },
    };
  };
}
