import type { SyntaxNode, Tree } from "@lezer/common";
import { groupBy } from "../group.js";
import { joinPieces } from "../text/constants.js";
import type { Part } from "../text/parts.js";

/** What a constant expression is made of: literals, and smaller expressions. */
export type Pieces = readonly (Part | SyntaxNode)[];

/** What the search for constants must know of a language. */
export interface ConstantRules {
  /** The nodes that use a name. */
  readonly reference: string;
  /** The nodes that may give a name a value. */
  readonly definition: string;
  /** Whether such a node does. */
  binds?(name: SyntaxNode, file: SourceFile): boolean;
  /** The expression that it gives to the name, if that is all that the name can hold. */
  valueOf(name: SyntaxNode): SyntaxNode | undefined;
  /** The pieces of any expression but a name, if it is a literal or joins texts. */
  piecesOf(node: SyntaxNode, file: SourceFile): Pieces | undefined;
}

/** A node's children, without comments. */
export function childrenOf(node: SyntaxNode | null | undefined): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node?.firstChild; child; child = child.nextSibling) if (!child.type.isSkipped) children.push(child);
  return children;
}

/** The nodes of each item between a node's brackets. */
export function itemsOf(node: SyntaxNode | null | undefined): SyntaxNode[][] {
  const items: SyntaxNode[][] = [[]];
  for (const child of childrenOf(node).slice(1, -1)) {
    if (child.name === ",") items.push([]);
    else items[items.length - 1].push(child);
  }
  return items.filter((item) => item.length > 0);
}

/** Whether two objects stand for one node. */
export function isSame(left: SyntaxNode | null | undefined, right: SyntaxNode): boolean {
  return left?.from === right.from && left.to === right.to && left.type === right.type;
}

/** A parsed source file, and what its names stand for. A name counts as constant only if it is bound exactly once. */
export class SourceFile {
  readonly text: string;
  readonly tree: Tree;
  readonly #rules: ConstantRules;
  #bindings: Map<string, SyntaxNode[]> | undefined;
  readonly #members = new Map<string, string[]>();

  constructor(text: string, tree: Tree, rules: ConstantRules) {
    this.text = text;
    this.tree = tree;
    this.#rules = rules;
  }

  /** What is written for a node. */
  textOf(node: SyntaxNode | null | undefined): string {
    return node ? this.text.slice(node.from, node.to) : "";
  }

  /** The nodes of some kinds, in order. */
  nodesNamed(...names: string[]): SyntaxNode[] {
    const nodes: SyntaxNode[] = [];
    const cursor = this.tree.cursor();
    do if (names.includes(cursor.name)) nodes.push(cursor.node);
    while (cursor.next());
    return nodes;
  }

  /** Every place that gives a name a value, in any scope. */
  bindingsOf(name: string): readonly SyntaxNode[] {
    const { definition, binds = () => true } = this.#rules;
    this.#bindings ??= groupBy(
      this.nodesNamed(definition).filter((node) => binds(node, this)),
      (node) => this.textOf(node),
    );
    return this.#bindings.get(name) ?? [];
  }

  /** The expression that a name stands for, if the node is a name and that is certain. */
  resolve(node: SyntaxNode): SyntaxNode | undefined {
    const bindings = node.name === this.#rules.reference ? this.bindingsOf(this.textOf(node)) : [];
    if (bindings.length !== 1) return undefined;
    let scope = bindings[0];
    while (scope.parent && !/^(?:Block|Body)$/.test(scope.name)) scope = scope.parent;
    return scope.from <= node.from && node.to <= scope.to ? this.#rules.valueOf(bindings[0]) : undefined;
  }

  /** For each mention of a name, the member that is taken from it, or "". It ignores scopes, so it may say too much. */
  membersOf(name: string): readonly string[] {
    const mentions = /[\p{ID_Continue}$]+(?=(?:\s*[?!]?\.\s*(\w+))?)/gu;
    if (this.#members.size === 0) {
      for (const [holder, member = ""] of this.text.matchAll(mentions)) {
        if (!this.#members.get(holder)?.push(member)) this.#members.set(holder, [member]);
      }
    }
    return this.#members.get(name) ?? [];
  }

  /** The literals that a constant expression joins. */
  constant(pieces: Pieces): Part[] | undefined {
    const isBroken = (node: SyntaxNode) => childrenOf(node).some((child) => child.type.isError);
    return joinPieces(
      pieces,
      (node) => this.resolve(node),
      (node) => (isBroken(node) ? undefined : this.#rules.piecesOf(node, this)),
    );
  }

  /** The pieces of `(a)` and `a + b`, which most languages write alike. */
  operandsOf(node: SyntaxNode): Pieces | undefined {
    const [first, middle, last, extra] = childrenOf(node);
    if (last === undefined || extra !== undefined) return undefined;
    if (node.name.startsWith("Parenthesized")) return [middle];
    return node.name.startsWith("Binary") && this.textOf(middle) === "+" ? [first, last] : undefined;
  }
}
