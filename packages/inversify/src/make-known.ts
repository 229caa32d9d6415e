import { checkpointOf, nativeChanged } from "@anywire/core/adapter";
import type { ContainerView, NativeBinding } from "./view.js";

// An adapter knows the wires that `toWire` bound in its container, so that it can check, draw,
// look up and replace them. Inversify still creates and keeps their instances.

export function makeAllKnown(view: ContainerView): void {
  for (const key of [...view.keys()]) {
    for (const binding of view.bindingsOf(key)) makeKnown(view, binding);
  }
}

export function makeKnown(view: ContainerView, binding: NativeBinding): void {
  const mark = view.shutdown && view.markOf(binding);
  if (!mark || view.knownMarks?.has(mark)) return;
  (view.knownMarks ??= new Map()).set(mark, mark.makeKnown(view, binding.serviceIdentifier));
}

export function forgetMark(view: ContainerView, binding: NativeBinding): void {
  const mark = view.knownMarks && view.markOf(binding);
  if (!mark) return;
  const forget = view.knownMarks?.get(mark);
  view.knownMarks?.delete(mark);
  forget?.();
}

export function forgetAllMarks(view: ContainerView): void {
  const { knownMarks } = view;
  view.knownMarks = undefined;
  for (const forget of knownMarks?.values() ?? []) forget();
}

/** Notes a view's wires. The function returned goes back to them after a `restore`. */
export function checkpoint(view: ContainerView): () => void {
  const rewind = checkpointOf(view.handle);
  const knownMarks = view.knownMarks && [...view.knownMarks];
  return () => {
    view.knownMarks = new Map(knownMarks);
    rewind();
    // Bindings that were removed since then are back, and no one has been told.
    for (const key of view.keys()) {
      if (!view.bindingsOf(key).every((each) => view.providerOf(each)))
        nativeChanged(view.handle, key);
    }
    makeAllKnown(view);
  };
}
