import type { Binding, Instance } from "./model.js";

const SLOTS: number = 32;

/** A map from bindings to instances. Most are found by index, which spares each request a hash table. */
export class InstanceCache {
  private readonly slots: (Instance | undefined)[] = new Array(SLOTS);
  /** Those whose slot was taken. */
  private others: Map<Binding, Instance> | undefined = undefined;

  get(binding: Binding): Instance | undefined {
    const instance = this.slots[binding.serial & (SLOTS - 1)];
    return instance !== undefined && instance.binding === binding
      ? instance
      : this.others?.get(binding);
  }

  set(binding: Binding, instance: Instance): void {
    this.delete(binding);
    const slot = binding.serial & (SLOTS - 1);
    if (this.slots[slot] === undefined) this.slots[slot] = instance;
    else (this.others ??= new Map()).set(binding, instance);
  }

  delete(binding: Binding): void {
    const slot = binding.serial & (SLOTS - 1);
    if (this.slots[slot]?.binding === binding) this.slots[slot] = undefined;
    this.others?.delete(binding);
  }

  values(): Instance[] {
    return [...this.slots, ...(this.others?.values() ?? [])].filter(Boolean) as Instance[];
  }
}
