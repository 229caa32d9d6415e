import { createInjector, type Injector, Scope } from "typed-inject";
import { branch, defineAll, leaf, type Service, type Spec, type Subject } from "../shapes.js";

type Services = Injector<Record<string, Service>>;

export const typedInject: Subject = (specs) => {
  let injector = createInjector() as Services;
  // It has no scoped lifetime: such a service is provided anew on a child injector.
  const scoped: [Spec, () => Service][] = [];
  const provide = (to: Services, { name, lifetime }: Spec, factory: () => Service): Services =>
    to.provideFactory(
      name,
      factory,
      lifetime === "transient" ? Scope.Transient : Scope.Singleton,
    ) as Services;

  const keys = defineAll<string>(specs, (spec, inject) => {
    const make = (a: Service, b: Service, c: Service): Service => branch(a, b, c);
    const factory = inject ? (Object.assign(make, { inject }) as unknown as () => Service) : leaf;
    if (spec.lifetime === "scoped") scoped.push([spec, factory]);
    else injector = provide(injector, spec, factory);
    return spec.name;
  });
  return {
    get: (at) => injector.resolve(keys[at] as string),
    async request() {
      const child = injector.createChildInjector();
      let last = child;
      for (const [spec, factory] of scoped) last = provide(last, spec, factory);
      const services = scoped.map(([{ name }]) => last.resolve(name));
      await child.dispose();
      return services;
    },
  };
};
