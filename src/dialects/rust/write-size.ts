// The `regex` crate refuses a pattern whose automaton is larger than a limit that its user can raise. It builds one for
// each direction, and the one that reads UTF-8 backwards is the larger, since its byte sequences share only their starts.
import { SCALAR_VALUES } from "../../core/characters.js";
import type { IntervalSet } from "../../core/interval-set.js";
import type { Expression } from "../../engine/expression.js";
import { foldExpression } from "../../engine/fold.js";
import { isAsciiSet } from "../../syntax/ascii-classes.js";
import { utf8Length } from "../../syntax/utf8.js";
import { utf8Sequences } from "../../syntax/utf8-sequences.js";
import { countOf } from "../writing/size.js";

/** The default of `RegexBuilder::size_limit`, in bytes. */
export const DEFAULT_SIZE_LIMIT: number = 10 << 20;

// Sizes on a 64-bit machine, in bytes.
const STATE = 32;
const TRANSITION = 8;
const BRANCH = 4;
const FORK = STATE + 2 * BRANCH;

/** About how many bytes the crate counts against its size limit for a pattern. */
export function compiledSize(root: Expression): number {
  return foldExpression<number>(root, (node, sizes) => {
    const inner = sizes.reduce((total, size) => total + size, 0);
    switch (node.kind) {
      case "chars":
        return sizeOfClass(node.set.intersect(SCALAR_VALUES));
      case "union":
        return inner + 2 * STATE + sizes.length * BRANCH;
      case "repeat":
        return inner * countOf(node) + sizeOfChoices(node.min, node.max);
      case "anchor":
        return STATE;
      default:
        return inner;
    }
  });
}

/** A loop forks once. Optional iterations each fork, and have one more state in which they meet again. */
function sizeOfChoices(min: number, max: number): number {
  if (max === Infinity) return FORK;
  return min === max ? 0 : FORK * (max - min) + STATE;
}

function sizeOfClass(set: IntervalSet): number {
  if (set.size === 1) return STATE * utf8Length(set.bounds[0]);
  if (isAsciiSet(set)) return 2 * STATE + TRANSITION * set.ranges().length;
  const sequences = set.ranges().flatMap(({ start, end }) => [...utf8Sequences(start, end)]);
  const prefixes = new Set<string>();
  for (const { ranges } of sequences) {
    let prefix = "";
    for (const { start, end } of ranges) {
      prefix += `${start}-${end},`;
      prefixes.add(prefix);
    }
  }
  return STATE * (2 + prefixes.size) + BRANCH * sequences.length;
}
