import { writeJson } from "../json.js";
import type { AstNode } from "./ast.js";
import { requireAst } from "./visit.js";

/** The JSON text of an AST of any depth. With `spans: false` the nodes have no `span`, which makes it far shorter. */
export function astToJson(ast: AstNode, options?: { readonly spans?: boolean }): string {
  return writeJson(requireAst(ast), options?.spans === false ? isSpanKey : () => false);
}

/** Whether two ASTs of any depth are the same apart from their spans. */
export function astEquals(left: AstNode, right: AstNode): boolean {
  const pairs: unknown[] = [requireAst(left), requireAst(right)];
  while (pairs.length > 0) {
    const [one, other] = [pairs.pop(), pairs.pop()];
    if (one === other) continue;
    if (!isRecord(one) || !isRecord(other) || one.length !== other.length) return false;
    // A tree that has been through JSON lacks its undefined members, so the keys of both sides count.
    for (const key of new Set([...Object.keys(one), ...Object.keys(other)])) {
      if (!isSpanKey(key)) pairs.push(one[key], other[key]);
    }
  }
  return true;
}

function isSpanKey(key: string): boolean {
  return key === "span" || key === "operatorSpan";
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
