import type { AnyContainer, Major } from "./majors.js";

export const inversify6: Major = {
  add(container, key, provide, constrain) {
    // A module is the only handle on one binding among several.
    const module = {
      id: Symbol(),
      registry(bind: AnyContainer): void {
        const binding = bind(key)
          .toDynamicValue((context: AnyContainer) => provide(context.container, context))
          .inTransientScope();
        constrain?.(binding);
      },
    };
    container.load(module);
    return () => container.unload(module);
  },

  get: (container, _id, { serviceIdentifier, isMultiple, name, tags }) =>
    container._get({
      serviceIdentifier,
      isMultiInject: isMultiple,
      ...(name === undefined ? tags?.[0] : { key: "named", value: name }),
    }),

  has: (container, key, implicit) =>
    container.isBound(key) ||
    (!!implicit && typeof key === "function" && container.options.autoBindInjectable),

  createChild: (container) => container.createChild(),
  parentOf: (container) => container.parent,
  aliasOf: (container) => container,
};
