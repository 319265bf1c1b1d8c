// A lookaround sets its groups at places that a run from left to right is not at. So one tag at a time, the question is
// put to a marked text: is the tag's last value the marked place? The answer travels as a capture that is read at the end.
import { atomic, capture, choice, EMPTY, FAIL, look, rewrite, sequence } from "../../pattern/build.js";
import { nodesOf, type PatternNode } from "../../pattern/tree.js";
import type { TextSpace } from "../text-space.js";

/** The tree, which is in a marked space, with group `answer` set at the end of a match just if `tag` is at the mark. */
export function withProbe(root: PatternNode, tag: number, answer: number, space: TextSpace): PatternNode {
  const note = answer + 1;
  // Away from the mark the note holds a character that no text has, so a backreference to it fails.
  const probe = choice([
    sequence([space.atMark, capture(note, EMPTY)]),
    sequence([look("ahead", true, space.atMark), capture(note, EMPTY, [NOT_A_CHARACTER])]),
  ]);
  const probed = rewrite(root, (node) => {
    if (node.kind === "capture" && node.index === tag >> 1)
      return sequence(tag % 2 === 0 ? [probe, node] : [node, probe]);
    return node.kind === "look" && !node.negated && nodesOf(node).includes(probe)
      ? { ...node, body: atomic(node.body) }
      : node;
  });
  const reference: PatternNode = { kind: "backreference", start: 0, end: 0, groups: [note] };
  const isAtMark: PatternNode = { kind: "conditional", start: 0, end: 0, group: note, items: [reference, FAIL] };
  return sequence([probed, choice([sequence([isAtMark, capture(answer, EMPTY)]), EMPTY])]);
}

const NOT_A_CHARACTER = 0x400000;
