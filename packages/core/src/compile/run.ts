import { fail, finish, newInstance } from "../engine/instance.js";
import type { Binding, Call, Frame, Instance, Scope, Use } from "../engine/model.js";
import { callWhenReady, create, importOf, resolve } from "../engine/resolve.js";
import { find, stateOf } from "../engine/scope.js";
import { isThenable } from "../thenable.js";
import type { NativeKey } from "../wire/types.js";

/**
 * The lookup that generated code is making. That code keeps no frames: it only notes what it is
 * creating at each depth. When anything unusual happens, the frames are made from those notes, and
 * the engine deals with it as if it had made the lookup itself.
 */
export class Run {
  /** Set while a lookup is being made. */
  call: Call | undefined = undefined;
  /** By depth: a transient's binding, or a scoped wire's instance. */
  readonly notes: (Binding | Instance | undefined)[] = [];
  /** The depth of the creator that is on the stack, or -1 while the engine has the lookup. */
  creatorDepth: number = -1;
  /** The frames made so far, by depth. A creation that has one must end in the engine. */
  readonly frames: Instance[] = [];

  /** The frame of the running creator, for a lookup that it makes without its context. */
  frame(): Instance | undefined {
    return this.creatorDepth < 0 ? undefined : this.frameAt(this.creatorDepth);
  }

  frameAt(depth: number): Instance {
    const { frames, notes } = this;
    while (frames.length <= depth) {
      const parent: Frame = frames.at(-1) ?? (this.call as Call);
      const note = notes[frames.length] as Binding | Instance;
      if ("binding" in note) frames.push(Object.assign(note, { parent, depth: frames.length + 1 }));
      else {
        const frame = newInstance(note, parent.scope, parent);
        // What it reaches through `lazy` must outlive whoever keeps it.
        parent.uses?.push(frame);
        frames.push(frame);
      }
    }
    return frames[depth] as Instance;
  }

  private handOver(depth: number): Instance {
    this.creatorDepth = -1;
    return this.frameAt(depth);
  }

  /** Has the engine resolve a binding that would have been created at `depth`. */
  resolve(binding: Binding, depth: number): unknown {
    this.creatorDepth = -1;
    return resolve(binding, depth ? this.frameAt(depth - 1) : (this.call as Call));
  }

  /** Has the engine look up an import of the creation at `depth`. */
  importOf(depth: number, at: number): unknown {
    return importOf(this.handOver(depth), at);
  }

  /** `importOf`, for a wire that a scope may supply. A given value needs no frames above it. */
  overridableImportOf(depth: number, at: number, id: NativeKey, uses: Use[] | undefined): unknown {
    const call = this.call as Call;
    const found = find(call.scope, id);
    if (!found?.isUncontested || !isReadyValue(found, call.scope)) return this.importOf(depth, at);
    if (found.keys.length)
      uses?.push({ id, binding: found }, { id: found.keys[0] ?? id, binding: found });
    call.uses = uses;
    const value = resolve(found, call);
    call.uses = undefined;
    return value;
  }

  /** Has the engine call the creator, once the imports are there. */
  createFrom(depth: number, values: unknown[] | undefined): unknown {
    return this.end(depth, (instance) => callWhenReady(instance, values));
  }

  /** Has the engine take a creator's result, which may be a promise. */
  take(depth: number, result: unknown): unknown {
    return this.end(depth, () => result);
  }

  private end(depth: number, produce: (instance: Instance) => unknown): unknown {
    const value = create(this.handOver(depth), produce);
    this.leave(depth);
    return value;
  }

  private leave(depth: number): void {
    this.frames.length = depth;
    // An instance left here would keep its scope alive.
    this.notes[depth] = undefined;
  }

  fail(depth: number, error: unknown): void {
    const instance = this.handOver(depth);
    this.leave(depth);
    if (instance.state !== "ended") fail(instance, error);
  }
}

/** Whether resolving a binding runs no one's code, and can neither fail nor wait. */
function isReadyValue({ recipe, lifetime }: Binding, scope: Scope): boolean {
  const fitsScope = lifetime === "scoped" ? !!scope.parent : lifetime !== "request";
  if (!fitsScope || !("value" in recipe) || stateOf(scope) !== "open") return false;
  return recipe.asIs || !isThenable(recipe.value);
}

/** The frame behind a transient's context that is first used after its creation. */
export function builtFrameOf(binding: Binding, call: Call): Instance {
  const instance = newInstance(binding, call.scope, call);
  finish(instance, undefined);
  return instance;
}
