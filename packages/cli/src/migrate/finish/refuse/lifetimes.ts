import type { Link } from "../link/links.js";
import type { Line } from "../read/lines.js";
import { keyTextOf, type Needs } from "./needs.js";

export function refuseCapturedRequest(needs: Needs, line: Line): void {
  const { obstacles } = needs.application;
  const requestBelow = (start: readonly Link[]): string | undefined =>
    needs
      .reachedBy(start, (it) => (it.scope === "transient" ? needs.injectedInto(it) : []))
      .filter(({ scope }) => scope === "request")
      .map(keyTextOf)[0];
  const held = line.scope === "singleton" && requestBelow(needs.injectedInto(line));
  if (held) {
    obstacles.add(
      line.binding.call,
      `This singleton holds the request-scoped ${held} of whichever lookup builds it, which wires refuse. Make it transient, or make ${held} transient or a singleton.`,
    );
  }
  const fresh = requestBelow(
    needs.of(line).filter((it) => !needs.isInjected(it) && needs.isImmediate(it)),
  );
  if (fresh) {
    obstacles.add(
      line.binding.call,
      `Its callback gets a ${fresh} of its own, whereas a wire would share the lookup's. Make ${fresh} transient or a singleton, or have a class inject it.`,
    );
  }
}

export function refuseCycles(needs: Needs): void {
  const { lines, obstacles } = needs.application;
  const cleared = new Set<Line>();
  const visit = (line: Line, trail: readonly Line[]): void => {
    if (trail.includes(line)) {
      const loop = [...trail.slice(trail.indexOf(line)), line].map(keyTextOf).join(" -> ");
      const reason = `${loop} inject each other, so none can be built. Have one of them inject a factory.`;
      obstacles.add(line.binding.call, reason);
    } else if (!cleared.has(line)) {
      // Only a key's sole binding is sure to be the one that answers.
      for (const { target } of needs.injectedInto(line))
        if (target.kind === "slot" && target.lines.length === 1)
          visit(target.lines[0] as Line, [...trail, line]);
      cleared.add(line);
    }
  };
  for (const line of lines) visit(line, []);
}
