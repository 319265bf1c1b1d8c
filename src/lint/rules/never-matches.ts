import { spanOf } from "../../core/span.js";
import { Language } from "../../language/language.js";
import { nodesOf } from "../../pattern/tree.js";
import type { LintFinding } from "../finding.js";
import type { PatternRule } from "../rule.js";
import type { Subject } from "../subject.js";

/** There is no fix, since only the author knows what was meant. */
export const NEVER_MATCHES: PatternRule = {
  description: "No text matches the pattern, in any of the ways in which it is run.",
  advice:
    "Look for an anchor in the middle, a missing multiline flag, or a lookaround that contradicts what follows it.",
  find: findNeverMatching,
};

/** Finds that a pattern matches nothing, however it is run. */
function* findNeverMatching(subject: Subject): Generator<LintFinding> {
  const { pattern, tree, root } = subject;
  // A search from an offset may find what one from the start of the text does not.
  if (nodesOf(tree.written).some(({ kind }) => kind === "searchStart")) return;
  if (subject.attempt(() => subject.findSample(root, (text) => subject.search(text).length > 0)) !== undefined) return;
  for (const use of subject.uses) {
    const language = subject.ask(() =>
      Language.ofTree(subject.treeIn(use, tree.compile ? tree.written : tree.compiled), false),
    );
    if (!subject.ask((limits) => language.isEmpty(limits))) return;
  }
  const where = { start: " at the start of a text", whole: " as a whole text" }[String(subject.uses)] ?? "";
  const spans = [spanOf(pattern.source, 0, pattern.source.length)];
  yield { rule: "never-matches", message: `The pattern matches nothing${where}.`, spans };
}
