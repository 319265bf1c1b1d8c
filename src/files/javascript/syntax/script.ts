import type { Identifier, Node, Program } from "estree";
import {
  callOf,
  isFunction,
  isWithin,
  keyOf,
  memberOn,
  parentOf,
  rangeOf,
  showCode,
  stringOf,
  withCasts,
  withoutCasts,
} from "./nodes.js";
import { type Outline, outlineOf } from "./outline.js";
import { patternAround, Scopes, type Variable } from "./scopes.js";

/** A parsed script, and what its file shows of it. */
export interface ScriptSource {
  /** Its nodes have ranges in `text`. */
  readonly program: Program;
  /** The whole file, which may hold more than the script. */
  readonly text: string;
  readonly path?: string;
  /** Whether it runs as a module. By default its name and its syntax tell. */
  readonly isModule?: boolean;
  /** Where it first fails to parse. The tree then lacks some of its code. */
  readonly syntaxError?: number;
  /** For a script in a component: whether the template or another script may use a top-level name. */
  isUsedOutside?(name: string): boolean;
}

const GLOBAL_OBJECTS = new Set(["globalThis", "window", "self", "global"]);
const MAX_ALIASES = 20;

/** One script with its scopes. It answers what a name stands for, without looking at other files. */
export class Script {
  readonly source: ScriptSource;
  readonly outline: Outline;
  readonly scopes: Scopes;
  #isModule: boolean | undefined;

  constructor(source: ScriptSource) {
    this.source = source;
    this.outline = outlineOf(source.program);
    this.scopes = new Scopes(this.outline.mentions);
  }

  /** A node's code, for a message. */
  show(node: Node): string {
    return showCode(node, this.source.text);
  }

  /** The identifiers of a name, whatever their roles. */
  mentionsOf(name: string): Identifier[] {
    return (this.outline.mentions.get(name) ?? []).map(({ node }) => node);
  }

  /** Why code that is not in this script can read a variable, as a clause about its value, if it can. */
  exposureOf(variable: Variable): string | undefined {
    const { name, scope } = variable;
    if (scope.hasEval) return "`eval` can reach it";
    if (isExported(variable)) return "it is exported";
    if (scope.upper !== undefined) return undefined;
    if (this.source.isUsedOutside?.(name)) return "the template or another script may use it";
    return this.isGlobal(variable) ? "other scripts can use it, unless this file is a module" : undefined;
  }

  /** Whether a variable is at the top of what may be a classic script, where all the scripts of a page share it. */
  isGlobal({ scope }: Variable): boolean {
    this.#isModule ??= this.source.isModule ?? this.#looksLikeModule();
    return scope.upper === undefined && !this.#isModule;
  }

  /**
   * The one name or pattern that gives a reference its value: the variable's declaration, or else its only assignment.
   * That must come before the reference, in a block around it. A function is taken to run after the code around it.
   */
  targetOf(reference: Identifier): Identifier | undefined {
    const variable = this.scopes.variableOf(reference);
    if (variable?.declarations.length !== 1 || !this.scopes.isCertain(reference)) return undefined;
    const [declared] = variable.declarations;
    const owner = parentOf(patternAround(declared));
    if (isConst(variable)) return declared;
    const { isUsedOutside } = this.source;
    const isBindable = isUsedOutside && !variable.scope.upper && (isUsedOutside(variable.name) || isExported(variable));
    if (variable.scope.hasEval || (isBindable && owner.type === "VariableDeclarator")) return undefined;
    const isEmpty = owner.type === "VariableDeclarator" && !owner.init && !isLoopHead(parentOf(owner));
    if (variable.writes.length !== (isEmpty ? 1 : 0)) return undefined;
    if (owner.type !== "VariableDeclarator") return declared;
    const target = isEmpty ? variable.writes[0] : declared;
    return target === reference || precedes(parentOf(patternAround(target)), reference) ? target : undefined;
  }

