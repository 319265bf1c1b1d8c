// A fix is a few edits, each of which keeps the matches and cuts the steps on the slow input of the pattern before it.

import { withinStates } from "../../core/child-budget.js";
import { PatternError, UnsupportedError } from "../../core/errors.js";
import type { Budget } from "../../core/limits.js";
import { type Dialect, dialectNamed } from "../../dialects/registry.js";
import { compareTrees } from "../../matches/comparison/compare.js";
import { MatchFinder, type Mode } from "../../matches/execution/match-finder.js";
import type { PatternTree } from "../../pattern/tree.js";
import { type BacktrackingReport, checkTree } from "../check.js";
import { Search } from "../paths/search.js";
import { textOf } from "../slow-input.js";
import { countSteps } from "../step-counter.js";
import { treeIn } from "../uses.js";
import { editsOf } from "./rewrites.js";
import { applied, type Edit, Site } from "./site.js";

/** A pattern in the dialect of the one that it mends. */
export interface Fix {
  source: string;
  flags: string;
}

type SlowReport = Exclude<BacktrackingReport, { growth: "linear" }>;

/** An edited pattern, and the edits that would each take back one of those that made it. */
interface Draft {
  readonly tree: PatternTree;
  readonly undos: readonly Edit[];
}

/** A longer fix, or one of more edits, is a new pattern and no longer a change to review. */
const MAX_EDITS = 6;
const longestFix = (source: string): number => 2 * source.length + 30;
/** How many edits are tried in all, how many of those are followed by others, and the states that one proof may use. */
const MAX_TRIES = 600;
const MAX_FOLLOWED = 12;
const MAX_PROOF_STATES = 25_000;
/** The size of the slow input on which edits are judged. */
const SIZE = 32;
/** The share of the steps that is left by an edit which ends a cause of growth, and by one which ends one of several. */
const CURED = 0.35;
const EASED = 0.8;

/**
 * A linear pattern with the same matches and groups in that mode, if the tree's is slow and one is found. `report` is the
 * tree's own, for a caller that has it already.
 */
export function fixTree(
  tree: PatternTree,
  mode: Mode,
  budget: Budget,
  report = checkTree(tree, budget),
): Fix | undefined {
  const fixed =
    report.growth === "linear"
      ? undefined
      : new Mender(tree, mode, budget).mend({ tree, undos: [] }, report, MAX_EDITS);
  return fixed && { source: fixed.source, flags: fixed.flags };
}

class Mender {
  readonly #original: PatternTree;
  readonly #mode: Mode;
  readonly #budget: Budget;
  readonly #tried = new Set<string>();
  /** Texts on which an edit has changed the matches. Most wrong edits fail on one of them, with no need of a search. */
  readonly #witnesses: { readonly text: string; readonly index: number; readonly matches: string }[] = [];
  #followed = 0;

  constructor(original: PatternTree, mode: Mode, budget: Budget) {
    this.#original = original;
    this.#mode = mode;
    this.#budget = budget;
  }

  mend(draft: Draft, report: SlowReport, editsLeft: number): PatternTree | undefined {
    if (editsLeft === 0 || this.#followed++ > MAX_FOLLOWED) return undefined;
    const stillSlow: [Draft, SlowReport][] = [];
    for (const edited of this.#fasterDrafts(draft, report)) {
      const next = this.#provedReport(draft, edited);
      if (next?.growth === "linear") return this.#withoutNeedlessEdits(edited);
      if (next) stillSlow.push([edited, next]);
    }
    for (const [edited, next] of stillSlow) {
      const fixed = this.mend(edited, next, editsLeft - 1);
      if (fixed) return fixed;
    }
    return undefined;
  }

  /** The drafts, one edit on, that take fewer steps on the slow input. Those that take far fewer come first. */
  *#fasterDrafts(draft: Draft, { input, spans }: SlowReport): Generator<Draft> {
    const text = textOf(input, SIZE);
    const stepsOf = ({ tree }: Draft) =>
      this.#attempt((trial) => countSteps(new Search(treeIn(tree, "first"), tree.compiled, trial), text)) ?? Infinity;
    const before = stepsOf(draft);
    const eased: Draft[] = [];
    for (const edit of editsOf(new Site(draft.tree, spans, this.#budget))) {
      const source = applied(draft.tree.source, edit);
      this.#budget.tick(source.length);
      if (this.#tried.size >= MAX_TRIES) break;
      if (this.#tried.has(source) || source.length > longestFix(this.#original.source)) continue;
      this.#tried.add(source);
      const edited = this.#edited(draft, edit);
      if (!edited || !this.#passesWitnesses(edited.tree)) continue;
      const after = stepsOf(edited);
      if (after <= before * CURED) yield edited;
      else if (after <= before * EASED) eased.push(edited);
    }
    yield* eased;
  }

  /** A later edit may do the work of an earlier one too. */
  #withoutNeedlessEdits(draft: Draft): PatternTree {
    for (const undo of draft.undos.slice(0, -1)) {
      const undone = this.#edited({ ...draft, undos: draft.undos.filter((other) => other !== undo) }, undo);
      if (undone && this.#provedReport(draft, undone)?.growth === "linear")
        return this.#withoutNeedlessEdits({ ...undone, undos: undone.undos.slice(0, -1) });
    }
    return draft.tree;
  }

  #edited({ tree, undos }: Draft, edit: Edit): Draft | undefined {
    const { dialect, source, flags } = tree;
    const edited = this.#attempt(() => dialectNamed(dialect as Dialect).read(applied(source, edit), flags));
    if (edited?.groupCount !== tree.groupCount) return undefined;
    const shift = edit.text.length - (edit.end - edit.start);
    const kept = undos.flatMap(({ start, end, text }) => {
      if (end <= edit.start) return { start, end, text };
      return start >= edit.end ? { start: start + shift, end: end + shift, text } : [];
    });
    const undo = { start: edit.start, end: edit.end + shift, text: source.slice(edit.start, edit.end) };
    return { tree: edited, undos: [...kept, undo] };
  }

  /** The growth of an edited pattern, if its matches are proved to be those of the one before it. */
  #provedReport({ tree: before }: Draft, { tree }: Draft): BacktrackingReport | undefined {
    const comparison =
      this.#passesWitnesses(tree) && this.#attempt((trial) => compareTrees(before, tree, this.#mode, trial));
    if (!comparison) return undefined;
    if (comparison.relation === "same") return this.#attempt((trial) => checkTree(tree, trial));
    this.#witnesses.push({ ...comparison, matches: JSON.stringify(comparison.left) });
    return undefined;
  }

  #passesWitnesses(edited: PatternTree): boolean {
    const passes = (trial: Budget): boolean => {
      const finder = new MatchFinder(edited, trial);
      return this.#witnesses.every(
        ({ text, index, matches }) => JSON.stringify(finder.find(text, this.#mode, index, trial)) === matches,
      );
    };
    return this.#witnesses.length === 0 || this.#attempt(passes) === true;
  }

  /** The result of some work on a guess, unless the guess is invalid, beyond proof or too costly. */
  #attempt<Result>(work: (trial: Budget) => Result): Result | undefined {
    try {
      return withinStates(this.#budget, MAX_PROOF_STATES, work);
    } catch (error) {
      if (error instanceof PatternError || error instanceof UnsupportedError) return undefined;
      throw error;
    }
  }
}
