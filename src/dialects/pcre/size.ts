import { fold } from "../../core/fold.js";
import { childrenOf, isToken, type NodeOf, type PatternNode } from "../../pattern/tree.js";

/** How many bytes PCRE2 can compile a pattern into, as PHP builds it. */
export const MAX_SIZE = 65_536;

/** The bytes of the two ends of a group, of a link between branches, and of a class that is a bitmap. */
const [BRACKETS, LINK, BITMAP] = [6, 3, 33];

/** No more than the bytes that PCRE2 compiles a written tree into, and close to them. */
export function compiledSizeOf(root: PatternNode): number {
  const sum = (sizes: readonly number[]) => sizes.reduce((all, size) => all + size, 0);
  const partsOf = (node: PatternNode) => (isAtom(node) ? [] : childrenOf(node));
  const size = fold<PatternNode, number>(root, partsOf, (node, sizes) => {
    if (node.kind === "chars") return sizeOfSet(node);
    if (isAtom(node))
      return node.kind === "backreference" || node.kind === "call" ? LINK : Number(node.kind !== "flags");
    switch (node.kind) {
      case "sequence":
        return sum(sizes);
      case "choice":
        return sum(sizes) + LINK * (sizes.length - 1);
      case "repeat":
        return sizeOfRepeat(node, sizes[0]);
      default:
        return (
          sum(sizes) + (node.kind === "group" && node.isPattern ? 0 : BRACKETS) + (node.kind === "capture" ? 2 : 0)
        );
    }
  });
  return size + BRACKETS + 1;
}

function isAtom(node: PatternNode): boolean {
  return isToken(node) || !("items" in node || "body" in node);
}

function sizeOfSet({ set, notation }: NodeOf<"chars">): number {
  if (notation?.form === "literal") return 2 + Number(notation.code > 0xff);
  if (notation?.form !== "class") return 1;
  // A class of one character, in either case or negated, is compiled as that character. A range above U+00FF takes 5 bytes or more.
  if (set.size <= 3 || (notation.negated && set.bounds.length <= 10)) return 2;
  return (set.max ?? 0) <= 0xff ? BITMAP : 5;
}

/** A group is copied for each count, and each optional copy has brackets of its own. */
function sizeOfRepeat({ body, min, max }: NodeOf<"repeat">, size: number): number {
  if (isAtom(body)) return max === 0 ? 0 : size;
  const optional = max === Infinity ? 0 : max - min;
  return Math.max(min + optional, 1) * size + Math.max(optional - 1, 0) * (BRACKETS + 1);
}
