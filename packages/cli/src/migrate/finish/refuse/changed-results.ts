import type { Links } from "../link/links.js";
import type { Application } from "../read/application.js";
import {
  refuseFactoryOfClosedChild,
  refuseHiddenEntries,
  refuseReachedOverride,
} from "./children.js";
import { refuseChangeBelowSingleton, refuseUseAfterShutdown } from "./late-changes.js";
import { refuseCapturedRequest, refuseCycles } from "./lifetimes.js";
import { linesOf, Needs } from "./needs.js";

/** Wires keep guarantees that Inversify does not. Where one would change a result, a person has to decide. */
export function refuseChangedResults(application: Application, links: Links): void {
  const needs = new Needs(application, links);
  for (const line of application.lines) {
    const { binding, receiver } = line;
    refuseCapturedRequest(needs, line);
    refuseReachedOverride(needs, line);
    if (binding.isRebind)
      refuseChangeBelowSingleton(needs, { call: binding.call, receiver }, [line]);
  }
  for (const link of links.links) {
    const { lookup } = link.reader;
    refuseHiddenEntries(needs, link);
    if (lookup?.use === "unbind") refuseChangeBelowSingleton(needs, lookup, linesOf(link));
  }
  for (const shutdown of application.containers.calls.filter((it) =>
    it.method.startsWith("unbindAll"),
  )) {
    refuseFactoryOfClosedChild(needs, shutdown);
    refuseUseAfterShutdown(needs, shutdown);
  }
  refuseCycles(needs);
}
