import type { Identifier, Node } from "estree";
import { isAssigned, isFunction, parentOf } from "./nodes.js";
import type { Mention, Scope } from "./outline.js";

/** One variable, and each place that names it. */
export interface Variable {
  readonly name: string;
  readonly scope: Scope;
  readonly declarations: Identifier[];
  /** The mentions that are not declarations. Those that assign to it are in `writes` too. */
  readonly references: Identifier[];
  readonly writes: Identifier[];
}

/** The variables of one name. */
interface Resolution {
  readonly variables: Map<Node, Variable>;
  /** The references that may mean something else than their scopes show. */
  readonly uncertain: Set<Node>;
}

/**
 * Resolves names by scope. A name is resolved when it is first asked for, so a file pays only for the few names that its
 * patterns touch. A mention in a kind of node that is not known here counts as a reference.
 */
export class Scopes {
  readonly #mentions: ReadonlyMap<string, readonly Mention[]>;
  readonly #resolutions = new Map<string, Resolution>();

  constructor(mentions: ReadonlyMap<string, readonly Mention[]>) {
    this.#mentions = mentions;
  }

  /** The variable that an identifier declares or refers to. A global has none. */
  variableOf(node: Identifier): Variable | undefined {
    return this.#resolve(node.name).variables.get(node);
  }

  /** Whether a reference surely means what its scopes show. In a `with`, it may not. */
  isCertain(node: Identifier): boolean {
    return !this.#resolve(node.name).uncertain.has(node);
  }

  /** The references to the global of a name. */
  globals(name: string): Identifier[] {
    const nodes = (this.#mentions.get(name) ?? []).map(({ node }) => node);
    return nodes.filter((node) => isReference(node) && !this.variableOf(node));
  }

  #resolve(name: string): Resolution {
    const resolution = this.#resolutions.get(name) ?? resolve(name, this.#mentions.get(name) ?? []);
    this.#resolutions.set(name, resolution);
    return resolution;
  }
}

/** The whole pattern in which a name is bound: `{ a: [b] }` for `b`. */
export function patternAround(name: Node): Node {
  for (let node = name; ; node = parentOf(node)) {
    const parent = parentOf(node);
    const isPart =
      /^(?:ObjectPattern|ArrayPattern|RestElement|TSParameterProperty)$/.test(parent.type) ||
      (parent.type === "AssignmentPattern" && parent.left === node) ||
      (parent.type === "Property" && parent.value === node && parentOf(parent).type === "ObjectPattern");
    if (!isPart) return node;
  }
}

function resolve(name: string, mentions: readonly Mention[]): Resolution {
  const { variables, uncertain }: Resolution = { variables: new Map(), uncertain: new Set() };
  const homes = new Map(mentions.map((mention) => [mention.node, declaringScope(mention)]));
  const scopes = new Set(homes.values());
  const declared = new Map<Scope, Variable>();
  for (const [node, home] of homes) {
    if (home === undefined) continue;
    // A `var` that has the name of a parameter starts with its value.
    const scope =
      home.holdsVars && home.upper && isFunction(home.upper.node) && scopes.has(home.upper) ? home.upper : home;
    const variable = declared.get(scope) ?? { name, scope, declarations: [], references: [], writes: [] };
    variable.declarations.push(node);
    declared.set(scope, variable);
    variables.set(node, variable);
  }
  const mayBeHoisted = [...declared.values()].some(isBlockFunction);
  const globals: Node[] = [];
  for (const { node, scope } of mentions) {
    const known = variables.get(node);
    if (!known && !isReference(node)) continue;
    let owner = declared.size > 0 ? scope : undefined;
    while (owner && !declared.has(owner)) owner = owner.upper;
    const variable = owner && declared.get(owner);
    // In a `catch`, a `var` that has the name of the error assigns to the error.
    const isCaught = known !== undefined && known !== variable && owner?.node.type === "CatchClause";
    if (scope.isInWith || isCaught || (mayBeHoisted && !(variable && isBlockFunction(variable)))) uncertain.add(node);
    if (known) continue;
    if (variable === undefined) globals.push(node);
    else {
      variables.set(node, variable);
      variable.references.push(node);
      if (isAssigned(node)) variable.writes.push(node);
    }
  }
  if (globals.some(isAssigned)) for (const node of globals) uncertain.add(node);
  return { variables, uncertain };
}

/** Outside strict code, a function that is declared in a block is also known around the block. */
function isBlockFunction({ scope, declarations }: Variable): boolean {
  return !scope.holdsVars && !isFunction(scope.node) && parentOf(declarations[0]).type === "FunctionDeclaration";
}

/** The scope in which a mention declares its name, if it does. */
function declaringScope({ node, scope }: Mention): Scope | undefined {
  const target = patternAround(node);
  const owner = parentOf(target) as Node & { id?: Node; local?: Node; param?: Node; params?: Node[] };
  if (owner.type.startsWith("Import")) return owner.local === target ? scope : undefined;
  if (owner.param === target || owner.params?.includes(target)) return scope;
  if (owner.id !== target || (owner.type as string) === "TSEnumMember") return undefined;
  if (owner.type === "FunctionDeclaration") return scope.upper;
  const declaration = parentOf(owner);
  let outer = scope;
  if (declaration.type === "VariableDeclaration" && declaration.kind === "var")
    while (!outer.holdsVars) outer = outer.upper as Scope;
  return outer;
}

function isReference(node: Node): boolean {
  const parent = parentOf(node);
  if (parent.type === "MemberExpression") return parent.object === node || parent.computed;
  if (parent.type === "ExportSpecifier")
    return parent.local === node && !(parentOf(parent) as { source?: Node }).source;
  if ("key" in parent && parent.key === node) return parent.computed || parent.value === node;
  return !/^(?:(?:Labeled|Break|Continue)Statement|ImportSpecifier|MetaProperty|JSXAttribute)$/.test(parent.type);
}
