import { wrongArgument } from "../../core/arguments.js";
import { requireVisitor, type Visitor, walk } from "../walk.js";
import type { AstNode } from "./ast.js";

/** Walks an AST depth-first, the insides of classes included, in constant stack. A class range is a leaf. */
export function visitAst(ast: AstNode, visitor: Visitor<AstNode>): void {
  walkAst(requireAst(ast), requireVisitor(visitor));
}

/** Like `visitAst`, but trusts its arguments. */
export function walkAst(ast: AstNode, visitor: Visitor<AstNode>): void {
  walk(ast, childAt, visitor);
}

/** Returns `ast` if it looks like a node, which catches a pattern or an HIR passed by mistake. */
export function requireAst<Node extends AstNode>(ast: Node): Node {
  if (typeof ast?.kind === "string" && ast.span !== undefined) return ast;
  throw wrongArgument("ast", "a tree from parseAst", ast);
}

function childAt(node: AstNode, index: number): AstNode | undefined {
  switch (node.kind) {
    case "concat":
    case "alternation":
    case "classUnion":
      return index < node.subs.length ? node.subs[index] : undefined;
    case "repetition":
    case "group":
    case "capture":
    case "bracketedClass":
      return index === 0 ? node.sub : undefined;
    case "classOperation":
      return [node.left, node.right].at(index);
    default:
      return undefined;
  }
}
