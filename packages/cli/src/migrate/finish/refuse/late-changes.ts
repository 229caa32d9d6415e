import ts from "typescript";
import { calleeNameOf, findAll, functionAround } from "../../syntax.js";
import type { Creation } from "../read/containers.js";
import type { Line } from "../read/lines.js";
import type { NativeCall } from "../read/native.js";
import { keyTextOf, type Needs } from "./needs.js";

/** Changing a wire drops what was built from it, whereas Inversify's singletons keep what they have. */
export function refuseChangeBelowSingleton(
  needs: Needs,
  change: Pick<NativeCall, "call" | "receiver">,
  changed: readonly Line[],
): void {
  const injectedInto = needs.injectedInto.bind(needs);
  const earlier = needs.lookups(
    ({ call, receiver }) =>
      runsBefore(call, change.call) && receiver.getText() === change.receiver.getText(),
  );
  const holdsIt = (line: Line): boolean =>
    needs.reachedBy(injectedInto(line), injectedInto).some((it) => changed.includes(it));
  const holder = needs
    .reachedBy(earlier, injectedInto)
    .find((it) => it.scope === "singleton" && holdsIt(it));
  if (!holder) return;
  needs.application.obstacles.add(
    change.call,
    `The singleton ${keyTextOf(holder)} is built above and would keep the old ${keyTextOf(changed[0] as Line)}, whereas a wire's is closed with it. Make this change before that lookup, or make a new container.`,
  );
}

/** Inversify's container can be filled again, and a disposed one cannot. */
export function refuseUseAfterShutdown(
  { application }: Needs,
  { call, method, receiver }: NativeCall,
): void {
  const block = ts.findAncestor(call, (it) => ts.isBlock(it) || ts.isSourceFile(it)) as ts.Node;
  const next = findAll(block, ts.isExpression).find(
    (it) => runsBefore(call, it) && it.getText() === receiver.getText(),
  );
  const isReplaced = next && ts.isBinaryExpression(next.parent) && next.parent.left === next;
  const servesManyTests = (creation: Creation): boolean => {
    const hook = hookAround(creation);
    if (hook) return /^before(All)?$/.test(hook);
    const around = functionAround(creation);
    return !around || ts.isCallExpression(around.parent);
  };
  const isShared =
    hookAround(call)?.endsWith("Each") && application.containers.of(receiver).some(servesManyTests);
  if ((!next || isReplaced) && !isShared) return;
  application.obstacles.add(
    call,
    `The container is used again after ${method}, and a disposed one cannot be. Make a new container for that.`,
  );
}

/** The name of the test runner's function whose callback holds a node. */
function hookAround(node: ts.Node): string | undefined {
  const isHook = (it: ts.Node): it is ts.CallExpression =>
    ts.isCallExpression(it) && /^((before|after)(Each|All)?|it|test)$/.test(calleeNameOf(it));
  const call = ts.findAncestor(node, isHook);
  return call && calleeNameOf(call);
}

function runsBefore(first: ts.Node, second: ts.Node): boolean {
  return (
    first.getSourceFile() === second.getSourceFile() &&
    first.end <= second.pos &&
    functionAround(first) === functionAround(second)
  );
}
