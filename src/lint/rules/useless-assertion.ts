import { showPattern } from "../../core/abbreviation.js";
import { spanOf } from "../../core/span.js";
import { EMPTY } from "../../pattern/build.js";
import { placesOf } from "../../pattern/places.js";
import { nodesOf, type PatternNode } from "../../pattern/tree.js";
import type { LintFinding } from "../finding.js";
import type { Subject } from "../subject.js";

/** Text that what follows could continue, as `0` would `\1`. An empty group then keeps the two apart. */
const OPEN_ENDED = /(?:\\[\dxuckpP]\w*|\{[\d,]*)$/;

/**
 * Finds the anchors and lookarounds that can each be removed alone. Those inside such a one are not told of. Nor is one
 * that keeps the pattern fast, as `\b` does in `\b\w+\(`.
 */
export function* findUselessAssertions(subject: Subject): Generator<LintFinding> {
  const { written, source } = subject.tree;
  let uselessUpTo = 0;
  for (const place of placesOf(written)) {
    const { node, parent } = place;
    if (node.start < uselessUpTo || !isRemovable(node) || subject.isSeenToMatter(place, EMPTY)) continue;
    const { start, end } = parent?.node.kind === "repeat" ? parent.node : node;
    const isGlued = end < source.length && OPEN_ENDED.test(source.slice(Math.max(0, start - 20), start));
    const fix = subject.fixOf(subject.edited(start, end, isGlued ? "(?:)" : ""));
    if (fix === undefined) continue;
    uselessUpTo = node.end;
    const name = showPattern(source.slice(node.start, node.end), 60);
    const message = `The assertion ${name} can be removed with no change to any match.`;
    yield { rule: "useless-assertion", message, spans: [spanOf(source, node.start, node.end)], fix };
  }
}

/** Without a lookaround that holds a group, every match would have a group less. */
function isRemovable(node: PatternNode): boolean {
  return node.kind === "anchor" || (node.kind === "look" && !nodesOf(node).some(({ kind }) => kind === "capture"));
}
