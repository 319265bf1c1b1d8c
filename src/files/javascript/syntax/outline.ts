import type { CallExpression, Identifier, Node, Program, RegExpLiteral } from "estree";
import { isCall, isFunction, isRegExpLiteral } from "./nodes.js";

/** A node in which names can be declared. */
export interface Scope {
  readonly node: Node;
  readonly upper: Scope | undefined;
  /** A `var` anywhere inside belongs to it. */
  readonly holdsVars: boolean;
  /** It lies in a `with`, where any name may be a property of the object. */
  readonly isInWith: boolean;
  /** A direct `eval` can see its names. */
  hasEval?: boolean;
}

/** An identifier, whatever its role, and the innermost scope around it. */
export interface Mention {
  readonly node: Identifier;
  readonly scope: Scope;
}

/** What one pass over a tree gathers, each in the order of the walk. All later work starts from these nodes. */
export interface Outline {
  readonly mentions: Map<string, Mention[]>;
  readonly literals: RegExpLiteral[];
  readonly calls: CallExpression[];
  /** Arrays and objects. */
  readonly collections: Node[];
}

/** The keys that hold no code. Types are among them. */
const SKIPPED_KEYS = new Set([
  ...["parent", "loc", "range", "extra", "tokens", "comments", "templateBody"],
  ...["typeAnnotation", "returnType", "typeParameters", "typeArguments"],
]);
const TYPE_DECLARATIONS = new Set(["TSInterfaceDeclaration", "TSTypeAliasDeclaration", "TSDeclareFunction"]);
const VAR_SCOPES = new Set(["Program", "StaticBlock", "TSModuleBlock"]);
const SCOPES = new Set([
  ...VAR_SCOPES,
  ...["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression", "ClassExpression", "CatchClause"],
  ...["BlockStatement", "SwitchStatement", "WithStatement", "ForStatement", "ForInStatement", "ForOfStatement"],
]);

/** Walks a tree of any depth, and gives each node its `parent` as ESLint does. */
export function outlineOf(program: Program): Outline {
  const outline: Outline = { mentions: new Map(), literals: [], calls: [], collections: [] };
  const nodes: Node[] = [program];
  const scopes: (Scope | undefined)[] = [undefined];
  const schedule = (child: unknown, parent: Node, scope: Scope | undefined) => {
    const node = child as (Node & { parent?: Node }) | null;
    if (typeof node?.type !== "string" || TYPE_DECLARATIONS.has(node.type)) return;
    node.parent ??= parent;
    // Some parsers link a node to others that it does not hold.
    if (node.parent !== parent) return;
    nodes.push(node);
    scopes.push(scope);
  };
  for (let node = nodes.pop(); node !== undefined; node = nodes.pop()) {
    const outer = scopes.pop();
    const scope = SCOPES.has(node.type) ? scopeOf(node, outer) : (outer as Scope);
    note(node, scope, outline);
    for (const key of Object.keys(node)) {
      const value = node[key as keyof Node];
      if (typeof value !== "object" || SKIPPED_KEYS.has(key)) continue;
      if (!Array.isArray(value)) schedule(value, node, key === "discriminant" ? outer : scope);
      else for (const each of value) schedule(each, node, scope);
    }
  }
  return outline;
}

function scopeOf(node: Node, upper: Scope | undefined): Scope {
  // A function's body is a scope of its own, since the defaults of its parameters do not see the body's names.
  const isBody = upper !== undefined && isFunction(upper.node) && upper.node.body === node;
  const holdsVars = VAR_SCOPES.has(node.type) || (isBody && node.type === "BlockStatement");
  return { node, upper, holdsVars, isInWith: node.type === "WithStatement" || upper?.isInWith === true };
}

function note(node: Node, scope: Scope, { mentions, literals, calls, collections }: Outline): void {
  if (node.type === "Identifier" || (node.type as string) === "JSXIdentifier") {
    const mention = { node: node as Identifier, scope };
    const others = mentions.get(mention.node.name);
    if (others) others.push(mention);
    else mentions.set(mention.node.name, [mention]);
  } else if (isCall(node)) {
    calls.push(node);
    if (node.callee.type !== "Identifier" || node.callee.name !== "eval") return;
    for (let each: Scope | undefined = scope; each && !each.hasEval; each = each.upper) each.hasEval = true;
  } else if (isRegExpLiteral(node)) literals.push(node);
  else if (node.type === "ArrayExpression" || node.type === "ObjectExpression") collections.push(node);
}