  /** An expression without casts, and with each name that is assigned once replaced by its value. */
  valueOf(node: Node): Node {
    let value = withoutCasts(node);
    for (let count = 0; value.type === "Identifier" && count < MAX_ALIASES; count++) {
      const target = this.targetOf(value);
      const next = target && assignedTo(target);
      if (next === undefined) break;
      value = withoutCasts(next);
    }
    return value;
  }

  /** The name of the global that an expression means: `RegExp` for `window.RegExp`. */
  globalOf(node: Node): string | undefined {
    const value = this.valueOf(node);
    const root = value.type === "MemberExpression" ? withoutCasts(value.object) : value;
    if (root.type !== "Identifier" || this.scopes.variableOf(root) || !this.scopes.isCertain(root)) return undefined;
    if (root === value) return root.name;
    return GLOBAL_OBJECTS.has(root.name) ? keyOf(value) : undefined;
  }

  /** Whether a function may read its arguments other than by its parameters. */
  usesArguments(node: Node): boolean {
    return this.mentionsOf("arguments").some((mention) => isWithin(mention, node));
  }

  /** A file that tests for CommonJS, as `typeof module` does, also runs without it. */
  #looksLikeModule(): boolean {
    const { path = "", program } = this.source;
    if (/\.[cm][jt]s$/i.test(path) || program.body.some(({ type }) => /^(?:TS)?(?:Import|Export)/.test(type)))
      return true;
    const signs = ["require", "module", "exports"].flatMap((name) => this.scopes.globals(name));
    return (
      signs.some((node) => (node.name === "require" ? stringOf(callOf(node)?.arguments[0]) : memberOn(node))) &&
      signs.every((node) => parentOf(node).type !== "UnaryExpression")
    );
  }
}

/** The expression that a declaration or a plain assignment gives to a name or pattern. A function gives itself. */
export function assignedTo(target: Node): Node | undefined {
  const owner = parentOf(withCasts(target));
  if (owner.type === "VariableDeclarator") return owner.init ?? undefined;
  if (owner.type === "AssignmentExpression") return owner.operator === "=" ? owner.right : undefined;
  return "id" in owner && owner.id === target ? owner : undefined;
}

/** Whether nothing can assign to a variable again. */
export function isConst({ declarations: [name] }: Variable): boolean {
  const owner = parentOf(patternAround(name));
  const declaration = parentOf(owner);
  return (
    owner.type.startsWith("Import") || (declaration.type === "VariableDeclaration" && declaration.kind === "const")
  );
}

function isExported({ declarations }: Variable): boolean {
  return declarations.some((name) => {
    const owner = parentOf(patternAround(name));
    if (owner.type === "VariableDeclarator") return parentOf(parentOf(owner)).type.startsWith("Export");
    return "id" in owner && owner.id === name && parentOf(owner).type.startsWith("Export");
  });
}

function isLoopHead(declaration: Node): boolean {
  return /^For(?:In|Of)Statement$/.test(parentOf(declaration).type);
}

/** Whether a declarator or an assignment has always run when a reference is reached. */
function precedes(assignment: Node, reference: Node): boolean {
  const statement = parentOf(assignment);
  if (statement.type !== "VariableDeclaration" && statement.type !== "ExpressionStatement") return false;
  const outer = parentOf(statement);
  const block = outer.type.startsWith("Export") ? parentOf(outer) : outer;
  if (!/^(?:Program|BlockStatement|StaticBlock|SwitchCase|For\w*Statement|\w+Element|TSModuleBlock)$/.test(block.type))
    return false;
  if (block.type !== "Program" && !isWithin(reference, block)) return false;
  if (rangeOf(reference).start >= rangeOf(assignment).end) return true;
  let around = reference;
  while (around !== block && !isFunction(around) && around.type !== "ExportSpecifier") around = parentOf(around);
  return around !== block;
}
