import type { Expression, PatternExpression } from "../engine/expression.js";
import { Expander } from "./backreferences/expand.js";
import { simplified, withoutOptionalTail } from "./backreferences/simplify.js";
import { namedSetsOf } from "./named-characters.js";
import { PlainMeaning } from "./plain-meaning.js";
import type { PatternNode, PatternTree } from "./tree.js";

/**
 * The strings in which a pattern finds a match or, with `whole`, those that it can span. Throws an `UnsupportedError` for
 * a backreference or an atomic group that cannot be written out exactly.
 */
export function expressionOf(tree: PatternTree, whole: boolean): PatternExpression {
  const { dialect, source, flags, codeUnits, sticky } = tree;
  return {
    kind: "pattern",
    body: bodyOf(tree, (root) => (whole ? simplified(root, true) : withoutOptionalTail(simplified(root)))),
    codeUnits,
    anchoredStart: whole || sticky,
    anchoredEnd: whole,
    source: { dialect, text: source, flags },
    named: namedSetsOf(tree),
  };
}

/** The texts that a match can take up, wherever it is found. It throws as `expressionOf` does. */
export function matchedTextOf(tree: PatternTree): Expression {
  return bodyOf(tree, simplified);
}

function bodyOf(
  { compiled, source, semantics }: PatternTree,
  simplify: (root: PatternNode) => PatternNode,
): Expression {
  const plain = new PlainMeaning().of(compiled);
  if (plain) return plain;
  const root = simplify(compiled);
  return new Expander(root, source, semantics).expression(root);
}
