import { look, oneOf, sequence } from "../../pattern/build.js";
import type { PatternNode } from "../../pattern/tree.js";
import type { Marks, TextSpace } from "../text-space.js";
import { withProbe } from "./probes.js";

/** What two patterns must agree on. */
export interface Question {
  /** Whether the tags of a group count. Group 0 always must, or a part that fails would agree with one that sets no tag. */
  readonly counts: (group: number) => boolean;
  readonly marks?: Marks;
  /** What is compared in place of a pattern, which is already in the space. */
  readonly extend?: (root: PatternNode, space: TextSpace) => PatternNode;
}

/** Where the whole match is. */
export const WHOLE_MATCH: Question = { counts: (group) => group === 0 };

/** Where one tag is, even if a lookaround sets it. */
export function aboutTag(tag: number, groupCount: number): Question {
  const answer = groupCount + 1;
  return {
    counts: (group) => group === 0 || group === answer,
    marks: "one",
    extend: (root, space) => withProbe(root, tag, answer, space),
  };
}

/**
 * The same question about two parts, whatever follows them. All that a part can tell of the rest is at which places it
 * succeeds: those are before the marked characters, and at the end of the text or not.
 */
export function beforeAnyRest({ counts }: Question): Question[] {
  const rests = [
    (space: TextSpace) => space.notBeforeMark,
    (space: TextSpace) => sequence([space.notBeforeMark, look("ahead", false, oneOf(space.characters))]),
  ];
  return rests.map((rest) => ({ counts, marks: "any", extend: (root, space) => sequence([root, rest(space)]) }));
}
