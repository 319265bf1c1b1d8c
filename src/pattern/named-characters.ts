import type { IntervalSet } from "../core/interval-set.js";
import { nodesOf, type PatternNode, type PatternTree } from "./tree.js";

/** A property, or a character outside ASCII, as itself or in an escape of any dialect. */
const BEYOND_ASCII =
  /[^\0-\x7f]|\\(?:p|N\{|[23][0-7]{2}|x[89a-fA-F]|[xuU]\{(?!0*[0-7]?\w\})|u(?!\{|00[0-7])|U(?!\{|0{6}[0-7]))/;

/**
 * The sets in which the author asked for more than ASCII, as with `\p{Emoji}`, `[a-zäöü]` and `é`. A dot, a negated class
 * and a shorthand such as Rust's `\d` only allow more.
 */
export function namedSetsOf(tree: PatternTree): IntervalSet[] {
  const { source } = tree;
  if (!BEYOND_ASCII.test(source)) return [];
  const isNamed = (node: PatternNode): boolean =>
    "notation" in node &&
    !(node.notation && "negated" in node.notation && node.notation.negated) &&
    BEYOND_ASCII.test(source.slice(node.start, node.end));
  const parts = nodesOf(tree.written)
    .filter(isNamed)
    .flatMap((node) => nodesOf(node));
  return [...new Set(parts.flatMap((part) => (part.kind === "chars" ? [part.set] : [])))];
}
