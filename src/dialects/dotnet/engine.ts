import { choice, look, sequence } from "../../pattern/build.js";
import { nodesOf, type PatternNode } from "../../pattern/tree.js";
import type { EngineFacts } from "../engine.js";
import { compiledTreeOf } from "./compiled-tree.js";

/** The kinds of node that `RegexOptions.NonBacktracking` rejects. */
const NEEDS_BACKTRACKING = ["atomic", "backreference", "balance", "conditional", "look", "searchStart"];

/** What .NET does on a slow input. It also makes a loop atomic where nothing could come of giving back, which changes no degree. */
export const DOTNET_ENGINE: EngineFacts = {
  searched: ({ source }, written) => withoutStartsInRun(compiledTreeOf(written, source)),
  safeguard: ({ written }) =>
    nodesOf(written).some(({ kind }) => NEEDS_BACKTRACKING.includes(kind))
      ? "With a time-out, .NET throws a RegexMatchTimeoutException instead."
      : "With a time-out, .NET throws a RegexMatchTimeoutException instead, and RegexOptions.NonBacktracking makes a search linear.",
};

/** After a pattern that starts with an unbounded loop over a class has failed, the search goes on where that loop ended. */
function withoutStartsInRun(root: PatternNode): PatternNode {
  let [first, isInSequence] = [root, false];
  while (first.kind === "atomic" || (first.kind === "sequence" && first.items.length > 0)) {
    isInSequence ||= first.kind === "sequence";
    first = first.kind === "atomic" ? first.body : first.items[0];
  }
  if (!isInSequence || first.kind !== "repeat" || first.max < Infinity || first.body.kind !== "chars") return root;
  const afterRun = sequence([look("behind", false, first.body), look("ahead", true, first.body)]);
  return sequence([choice([look("behind", true, first.body), afterRun]), root]);
}
