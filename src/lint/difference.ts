// The text that confirms a guess at what an author meant.
import { modeOfUse } from "../backtracking/uses.js";
import { showString } from "../core/abbreviation.js";
import { Budget } from "../core/limits.js";
import { Language } from "../language/language.js";
import { compareTrees } from "../matches/comparison/compare.js";
import { anchoredTree } from "./anchoring.js";
import type { Subject } from "./subject.js";
import type { Use } from "./uses.js";

/** A text on which a pattern and the one that was meant differ. */
export interface Difference {
  readonly text: string;
  /** What the pattern does with the text, as words that follow "the pattern": `matches "wwwa"`. */
  readonly effect: string;
}

/** A short text that a pattern passes in a use, and another source does not. */
export function findExtraText(subject: Subject, meant: string, use: Use): string | undefined {
  const [own, other] = languagesOf(subject, meant, use);
  return subject.ask((limits) => own.minus(other).example(limits));
}

/** A text on which another source would change what some use of the pattern reads. */
export function findDifference(subject: Subject, meant: string): Difference | undefined {
  for (const { run, reads } of subject.patternUses) {
    const extra = findExtraText(subject, meant, run);
    if (extra !== undefined) return { text: extra, effect: `matches ${showString(extra)}` };
    const [own, other] = languagesOf(subject, meant, run);
    const missing = subject.ask((limits) => other.minus(own).example(limits));
    if (missing !== undefined) return { text: missing, effect: `does not match ${showString(missing)}` };
    if (reads === "test") continue;
    const [left, right] = treesOf(subject, meant, run);
    const comparison = subject.ask((limits) => compareTrees(left, right, modeOfUse(run), new Budget(limits)));
    if (comparison.relation !== "same")
      return { text: comparison.text, effect: `finds another match in ${showString(comparison.text)}` };
  }
  return undefined;
}

function treesOf(subject: Subject, meant: string, use: Use) {
  return [subject.tree, subject.read({ ...subject.pattern, source: meant })].map((tree) => anchoredTree(tree, use));
}

function languagesOf(subject: Subject, meant: string, use: Use): Language[] {
  return treesOf(subject, meant, use).map((tree) => Language.ofTree(tree, false));
}
