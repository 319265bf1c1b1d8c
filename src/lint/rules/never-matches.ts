import { spanOf } from "../../core/span.js";
import { Language } from "../../language/language.js";
import { nodesOf } from "../../pattern/tree.js";
import type { LintFinding } from "../finding.js";
import type { Subject } from "../subject.js";

/** Finds that a pattern matches nothing, however it is run. */
export function* findNeverMatching(subject: Subject): Generator<LintFinding> {
  const { pattern, tree } = subject;
  // A search from an offset may find what one from the start of the text does not.
  if (nodesOf(tree.written).some(({ kind }) => kind === "searchStart")) return;
  const root = { node: tree.written, parent: undefined, index: 0, isInLook: false };
  if (subject.attempt(() => subject.findSample(root, (text) => subject.search(text).length > 0)) !== undefined) return;
  for (const use of subject.uses) {
    const language = subject.ask(() => Language.ofTree(subject.treeIn(use, tree.compiled), false));
    if (!subject.ask((limits) => language.isEmpty(limits))) return;
  }
  const where = { start: " at the start of a text", whole: " as a whole text" }[String(subject.uses)] ?? "";
  const spans = [spanOf(pattern.source, 0, pattern.source.length)];
  yield { rule: "never-matches", message: `The pattern matches nothing${where}.`, spans };
}
