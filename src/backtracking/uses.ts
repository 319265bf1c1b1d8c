import { type Dialect, dialectNamed } from "../dialects/registry.js";
import type { Mode } from "../matches/execution/match-finder.js";
import { sequence } from "../pattern/build.js";
import type { OwnSearch } from "../pattern/own-matcher.js";
import type { PatternNode, PatternTree } from "../pattern/tree.js";

/** How a program runs a pattern: in a mode, or as Python's `match` and `fullmatch` do, from the `start` or on the `whole` text. */
export type Use = Mode | "start" | "whole";

/** A use, and the most that the program reads of its result. A `test` reads only whether there is a match. */
export interface PatternUse {
  readonly run: Use;
  readonly reads: "test" | "span" | "groups";
}

const TEXT_END: PatternNode = { kind: "anchor", start: 0, end: 0, anchor: { type: "textEnd" } };

/** The tree that runs in a use. It is `global` only if every match is looked for, whatever its flags say. */
export function treeIn(tree: PatternTree, use: Use): PatternTree {
  return {
    ...tree,
    global: use === "all",
    sticky: tree.sticky || (use !== "first" && use !== "all"),
    compiled: use === "whole" ? sequence([tree.compiled, TEXT_END]) : tree.compiled,
  };
}

/** The tree whose steps the engine takes for the written tree, or for an edit of that. */
export function searchedTree(tree: PatternTree, written: PatternNode = tree.written): PatternTree {
  const compiled = dialectNamed(tree.dialect as Dialect).engine?.searched?.(tree, written);
  return compiled ? { ...tree, compiled } : tree;
}

/** How the engine's own matcher is run in a use. */
export function ownSearchOf(use: Use): OwnSearch {
  return { index: 0, all: use === "all", sticky: use === "sticky" || use === "start", whole: use === "whole" };
}

/** The mode in which the tree of a use gives its matches. */
export function modeOfUse(use: Use): Mode {
  return use === "start" || use === "whole" ? "first" : use;
}
