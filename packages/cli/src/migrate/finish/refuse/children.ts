import type ts from "typescript";
import { placeOf } from "../../migrate.js";
import type { Link } from "../link/links.js";
import type { Creation } from "../read/containers.js";
import { boundClassOf, type Line } from "../read/lines.js";
import type { NativeCall } from "../read/native.js";
import { keyTextOf, linesOf, type Needs } from "./needs.js";

// Where a scope differs from a child container.

export function refuseReachedOverride(needs: Needs, line: Line): void {
  const { containers, obstacles } = needs.application;
  if (line.scope !== "singleton") return;
  const isOverriddenIn = (override: Line, child: Creation): boolean => {
    // A line that runs for a parent and its child alike is the same in both.
    const isInChild =
      line.containers.includes(child) &&
      (containers.isKnown(line.receiver) || !containers.isKnown(override.receiver));
    const isAbove = containers.above(child).some((it) => line.containers.includes(it));
    return !isInChild && isAbove && isBuiltThrough(needs, line, override, child);
  };
  const override = needs
    .reachedBy(needs.of(line), (it) => (it.scope === "singleton" ? [] : needs.of(it)))
    .find(
      (it) =>
        !repeatsParent(needs, it, line) && it.containers.some((child) => isOverriddenIn(it, child)),
    );
  if (!override) return;
  obstacles.add(
    line.binding.call,
    `If a child container asks for this singleton first, it is built with the ${keyTextOf(override)} that ${placeOf(override.code).file} binds there. A wire is always built from the container that owns it. Make it transient, or bind it in that child too.`,
  );
}

/** Whether the singleton of `line` may be built through the child, made by `creation`, that has `override`. */
function isBuiltThrough(needs: Needs, line: Line, override: Line, creation: Creation): boolean {
  const { containers } = needs.application;
  const isThere = (value: ts.Node): boolean =>
    containers
      .of(value)
      .some((it) =>
        it === creation
          ? containers.mayBeOne(value, override.receiver, creation)
          : containers.above(it).includes(creation),
      );
  const isShadow = (it: Line): boolean =>
    it.containers.every((each) => each === creation) && isThere(it.receiver);
  if (needs.siblingsOf(line).some(isShadow)) return false;
  const lookups = needs.lookups(({ receiver }) => isThere(receiver));
  // A container that no lookup is seen on may be asked for anything.
  return !lookups.length || needs.reachedBy(lookups, needs.of).includes(line);
}

/** Whether a line binds the transient class that the container of `owner` binds too. */
function repeatsParent(needs: Needs, line: Line, owner: Line): boolean {
  const classOf = (it: Line): unknown =>
    it.scope === "transient" && boundClassOf(needs.application.checker, it);
  const isOwners = (it: Line): boolean =>
    owner.containers.every((each) => it.containers.includes(each));
  return (
    !!classOf(line) &&
    needs
      .siblingsOf(line)
      .some((it) => it !== line && classOf(it) === classOf(line) && isOwners(it))
  );
}

export function refuseHiddenEntries({ application }: Needs, link: Link): void {
  const { containers, obstacles } = application;
  if (link.target.kind !== "collection" || link.reader.injection.isChained) return;
  const lines = linesOf(link);
  for (const line of lines) {
    const ancestors = line.containers
      .flatMap(containers.above)
      .filter((it) => !line.containers.includes(it));
    const isHidden = (other: Line): boolean =>
      other !== line && other.containers.some((it) => ancestors.includes(it));
    if (!lines.some(isHidden)) continue;
    obstacles.add(
      line.binding.call,
      `A child's bindings of ${keyTextOf(line)} hide its parent's, whereas a scope's members of a collection follow its parent's. Give the child's list a key of its own.`,
    );
  }
}

/** A factory that a child built goes on working after its `unbindAll`, by way of the parent. A scope's does not. */
export function refuseFactoryOfClosedChild(needs: Needs, shutdown: NativeCall): void {
  const { containers, obstacles } = needs.application;
  const children = containers.of(shutdown.receiver).filter((it) => containers.parentOf(it));
  const isChild = (it: Creation): boolean => children.includes(it);
  const isChilds = (line: Line): boolean =>
    line.scope !== "singleton" || line.containers.every(isChild);
  const asksParentLater = (link: Link): boolean =>
    !needs.isInjected(link) &&
    !needs.isImmediate(link) &&
    linesOf(link).some((it) => !it.containers.every(isChild));
  const lookups = needs.lookups(({ receiver }) => containers.of(receiver).some(isChild));
  const factory = needs
    .reachedBy(lookups, (it) => (isChilds(it) ? needs.of(it) : []))
    .find((it) => isChilds(it) && needs.of(it).some(asksParentLater));
  if (!factory) return;
  obstacles.add(
    shutdown.call,
    `${keyTextOf(factory)} may look something up after this child has closed, which a disposed scope refuses. Bind it in the parent with toFactory, or leave this call out, and afterwards close the scope when its work has ended.`,
  );
}
