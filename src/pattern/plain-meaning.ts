import { LINE_FEED } from "../core/characters.js";
import { MAX_DEPTH, Postponed, withoutOverflow } from "../engine/deep-recursion.js";
import { anchor, chars, concat, EMPTY_STRING, type Expression, look, repeat, union } from "../engine/expression.js";
import type { PatternNode } from "./tree.js";

/** What `lastLineEnd` means. */
export const LAST_LINE_END: Expression = /* @__PURE__ */ look(
  "ahead",
  false,
  concat([repeat(chars(LINE_FEED), 0, 1), anchor({ type: "textEnd" })]),
);

/**
 * Turns parts of a pattern into expressions. Without backreferences, conditions and atomic groups, the order in which a
 * matcher tries its choices has no bearing on whether it succeeds, so order, greed and groups are dropped.
 */
export class PlainMeaning {
  readonly #known = new Map<PatternNode, Expression | null>();

  /** What `node` matches, or `null` if it holds one of those three, or a node that only the matcher runs. */
  of(node: PatternNode): Expression | null {
    return withoutOverflow(() => this.#visit(node, 0));
  }

  #visit(node: PatternNode, depth: number): Expression | null {
    if (node.kind === "chars") return chars(node.set);
    let expression = this.#known.get(node);
    if (expression === undefined) {
      if (depth > MAX_DEPTH) throw new Postponed(() => this.#visit(node, 0));
      expression = this.#translate(node, depth + 1);
      this.#known.set(node, expression);
    }
    return expression;
  }

  #translate(node: PatternNode, depth: number): Expression | null {
    switch (node.kind) {
      case "sequence":
      case "choice": {
        const items: Expression[] = [];
        for (const item of node.items) {
          const expression = this.#visit(item, depth);
          if (!expression) return null;
          if (item.kind !== "flags" || node.kind === "choice") items.push(expression);
        }
        return node.kind === "sequence" ? concat(items) : union(items);
      }
      case "repeat": {
        const body = node.greed === "possessive" ? null : this.#visit(node.body, depth);
        return body && repeat(body, node.min, node.max);
      }
      case "look": {
        const body = this.#visit(node.body, depth);
        return body && look(node.direction, node.negated, body);
      }
      case "capture":
      case "group":
      case "strings":
        return this.#visit(node.body, depth);
      case "anchor":
        return node.anchor.type === "lastLineEnd" ? LAST_LINE_END : anchor(node.anchor);
      case "searchStart":
        return anchor({ type: "textStart" });
      case "flags":
      case "keep":
        return EMPTY_STRING;
      default:
        return null;
    }
  }
}
