import ts from "typescript";
import type { Destination } from "../../edit/destination.js";
import { ownDeclarationOf } from "../../edit/name-sources.js";
import { dedented, print, printParts, type Rule } from "../../edit/printer.js";
import { keep } from "../../kept.js";
import { contains, functionAround } from "../../syntax.js";
import { type Code, layOut } from "../../write/layout.js";
import { isTopLevel } from "../../write/placement.js";
import { indentationAt } from "../../write/style.js";
import type { Naming } from "../link/names.js";
import type { Declared, Plan } from "../link/plan.js";
import type { Usage } from "../link/usage.js";
import type { Application } from "../read/application.js";
import type { Line } from "../read/lines.js";

/** What every file of one printing is written from. */
export interface Setting {
  readonly application: Application;
  readonly plan: Plan;
  readonly namings: ReadonlyMap<Declared, Naming>;
  readonly usage: Usage;
  /** The specifier of Anywire's core. */
  readonly core: string;
  /** By statement, or by block for its end: the constants to declare there. */
  readonly before: ReadonlyMap<ts.Node, readonly Declared[]>;
  readonly exported: ReadonlySet<Declared>;
  /** The wires that use themselves by way of others, whose type the compiler cannot infer. */
  readonly circular: ReadonlySet<Declared>;
  /** New code for a node, or undefined to keep it. */
  rewrite(pen: Pen, node: ts.Node): string | undefined;
  fileOf(declared: Declared): string;
}

interface Place {
  /** The constant that is being written. */
  readonly owner?: Declared;
  /** The line whose wire is being written. */
  readonly line?: Line;
  /** A type, or a class's name, that is being copied as a type. */
  readonly type?: ts.Node;
  /** Code that takes the place of some nodes in this wire. */
  readonly overrides?: ReadonlyMap<ts.Node, (pen: Pen) => string>;
}

/** Prints code into one file, and names there the constants and imports that it needs. */
export class Pen {
  readonly setting: Setting;
  readonly destination: Destination;
  readonly place: Place;
  readonly checker: ts.TypeChecker;

  constructor(setting: Setting, destination: Destination, place: Place = {}) {
    this.setting = setting;
    this.destination = destination;
    this.place = place;
    this.checker = setting.application.checker;
  }

  at(place: Place): Pen {
    return new Pen(this.setting, this.destination, { ...this.place, ...place });
  }

  readonly #rule: Rule = (node) =>
    this.place.overrides?.get(node)?.(this) ??
    this.setting.rewrite(this, node) ??
    this.#nameAt(node);

  print(node: ts.Node): string {
    return print(node, this.#rule);
  }

  printParts(node: ts.Node): string {
    return printParts(node, this.#rule);
  }

  /** A node's code, to be laid out in other code. */
  lift(node: ts.Node): string {
    return dedented(this.print(node), node);
  }

  /** The text of code that stands where `node` did. */
  layOut(code: Code, node: ts.Node): string {
    return layOut(
      code,
      this.destination.style,
      indentationAt(node.getSourceFile(), node.getStart()),
    );
  }

  /** One of the core's exports. */
  helper(name: string): string {
    return this.destination.import(this.setting.core, name);
  }

  /** The name of a constant, for the code that takes the place of `node`. */
  use(declared: Declared, node: ts.Node, isDeferred?: boolean): string {
    const { owner, line } = this.place;
    const definition = owner && line?.definition.call;
    isDeferred ??=
      !!definition &&
      contains(definition, node) &&
      functionAround(node) !== functionAround(definition);
    this.setting.usage.references.push({ declared, node, owner, isDeferred });
    const { name } = this.setting.namings.get(declared) as Naming;
    return this.destination.importFrom(this.setting.fileOf(declared), name);
  }

  #nameAt(node: ts.Node): string | undefined {
    const { owner, type } = this.place;
    const isShorthand = ts.isShorthandPropertyAssignment(node);
    const name = isShorthand ? node.name : node;
    if ((!owner && !type) || !ts.isIdentifier(name) || isMemberName(name)) return undefined;
    const declaration = ownDeclarationOf(this.checker, name);
    if (!declaration || (type && contains(type, declaration))) return undefined;
    if (!isTopLevel(declaration)) {
      const block = ts.findAncestor(
        declaration.parent,
        (it) => ts.isBlock(it) || ts.isFunctionLike(it) || ts.isClassLike(it),
      );
      const isVisible = owner && block && contains(block, owner.home);
      if (type && !isVisible) keep(`The type ${name.text} is not visible at the top of a module.`);
      if (isVisible) this.setting.usage.noteName(owner, name, !!type);
      return undefined;
    }
    const isHome = name.getSourceFile().fileName === this.destination.fileName;
    const code = isHome ? name.text : this.destination.nameFor(name);
    if (owner) this.setting.usage.noteName(owner, name, !!type);
    return isShorthand && code !== name.text ? `${name.text}: ${code}` : code;
  }
}

function isMemberName(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isQualifiedName(parent)) return parent.right === name;
  if (ts.isBindingElement(parent)) return parent.propertyName === name;
  return !ts.isShorthandPropertyAssignment(parent) && (parent as ts.NamedDeclaration).name === name;
}
