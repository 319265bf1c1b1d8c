// A procedural node is defined by what the matcher does when it comes to it, and no automaton has it. The matcher that
// carries captures runs it. Other questions get bounds, or a refusal that names it.
import { UnsupportedError } from "../core/errors.js";
import { spanOf } from "../core/span.js";
import { type NodeOf, nodesOf, type PatternNode } from "./tree.js";

const REFUSALS = {
  call: {
    kind: "Recursion",
    reason: "this call of a group is recursive, or reads a group that it sets, so it cannot be expanded",
    advice: "Write the group's pattern in place of the call, as many levels deep as the texts need.",
  },
  inCall: {
    kind: "RecursionCondition",
    reason: "this condition tests whether the match is inside a call",
    advice: "Write the called group apart from the one that is matched directly.",
  },
  lookConditional: {
    kind: "LookaroundCondition",
    reason: "this conditional tests a lookaround",
    advice: "Write (?(?=x)a|b) as (?:(?=x)a|(?!x)b).",
  },
  balance: {
    kind: "BalancingGroup",
    reason: "this balancing group counts captures, which is not regular",
    advice: "Write out the nesting as many levels deep as the texts need.",
  },
  verb: {
    kind: "BacktrackingVerb",
    reason: "this verb changes which paths and places the matcher tries",
    advice: "Use an atomic group or a lookahead in its place.",
  },
  keep: {
    kind: "MatchStartReset",
    reason: "\\K moves the start of the match, which only the matcher follows",
    advice: "Use a lookbehind, or capture the part after \\K in a group.",
  },
  searchStart: {
    kind: "SearchStart",
    reason: "\\G depends on where the search started, which only the matcher follows",
    advice: "Use \\A if the search always starts at the start of the text.",
  },
} as const;

/** A node that only the matcher runs. */
export type ProceduralNode = NodeOf<keyof typeof REFUSALS>;

/** Whether a node is one. */
export function isProcedural(node: PatternNode): node is ProceduralNode {
  return Object.hasOwn(REFUSALS, node.kind);
}

/** Those in a tree, in the order in which they are written. */
export function proceduralNodesOf(root: PatternNode): ProceduralNode[] {
  return nodesOf(root, ({ kind }) => kind !== "chars").filter(isProcedural);
}

/** Whether it still has a regular meaning where one asks only whether a search from the text's start finds a match. */
export function keepsStringsRegular({ kind }: ProceduralNode): boolean {
  return kind === "keep" || kind === "searchStart";
}

/** The error for a question that cannot take the node. */
export function proceduralRefusal(node: ProceduralNode, source: string): UnsupportedError {
  return new UnsupportedError({ ...REFUSALS[node.kind], source, span: spanOf(source, node.start, node.end) });
}
