import ts from "typescript";
import type { Project } from "../project/load.js";
import { isInversify } from "../project/packages.js";
import { calleeNameOf, findAll, initializerOf, unwrap } from "../syntax.js";
import type { Binding } from "./bindings.js";
import { labelOf, type Term, termOf } from "./terms.js";

const SCOPES = ["singleton", "transient", "request"] as const;
type Scope = (typeof SCOPES)[number];

// Searched for in the text, since a false match only makes an import lazy.
const REQUEST_SCOPE = /inRequestScope|scope: ["']request|injectable\(\S*Request/;
const PARENT_CONSTRAINT =
  /when(InjectedInto|(No)?Parent|(Any|No)Ancestor)|parentRequest|getAncestor/;

/** The scope of a binding's wire. */
export interface Lifetime {
  readonly scope: Scope;
  /** Whether the container's `defaultScope` decides, because it cannot be known here. */
  readonly isDefault?: boolean;
}

/** The scope that Inversify's `"Singleton"` or `bindingScopeValues.Singleton` stands for. */
export function scopeNamedBy(term: Term): Scope | undefined {
  const isMember = term.kind === "reference" && isInversify(term.symbol.valueDeclaration);
  const name = term.kind === "literal" || isMember ? labelOf(term)?.toLowerCase() : undefined;
  return SCOPES.find((scope) => scope === name);
}

/** Works out the scope that a binding has natively. */
export class Scopes {
  /**
   * Whether anything depends on which lookup asks for it: request scope, or a constraint on
   * parents. A callback's `container.get` then differs from an injection, since it starts afresh.
   */
  readonly dependOnLookup: boolean;
  readonly #checker: ts.TypeChecker;
  readonly #ofUnknownContainer: Lifetime;

  constructor({ checker, program, sources }: Project) {
    this.#checker = checker;
    const defaults = sources
      .filter(({ text }) => text.includes("Container"))
      .flatMap((file) => findAll(file, ts.isNewExpression))
      .filter((creation) => this.#createsContainer(creation))
      .map((creation) => this.#defaultOf(creation));
    const [only, another] = new Set(defaults);
    // A library's modules are loaded into containers that are not in the project.
    const { declaration, composite } = program.getCompilerOptions();
    const isSetAnywhere = sources.some(({ text }) => text.includes("defaultScope"));
    this.#ofUnknownContainer = {
      scope: (!another && only) || "transient",
      isDefault: declaration || composite || isSetAnywhere || only !== "transient",
    };
    this.dependOnLookup =
      defaults.some((scope) => !scope || scope === "request") ||
      sources.some(({ text }) => REQUEST_SCOPE.test(text) || PARENT_CONSTRAINT.test(text));
  }

  /** The scope of `.to`, `.toSelf`, `.toDynamicValue` or `.toResolvedValue`. */
  of({ scope, call }: Binding, ofClass?: Scope): Lifetime {
    const written = scope && calleeNameOf(scope).slice("in".length, -"Scope".length).toLowerCase();
    const known = SCOPES.find((it) => it === written) ?? ofClass ?? this.#ofContainerIn(call);
    return known ? { scope: known } : this.#ofUnknownContainer;
  }

  /** The default of `container` in `container.bind(...)`, if it was made by a `new` in sight. */
  #ofContainerIn({ expression }: ts.CallExpression): Scope | undefined {
    if (!ts.isPropertyAccessExpression(expression)) return undefined;
    const container = expression.expression;
    const value = initializerOf(this.#checker, container) ?? unwrap(container);
    const isPlain = ts.isNewExpression(value) && this.#createsContainer(value);
    return isPlain ? this.#defaultOf(value) : undefined;
  }

  #createsContainer(creation: ts.NewExpression): boolean {
    const symbol = this.#checker.getTypeAtLocation(creation.expression).getSymbol();
    return symbol?.name === "Container" && isInversify(symbol.valueDeclaration);
  }

  #defaultOf(creation: ts.NewExpression): Scope | undefined {
    const [argument] = creation.arguments ?? [];
    if (!argument) return "transient";
    if (
      !this.#checker.getTypeAtLocation(argument).getNonNullableType().getProperty("defaultScope")
    ) {
      return ts.isObjectLiteralExpression(argument) ? "transient" : undefined;
    }
    const options = termOf(this.#checker, argument);
    const scope = options.kind === "object" ? options.members.get("defaultScope") : undefined;
    return scope && scopeNamedBy(scope);
  }
}
