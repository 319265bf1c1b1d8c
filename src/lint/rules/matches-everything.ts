import { showString } from "../../core/abbreviation.js";
import { spanOf } from "../../core/span.js";
import { Language } from "../../language/language.js";
import { PathFacts } from "../../pattern/path-facts.js";
import { nodesOf, type PatternNode } from "../../pattern/tree.js";
import { anchoredTree } from "../anchoring.js";
import type { LintFinding } from "../finding.js";
import type { PatternRule } from "../rule.js";
import type { Subject } from "../subject.js";

/** There is no fix: an anchor may be missing, or `*` may be meant as `+`. */
export const MATCHES_EVERYTHING: PatternRule = {
  description: "The pattern is used only as a test, and every string passes it, so the test decides nothing.",
  advice: "Look for a missing anchor, a `*` that should be `+`, or an empty alternative.",
  guessesIntent: true,
  find,
};

/** Texts that few tests are meant to pass. */
const UNLIKELY_TEXTS = ["?", "x", "0", " "];
const PRINTABLE = Array.from({ length: 95 }, (_, at) => at + 32);

function* find(subject: Subject): Generator<LintFinding> {
  const { source, runs = [], escape: escaping, isTakenAsTest } = subject.pattern;
  const { tree } = subject;
  const isTest = runs.length > 0 ? runs.every(({ reads, from }) => reads === "test" && !from) : isTakenAsTest;
  if (!isTest || escaping?.piece === "seen" || new PathFacts().consumes(tree.written)) return;
  if (!nodesOf(tree.written).some(namesCharacters)) return;
  if (UNLIKELY_TEXTS.some((text) => subject.search(text).length === 0)) return;
  const uses = runs.length > 0 ? new Set(runs.map(({ use }) => use)) : subject.uses;
  for (const use of uses)
    if (!subject.ask((limits) => Language.ofTree(anchoredTree(tree, use), false).isUniversal(limits))) return;
  const hasEmptyMatch = (text: string) => subject.search(text).some(([whole]) => whole?.[0] === whole?.[1]);
  const example = UNLIKELY_TEXTS.find(hasEmptyMatch);
  const reason = example === undefined ? "" : `: in ${showString(example)}, it matches the empty string`;
  yield {
    rule: "matches-everything",
    message: `Every string passes this test${reason}.`,
    spans: [spanOf(source, 0, source.length)],
    example: example ?? UNLIKELY_TEXTS[0],
  };
}

/** A pattern that names no character, such as `.*` or `(?:)`, is meant to pass everything. */
function namesCharacters(node: PatternNode): boolean {
  return node.kind === "chars" && !PRINTABLE.every((code) => node.set.has(code));
}
