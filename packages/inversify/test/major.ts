import "reflect-metadata";
import { Container, ContainerModule } from "inversify";

// The same tests run on each major, by an alias in vitest.config.ts. These hide the renamings.

export const major = Container.prototype.createChild ? 6 : Container.prototype.unbindSync ? 7 : 8;

export const childOf = (parent) => (major === 6 ? parent.createChild() : new Container({ parent }));
export const now = (container, method, ...args) =>
  container[major === 7 ? `${method}Sync` : method](...args);
export const awaited = (container, method, ...args) =>
  container[major === 7 ? method : `${method}Async`](...args);
export const autobinding = () =>
  new Container(major === 6 ? { autoBindInjectable: true } : { autobind: true });
export const whenNamed = (binding, name) =>
  major === 6 ? binding.whenTargetNamed(name) : binding.whenNamed(name);
export const whenTagged = (binding, tag, value) =>
  major === 6 ? binding.whenTargetTagged(tag, value) : binding.whenTagged(tag, value);
export const whenParentIs = (binding, key) =>
  major === 6 ? binding.whenInjectedInto(key) : binding.whenParentIs(key);
export const getNamed = (container, key, name) =>
  major === 6 ? container.getNamed(key, name) : container.get(key, { name });
/** The lookups of the context that a factory is given. */
export const lookupsOf = (context) => context.container ?? context;

/** A module whose function is given `{ bind }` on every major. */
export const moduleOf = (load) =>
  new ContainerModule(major === 6 ? (bind) => load({ bind }) : load);

/** Inversify 7.6 has no synchronous `unbindAll`. */
export const hasUnbindAllNow = major !== 7 || !!Container.prototype.unbindAllSync;
