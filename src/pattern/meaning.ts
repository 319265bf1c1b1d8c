import { UnsupportedError } from "../core/errors.js";
import type { Expression, PatternExpression } from "../engine/expression.js";
import { Expander } from "./backreferences/expand.js";
import { readersIn } from "./backreferences/flow.js";
import {
  withAtomicIdioms,
  withConfinedGroups,
  withoutOptionalTail,
  withoutUnsetReferences,
} from "./backreferences/simplify.js";
import { namedSetsOf } from "./named-characters.js";
import { PlainMeaning } from "./plain-meaning.js";
import { keepsStringsRegular, proceduralNodesOf, proceduralRefusal } from "./procedural.js";
import type { PatternNode, PatternTree } from "./tree.js";

/**
 * The strings in which a pattern finds a match or, with `whole`, those that it can span. Throws an `UnsupportedError` for
 * a backreference or an atomic group that cannot be expanded exactly.
 */
export function expressionOf(tree: PatternTree, whole: boolean): PatternExpression {
  const { dialect, source, flags, codeUnits, sticky } = tree;
  return {
    kind: "pattern",
    body: bodyOf(tree, (root) =>
      whole ? withConfinedGroups(root, true) : withoutOptionalTail(withConfinedGroups(root)),
    ),
    codeUnits,
    anchoredStart: whole || sticky,
    anchoredEnd: whole,
    source: { dialect, text: source, flags },
    named: namedSetsOf(tree),
  };
}

/** The texts that a match can take up, wherever it is found. It throws as `expressionOf` does. */
export function matchedTextOf(tree: PatternTree): Expression {
  return bodyOf(tree, withConfinedGroups);
}

/** A tree with the same matches, in the form in which its backreferences can be expanded. It throws if there is none. */
export function withExpandableReferences(tree: PatternTree): PatternTree {
  const [procedural] = proceduralNodesOf(tree.compiled);
  if (procedural) throw proceduralRefusal(procedural, tree.source);
  return readersIn(tree.compiled).size === 0
    ? tree
    : { ...tree, compiled: expandReferences(tree, withConfinedGroups).root };
}

/** Why no automaton has the matches of a pattern, if none has. Such a pattern is called *wide*. */
export function refusalOf(tree: PatternTree): UnsupportedError | undefined {
  const expanded = orRefusal(() => withExpandableReferences(tree));
  return expanded instanceof UnsupportedError ? expanded : undefined;
}

/** The result of `work`, or the `UnsupportedError` that it throws. */
export function orRefusal<Result>(work: () => Result): Result | UnsupportedError {
  try {
    return work();
  } catch (error) {
    if (error instanceof UnsupportedError) return error;
    throw error;
  }
}

type Rewrite = (root: PatternNode) => PatternNode;

function bodyOf(tree: PatternTree, simplify: Rewrite): Expression {
  return new PlainMeaning().of(tree.compiled) ?? expandReferences(tree, simplify).body;
}

/** Most of the idioms for an atomic group can be expanded only as such, but `(?=((a|b)\2))\1` only as it stands. */
function expandReferences(tree: PatternTree, simplify: Rewrite): { root: PatternNode; body: Expression } {
  const { source, semantics } = tree;
  const procedural = proceduralNodesOf(tree.compiled).find((node) => !keepsStringsRegular(node));
  if (procedural) throw proceduralRefusal(procedural, source);
  const asItStands = withoutUnsetReferences(tree);
  let refusal: UnsupportedError | undefined;
  for (const form of new Set([withAtomicIdioms(asItStands), asItStands])) {
    const root = simplify(form);
    const body = orRefusal(() => new Expander(root, source, semantics).expression(root));
    if (!(body instanceof UnsupportedError)) return { root, body };
    refusal ??= body;
  }
  throw refusal;
}
