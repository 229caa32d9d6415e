import ts from "typescript";
import { keep } from "../kept.js";
import type { Project } from "../project/load.js";
import { excerptOf, findAll, functionAround, symbolOf, unwrap, variablesIn } from "../syntax.js";
import { type Binding, boundClassOf, formOf, isResultUsed } from "./bindings.js";
import {
  type Callback,
  type CallbackUse,
  refuseCapturedLookups,
  resolvedArgumentOf,
  useOf,
} from "./callbacks.js";
import { ClassReader, type ClassRecipe, type Injection } from "./classes.js";
import { classNameOf } from "./decorators.js";
import { type Lifetime, Scopes, scopeNamedBy } from "./scopes.js";

/** How a binding makes its value, in the terms that a wire needs. */
export type Recipe = Lifetime & { readonly source: ts.Expression } & (
    | { readonly kind: "value" | "alias" | "autoFactory" }
    | ({ readonly kind: "class" } & Omit<ClassRecipe, "scope">)
    | ({ readonly kind: "callback"; readonly source: Callback } & CallbackUse)
    | { readonly kind: "function"; readonly parameters: readonly Injection<ts.Expression>[] }
  );

export type RecipeOf<Kind> = Extract<Recipe, { kind: Kind }>;

const SINGLETON: Lifetime = { scope: "singleton" };

/** Reads what bindings do. Throws `Kept` for one that no wire is sure to do the same. */
export class RecipeReader {
  readonly #checker: ts.TypeChecker;
  readonly #classes: ClassReader;
  readonly #scopes: Scopes;
  readonly #hasOwnMetadataReader: boolean;
  readonly #isFinishing: boolean;

  constructor(project: Project, isFinishing: boolean) {
    this.#isFinishing = isFinishing;
    this.#checker = project.checker;
    this.#classes = new ClassReader(project);
    this.#scopes = new Scopes(project);
    this.#hasOwnMetadataReader = project.sources.some(({ text }) =>
      text.includes(".applyCustomMetadataReader("),
    );
  }

  recipeOf(binding: Binding): Recipe {
    const { major, target } = binding;
    if (!major) {
      keep(
        "Its type is any. Install the project's dependencies or annotate bind, and run this again.",
      );
    }
    const source = boundClassOf(binding) ?? target?.arguments[0];
    if (!source) {
      keep(
        "What it is bound to is decided elsewhere. Chain .to(...) to it, or pass it to toWire by hand.",
      );
    }
    const form = formOf(binding);
    if (!this.#isFinishing && /^to(DynamicValue|Factory|Provider|ResolvedValue)$/.test(form)) {
      const code = symbolOf(this.#checker, source)?.valueDeclaration;
      refuseCapturedLookups(this.#checker, code ?? source);
    }
    switch (form) {
      case "to":
      case "toSelf":
        return this.#classRecipeOf(binding, source, major);
      case "toConstantValue":
      case "toFunction":
      case "toConstructor":
        return { kind: "value", source, ...SINGLETON };
      case "toService":
        return { kind: "alias", source, scope: "transient" };
      case "toAutoFactory":
        return { kind: "autoFactory", source, ...SINGLETON };
      case "toFactory":
      case "toProvider":
        return this.#callbackRecipeOf(source, major, SINGLETON);
      case "toDynamicValue":
        return this.#callbackRecipeOf(source, major, this.#lifetimeOf(binding));
      case "toResolvedValue": {
        const list = target?.arguments[1];
        if (
          list &&
          (!ts.isArrayLiteralExpression(list) || list.elements.some(ts.isSpreadElement))
        ) {
          keep(
            `Its keys, ${excerptOf(list)}, are computed. List them in place, and run this again.`,
          );
        }
        const parameters = list?.elements.map(resolvedArgumentOf) ?? [];
        return { kind: "function", source, parameters, ...this.#lifetimeOf(binding) };
      }
      default:
        return keep(
          `${form} chooses what to look up at run time. Import each choice with lazy, by hand.`,
        );
    }
  }

  #lifetimeOf(binding: Binding, ofClass?: Lifetime["scope"]): Lifetime {
    if (!binding.scope && !binding.rest.length && isResultUsed(this.#checker, binding)) {
      keep(
        "Its result is passed on, so its scope may be set elsewhere. Set the scope here, and run this again.",
      );
    }
    return this.#scopes.of(binding, ofClass);
  }

  #classRecipeOf(binding: Binding, source: ts.Expression, major: 6 | 7): Recipe {
    if (this.#hasOwnMetadataReader) {
      keep(
        "The project has its own metadata reader, so decorators may not tell what is injected. Write the wire by hand.",
      );
    }
    const recipe = this.#classes.recipeOf(source, major);
    const name = classNameOf(recipe.declaration);
    const declared =
      recipe.scope &&
      (scopeNamedBy(recipe.scope) ??
        keep(
          `The scope in ${name}'s @injectable is computed. Write it there, and run this again.`,
        ));
    const lifetime = this.#lifetimeOf(binding, declared);
    const closes = lifetime.scope === "singleton" || lifetime.isDefault;
    if (major === 6 && !closes && recipe.preDestroy.length) {
      keep(`Inversify refuses ${name}, which has @preDestroy and is no singleton. Make it one.`);
    }
    const preDestroy = closes ? recipe.preDestroy : [];
    return { ...recipe, ...lifetime, kind: "class", source, preDestroy };
  }

  #callbackRecipeOf(source: ts.Expression, major: 6 | 7, lifetime: Lifetime): Recipe {
    const callback = unwrap(source);
    if (!ts.isArrowFunction(callback) && !ts.isFunctionExpression(callback)) {
      const signatures = this.#checker.getTypeAtLocation(source).getCallSignatures();
      if (ts.isIdentifier(source) && signatures.length === 1 && !signatures[0]?.parameters.length) {
        return { kind: "function", source, parameters: [], ...lifetime };
      }
      keep(
        `What ${excerptOf(source)} looks up cannot be seen. Write the callback in place, and run this again.`,
      );
    }
    if (ts.isFunctionExpression(callback) && needsOwnFunction(callback)) {
      keep(
        "The callback relies on being a function. Make it an arrow function, and run this again.",
      );
    }
    const use = useOf(this.#checker, callback, {
      major,
      mayBeEager: !this.#scopes.dependOnLookup,
      isFinishing: this.#isFinishing,
    });
    return { kind: "callback", source: callback, ...use, ...lifetime };
  }
}

export function needsOwnFunction(callback: ts.FunctionLikeDeclaration): boolean {
  const isOwn = (node: ts.Node): boolean => {
    let around = functionAround(node);
    while (around && ts.isArrowFunction(around)) around = functionAround(around);
    return around === callback;
  };
  return (
    !!callback.asteriskToken ||
    findAll(callback, (it) => it.kind === ts.SyntaxKind.ThisKeyword).some(isOwn) ||
    variablesIn(callback.body as ts.Node).some(({ text }) =>
      ["arguments", callback.name?.getText()].includes(text),
    )
  );
}
