// Where Java 25, which the dialect follows, differs from the releases before it.
import { nodesOf, type PatternTree } from "../../pattern/tree.js";

/** Why an older release may run two patterns differently that Java 25 runs alike. */
export function findDeparture(before: PatternTree, after: PatternTree): string | undefined {
  return hasAsciiBoundary(before) || hasAsciiBoundary(after)
    ? "before Java 19, \\b and \\B take all letters for word characters"
    : undefined;
}

function hasAsciiBoundary({ written }: PatternTree): boolean {
  const isAscii = (code = 0) => code < 0x80;
  return nodesOf(written).some(
    (node) => node.kind === "anchor" && "word" in node.anchor && isAscii(node.anchor.word.max),
  );
}
