import { isWire, type Node } from "./graph.js";
import { isListed } from "./listing.js";
import { CONSUMERS, instancesOf, type NestModule, type Wrapper } from "./nest.js";

type Hooked = Record<string, (...args: unknown[]) => unknown>;

/** One step in which Nest calls a life-cycle hook on every provider, with some of the calls moved up. */
export class HookStep {
  private readonly called: ReadonlySet<NestModule>;
  private readonly calls = new Map<Hooked, Promise<unknown>>();
  private readonly finished = new Set<Hooked>();

  constructor(
    private readonly hook: string,
    private readonly modules: readonly NestModule[],
  ) {
    this.called = new Set(modules);
  }

  /** The instances of a provider on which Nest would call this hook, or another. */
  having(node: Node, hook: string = this.hook): Hooked[] {
    return isWire(node) || !this.called.has(node.host as NestModule) || !isListed(node)
      ? []
      : (instancesOf(node) as Hooked[]).filter((it) => typeof it?.[hook] === "function");
  }

  isDue(node: Node): boolean {
    return this.having(node).some((instance) => !this.finished.has(instance));
  }

  /** Calls the hook on a provider's instances, each only once however often this is asked for. */
  call(node: Node, args: unknown[]): Promise<unknown>[] {
    return this.having(node).map((instance) => this.callOnce(instance, args));
  }

  /** The modules as Nest should see them, with `before` awaited ahead of each `involved` provider's hook. */
  view(
    involved: ReadonlySet<Node>,
    before: (wrapper: Wrapper, args: unknown[]) => Promise<void>,
  ): NestModule[] {
    const viewOfWrapper = ([token, wrapper]: [unknown, Wrapper]): [unknown, Wrapper] => {
      if (!involved.has(wrapper)) return [token, wrapper];
      const standIns = this.having(wrapper).map((instance) => ({
        instance: {
          [this.hook]: (...args: unknown[]) =>
            before(wrapper, args).then(() => this.callOnce(instance, args)),
        },
      }));
      const getStaticTransientInstances = () => (wrapper.isTransient ? standIns : []);
      return [
        token,
        viewOf(wrapper, { instance: standIns[0]?.instance, getStaticTransientInstances }),
      ];
    };

    return this.modules.map((module) =>
      viewOf(module, {
        getNonAliasProviders: () => module.getNonAliasProviders().map(viewOfWrapper),
        ...Object.fromEntries(
          CONSUMERS.map((name) => [name, new Map([...module[name]].map(viewOfWrapper))]),
        ),
      }),
    );
  }

  private callOnce(instance: Hooked, args: unknown[]): Promise<unknown> {
    const call = async (): Promise<unknown> => {
      try {
        return await instance[this.hook]?.(...args);
      } finally {
        this.finished.add(instance);
      }
    };
    if (!this.calls.has(instance)) this.calls.set(instance, call());
    return this.calls.get(instance) as Promise<unknown>;
  }
}

/** An object that differs from `original` in these members, and leaves it as it is. */
function viewOf<T extends object>(original: T, members: object): T {
  return Object.create(original, Object.getOwnPropertyDescriptors(members));
}
