import type { Expression, PatternExpression } from "../engine/expression.js";
import { Expander } from "./backreferences/expand.js";
import { simplified, withoutOptionalTail } from "./backreferences/simplify.js";
import { namedSetsOf } from "./named-characters.js";
import { PlainMeaning } from "./plain-meaning.js";
import type { PatternTree } from "./tree.js";

/**
 * The strings in which a pattern finds a match or, with `whole`, those that it can span. Throws an `UnsupportedError` for
 * a backreference or an atomic group that cannot be written out exactly.
 */
export function expressionOf(tree: PatternTree, whole: boolean): PatternExpression {
  const { dialect, source, flags, compiled, codeUnits, sticky } = tree;
  return {
    kind: "pattern",
    body: new PlainMeaning().of(compiled) ?? writtenOut(tree, whole),
    codeUnits,
    anchoredStart: whole || sticky,
    anchoredEnd: whole,
    source: { dialect, text: source, flags },
    named: namedSetsOf(tree),
  };
}

function writtenOut({ compiled, source, semantics }: PatternTree, whole: boolean): Expression {
  const confined = simplified(compiled, whole);
  const root = whole ? confined : withoutOptionalTail(confined);
  return new Expander(root, source, semantics).expression(root);
}
