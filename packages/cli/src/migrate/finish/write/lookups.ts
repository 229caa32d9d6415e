import ts from "typescript";
import { keep } from "../../kept.js";
import { excerptOf } from "../../syntax.js";
import { objectOf } from "../../write/layout.js";
import { quoted } from "../../write/style.js";
import { isLazy, type Link, type Target } from "../link/links.js";
import type { Lookup } from "../read/readers.js";
import type { Pen } from "./pen.js";
import { closing } from "./promises.js";
import { typesGivenBy } from "./type-code.js";

/** What takes the place of a lookup, of an import of a key, and of a key on its way to a lookup. */
export function rewriteLookup(pen: Pen, node: ts.Node): string | undefined {
  const { application, plan, namings } = pen.setting;
  const lookup = application.readers.lookups.get(node);
  if (lookup)
    return guarded(
      pen,
      lookup,
      lookupOf(pen, lookup, plan.linksAt(lookup.injection.key, pen.place.line)),
    );
  const [link] = plan.linksAt(node, pen.place.line);
  if (!link || pen.place.type) return undefined;
  const declared = plan.handleOf(link.target);
  const name = pen.use(declared, node);
  if (declared.kind !== "collection" || link.reader.lookup || !isLazy(pen.checker, link.reader))
    return name;
  // Only a wire can be imported lazily.
  const { style } = pen.destination;
  const options = {
    token: quoted(style, `all ${namings.get(declared)?.label}`),
    scope: quoted(style, "transient"),
    imports: `[${name}]`,
    createWith: "([all]) => all",
  };
  return pen.layOut([`${pen.helper("typeWireOf")}(`, objectOf(Object.entries(options)), ")"], node);
}

/** The code of a lookup whose container may be absent, as in `container?.get(key)`. */
function guarded(pen: Pen, { call, receiver, use }: Lookup, code: string): string {
  if (!ts.isOptionalChain(call)) return code;
  const isContinued =
    ts.isOptionalChain(call.parent) && !(call.parent as ts.PropertyAccessChain).questionDotToken;
  if (isContinued || use === "unbind" || !/^[\w$.#]+$/.test(receiver.getText())) {
    keep("Its container may be absent. Put that in a variable, and test it with an if.");
  }
  return `(${pen.print(receiver)} ? ${code} : undefined)`;
}

function lookupOf(pen: Pen, lookup: Lookup, links: readonly Link[]): string {
  const { call, method, use, choice, injection, isCarried } = lookup;
  const { plan, application } = pen.setting;
  const { containers } = application;
  const receiver = pen.print(lookup.receiver);
  const wires = isCarried
    ? [pen.print(injection.key)]
    : links.map(({ target }) => pen.use(plan.handleOf(target), call));
  const [first] = wires;
  if (!first) return call.getText();
  if (
    (use !== "get" || injection.isOptional) &&
    !injection.isMultiple &&
    containers.isContext(lookup.receiver)
  ) {
    keep(
      `${excerptOf(call)} asks a factory's context what is bound, which a creator cannot do. Ask the container's own variable, or have a class inject the key with @optional.`,
    );
  }
  if (use === "unbind") {
    const calls = wires.map((wire) => `${receiver}.unbind(${wire}.type)`);
    return closing(
      pen,
      call,
      calls.length > 1 ? `Promise.all([${calls.join(", ")}])` : (calls[0] as string),
    );
  }
  if (use === "isBound") {
    if (
      method === "isCurrentBound" &&
      containers.of(lookup.receiver).some((it) => containers.parentOf(it))
    ) {
      keep(
        "A scope does not tell its own bindings from its parent's. Use isBound, or keep track of what the child binds.",
      );
    }
    const tests = wires.map((wire) => `${receiver}.isBound(${wire}.type)`);
    return tests.length > 1 ? `(${tests.join(" || ")})` : (tests[0] as string);
  }

  const isAsync = method.endsWith("Async");
  const wire = !choice
    ? first
    : isCarried
      ? `${first}[${pen.print(choice)}]${checksIndexes(pen) ? "!" : ""}`
      : chosenFrom(pen, first, choice);
  const all = `${wire}.${isAsync ? "getInstance" : "getInstanceSync"}(${receiver})`;
  const sure = checksIndexes(pen) ? "!" : "";
  const takesOne = !injection.isMultiple && links[0]?.target.kind === "collection";
  const value = !takesOne
    ? all
    : isAsync
      ? `${all}.then(([only]) => only${sure})`
      : `${all}[0]${sure}`;
  if (!injection.isOptional || injection.isMultiple)
    return isCarried ? value : typed(pen, lookup, links[0]?.target, value);
  if (!/^[\w$.#]+$/.test(receiver))
    keep("Its container is worked out in place. Put that in a variable first.");
  return `(${receiver}.isBound(${wire}.type) ? ${value} : ${isAsync ? "Promise.resolve(undefined)" : "undefined"})`;
}

function checksIndexes({ setting }: Pen): boolean {
  return !!setting.application.project.program.getCompilerOptions().noUncheckedIndexedAccess;
}

/** The member of a table that a name picks. */
export function chosenFrom(pen: Pen, table: string, choice: ts.Expression): string {
  const name =
    ts.isBinaryExpression(choice) || ts.isConditionalExpression(choice)
      ? `(${pen.print(choice)})`
      : pen.print(choice);
  return `${table}[${name} as keyof typeof ${table}]`;
}

/** A lookup's code, with an assertion if the wire's own type will not do for the one that was asked for. */
export function typed(
  pen: Pen,
  { call, method, injection }: Lookup,
  target: Target | undefined,
  code: string,
): string {
  const { checker } = pen;
  const [written] = call.typeArguments ?? [];
  if (!written || !target) return code;
  const wanted = checker.getTypeFromTypeNode(written);
  const given = typesGivenBy(pen, target);
  if (
    !(wanted.flags & ts.TypeFlags.Any) &&
    given.every((it) => checker.isTypeAssignableTo(it, wanted))
  )
    return code;
  const isRelated = given.some(
    (it) => checker.isTypeAssignableTo(wanted, it) || checker.isTypeAssignableTo(it, wanted),
  );
  const one = pen.print(written);
  const value = injection.isMultiple ? `Array<${one}>` : one;
  const cast = `${code} as ${isRelated ? "" : "unknown as "}${method.endsWith("Async") ? `Promise<${value}>` : value}`;
  const { parent } = call;
  const isWhole =
    ts.isVariableDeclaration(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isArrowFunction(parent) ||
    ts.isPropertyAssignment(parent) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.getText() === "=");
  return isWhole ? cast : `(${cast})`;
}
