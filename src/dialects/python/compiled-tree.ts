// Where CPython runs a pattern otherwise than the plain reading of its tree would.
import { CODE_POINTS } from "../../core/characters.js";
import { fold } from "../../core/fold.js";
import { atomic, oneOf, repeat, rewrite, sequence } from "../../pattern/build.js";
import { childrenOf, type NodeOf, nodesOf, type PatternNode } from "../../pattern/tree.js";
import { Scanner } from "../reading/scanner.js";
import { SetCache } from "../reading/set-cache.js";
import { factored, itemsOf } from "./alternation.js";
import { CharacterReader } from "./characters.js";
import { REASONS, refusal } from "./errors.js";
import { type PythonFlags, withFlags } from "./flags.js";
import type { Syntax } from "./parser.js";

const ANY_CHARACTER = /* @__PURE__ */ oneOf(CODE_POINTS);

/** Whether a part has groups, and whether one of them stands in a loop. */
type Captures = "none" | "once" | "looped";

/** The tree that CPython runs. Throws an `UnsupportedError` where no tree says what it does. */
export function compiledTreeOf({ root, groups, mode }: Syntax, source: string): PatternNode {
  refuseOpenConditions(root, source);
  if (groups.widthOf(root)[0] > 0) refuseScopedAsciiAtStart(root, mode, mode, source);
  const sets = new SetCache();
  const captures = new Map<PatternNode, Captures>();
  return rewrite(root, (node, written) => {
    switch (node.kind) {
      case "choice":
        return factored(node, source, sets);
      case "repeat":
        // A possessive repeat never goes back into an iteration, even to reach its least count: `(?:a|ab){2}+` fails on `aba`.
        return node.greed === "possessive" && node.body.kind !== "chars" ? { ...node, body: atomic(node.body) } : node;
      case "look":
        return showsDirection(node, captures)
          ? runForwards(node, groups.widthOf((written as NodeOf<"look">).body)[0])
          : node;
      default:
        return node;
    }
  });
}

/**
 * Python runs a lookbehind forwards. Each part of one has a fixed place and reads no group of another, so that shows only
 * in which iteration of a loop is the last to set a group.
 */
function showsDirection({ body, direction, negated }: NodeOf<"look">, known: Map<PatternNode, Captures>): boolean {
  const combine = (node: PatternNode, parts: Captures[]): Captures => {
    if (parts.includes("looped")) return "looped";
    if (node.kind !== "capture" && !parts.includes("once")) return "none";
    return node.kind === "repeat" && node.max > 1 ? "looped" : "once";
  };
  return direction === "behind" && !negated && fold(body, childrenOf, combine, known) === "looped";
}

function runForwards(node: NodeOf<"look">, width: number): PatternNode {
  const ahead = { ...node, direction: "ahead" } as const;
  return { ...node, body: sequence([ahead, repeat(ANY_CHARACTER, width, width)]) };
}

/** While a group is open, CPython has its new start beside an old end, which backtracking does not always take back. */
function refuseOpenConditions(root: PatternNode, source: string): void {
  const ends = new Map<number, number>();
  for (const node of nodesOf(root)) {
    if (node.kind === "capture") ends.set(node.index, node.end);
    if (node.kind === "conditional" && node.start < (ends.get(node.group) ?? 0)) {
      throw refusal("ConditionalInsideGroup", source, node);
    }
  }
}

/**
 * A search skips to the characters of a class that starts the pattern, and reads its `\d`, `\s` and `\w` under the flags of
 * the whole pattern. So `re.search` misses the `é` that `re.match` finds with `(?a:\W)`, and no one tree stands for both.
 */
function refuseScopedAsciiAtStart(node: PatternNode, mode: PythonFlags, global: PythonFlags, source: string): void {
  const check = (first: PatternNode | undefined, inner = mode) =>
    first && refuseScopedAsciiAtStart(first, inner, global, source);
  if (node.kind === "group") check(node.body, withFlags(mode, node.flags));
  else if (node.kind === "capture") check(node.body);
  else if (node.kind === "sequence") check(itemsOf(node)[0]);
  else if (mode.ascii === global.ascii) return;
  else if (node.kind === "choice") for (const item of node.items) check(item);
  else if (node.kind === "chars" && node.notation?.form !== "literal") {
    const setUnder = (ascii: boolean) => {
      const reader = new CharacterReader(new Scanner(source.slice(node.start, node.end), REASONS));
      return (reader.read({ ...mode, ascii, ignoreCase: false }) as NodeOf<"chars">).set;
    };
    if (!setUnder(mode.ascii).isSubsetOf(setUnder(global.ascii))) throw refusal("ScopedAsciiAtStart", source, node);
  }
}
