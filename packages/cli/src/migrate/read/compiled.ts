import ts from "typescript";
import { keep } from "../kept.js";
import { type Project, resolveModule } from "../project/load.js";
import { buildsOnInversify, packageOf } from "../project/packages.js";
import { findAll, lastNameOf, memoize, unwrap } from "../syntax.js";
import type { Decorations, Place } from "./decorators.js";
import { memberOf, type NameResolver, type Reference, type Term, termOf } from "./terms.js";

// The helpers that tsc, esbuild and swc emit for legacy decorators.
const DECORATE = /^(__decorate|__decorateClass|_ts_decorate)$/;
const PARAMETER = /^(__param|__decorateParam|_ts_param)$/;
const METADATA = /^(__metadata|_ts_metadata)$/;

const javaScriptBeside = memoize((declarations: string): ts.SourceFile | undefined => {
  const name = declarations.replace(/\.d\.([cm]?)ts$/, ".$1js");
  const text = ts.sys.readFile(name);
  return text ? ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true) : undefined;
});

/** A library class's decorators. Its declaration has none, so they are read from its JavaScript. */
export function compiledDecorationsOf(
  project: Project,
  type: ts.ClassLikeDeclaration,
): Decorations {
  const declarations = type.getSourceFile();
  const name = type.name?.text;
  const code = javaScriptBeside(declarations.fileName);
  const calls = code
    ? findAll(code, ts.isCallExpression).filter((call) => DECORATE.test(helperNameOf(call)))
    : [];
  const own = calls.filter((call) => ownerNameOf(call.arguments[1]) === name);
  if (!code || !own.length) {
    const isPlainClass =
      code &&
      findAll(code, ts.isClassDeclaration).some((it) => it.name?.text === name) &&
      (calls.length || !/\b(inject|multiInject|postConstruct|preDestroy)\)?\(/.test(code.text));
    if (isPlainClass || !(buildsOnInversify(type) || code?.text.includes("inversify"))) {
      return { uses: [], parameterTypes: undefined };
    }
    keep(
      `The decorators of ${name} cannot be read from the JavaScript of ${packageOf(type)?.name}. Write its wire by hand.`,
    );
  }

  const resolve = resolverFor(project, declarations, code);
  const uses: Decorations["uses"][number][] = [];
  let parameterTypes: Term[] | undefined;
  for (const call of own) {
    const [list, owner, member] = call.arguments;
    if (member && owner && lastNameOf(owner) !== "prototype") continue;
    if (!list || !ts.isArrayLiteralExpression(list) || (member && !ts.isStringLiteral(member))) {
      keep(`${name} decorates a member with a computed name. Write its wire by hand.`);
    }
    const place: Place = member?.text;
    for (const expression of list.elements) {
      const helper = ts.isCallExpression(expression) ? helperNameOf(expression) : "";
      const [first, second] = ts.isCallExpression(expression) ? expression.arguments : [];
      if (PARAMETER.test(helper)) {
        if (!member && second) uses.push({ place: Number(first?.getText()), expression: second });
      } else if (!METADATA.test(helper)) {
        uses.push({ place, expression });
      } else if (!member && second && ts.isArrayLiteralExpression(second)) {
        parameterTypes = second.elements.map((it) => termOf(project.checker, it, resolve));
      }
    }
  }
  return { uses, parameterTypes, resolve };
}

function helperNameOf({ expression }: ts.CallExpression): string {
  const callee = unwrap(expression);
  return lastNameOf(ts.isBinaryExpression(callee) ? callee.right : callee);
}

/** The `Class` of `Class` or `Class.prototype`. */
function ownerNameOf(owner: ts.Expression | undefined): string | undefined {
  return owner?.getText().replace(/\.prototype$/, "");
}

/** Maps the names in a JavaScript module to the symbols of the declarations that it imports. */
function resolverFor(
  project: Project,
  declarations: ts.SourceFile,
  code: ts.SourceFile,
): NameResolver {
  const { program, checker } = project;
  const moduleOf = (file: ts.SourceFile | undefined, specifier?: string): Reference | undefined => {
    const symbol = file && checker.getSymbolAtLocation(file);
    return symbol && { kind: "reference", symbol, path: [], specifier };
  };
  const imported = (specifier: ts.Node | undefined): Reference | undefined => {
    if (!specifier || !ts.isStringLiteral(specifier)) return undefined;
    // A package may have two sets of declarations, of which the program holds only the project's.
    const [own] = specifier.text.startsWith(".") ? [] : project.sources;
    const files = [declarations, own].map(
      (from) => from && resolveModule(project, specifier.text, from),
    );
    return moduleOf(
      files.map((it) => it && program.getSourceFile(it)).find(Boolean) || undefined,
      specifier.text,
    );
  };
  const exportOf = (module: Reference | undefined, name: string): Reference | undefined =>
    module && memberOf(checker, module, name);

  return ({ text }) => {
    if (text === "exports") return moduleOf(declarations);
    for (const statement of code.statements) {
      if (ts.isImportDeclaration(statement)) {
        const name = findAll(statement, ts.isIdentifier).find(
          (it) => it.text === text && (it.parent as ts.NamedDeclaration).name === it,
        );
        if (!name) continue;
        const module = imported(statement.moduleSpecifier);
        if (ts.isNamespaceImport(name.parent)) return module;
        const { parent } = name;
        const exported = ts.isImportSpecifier(parent) ? (parent.propertyName ?? name) : undefined;
        return exportOf(module, exported?.text ?? "default");
      }
      if (!ts.isVariableStatement(statement)) continue;
      const variable = statement.declarationList.declarations.find(
        (it) => it.name.getText() === text,
      );
      const required = variable?.initializer?.getText().includes("require(");
      if (variable && required) return imported(findAll(variable, ts.isStringLiteral)[0]);
    }
    return exportOf(moduleOf(declarations), text);
  };
}
