// Tells whether a program could notice an edit of its pattern. A run on a few texts costs about a thousandth of a proof, and
// rejects most edits, so it comes first.
import { withinStates } from "../../core/child-budget.js";
import { PatternError, UnsupportedError } from "../../core/errors.js";
import type { Budget } from "../../core/limits.js";
import { compareTrees } from "../../matches/comparison/compare.js";
import { MatchFinder } from "../../matches/execution/match-finder.js";
import { readersIn } from "../../pattern/backreferences/flow.js";
import { look, oneOf, repeat, rewrite, sequence } from "../../pattern/build.js";
import { proceduralNodesOf } from "../../pattern/procedural.js";
import type { PatternTree } from "../../pattern/tree.js";
import { alphabetOf } from "../paths/search.js";
import { modeOfUse, type PatternUse, treeIn } from "../uses.js";

/** The states that one proof, or any other work on a guess, may use. */
const MAX_PROOF_STATES = 25_000;

/** A text, and where the search in it starts. */
export interface Probe {
  readonly text: string;
  readonly index: number;
}

/** The result of some work on a guess, unless the guess is invalid, beyond proof or too costly. */
export function tryGuess<Result>(budget: Budget, work: (trial: Budget) => Result): Result | undefined {
  try {
    return withinStates(budget, MAX_PROOF_STATES, work);
  } catch (error) {
    if (error instanceof PatternError || error instanceof UnsupportedError) return undefined;
    throw error;
  }
}

/** Compares edits of a pattern with it, in all its uses. */
export class Judge {
  readonly #original: PatternTree;
  readonly #uses: readonly PatternUse[];
  readonly #budget: Budget;
  /** With what the original gives on each, once that is known. The last to reject an edit comes first. */
  readonly #probes: { readonly probe: Probe; expected?: string }[];
  #observeOriginal: ((probe: Probe, budget: Budget) => string) | undefined = undefined;

  constructor(original: PatternTree, uses: readonly PatternUse[], texts: Iterable<string>, budget: Budget) {
    this.#original = original;
    // Where a match ends decides where the next test starts.
    const movesOn = ({ run }: PatternUse) => run === "all" || run === "sticky" || original.sticky;
    this.#uses = uses.map((use) => (use.reads === "test" && movesOn(use) ? { ...use, reads: "span" } : use));
    this.#probes = Array.from(new Set(texts), (text) => ({ probe: { text, index: 0 } }));
    this.#budget = budget;
  }

  /** Whether the program reads the groups, so that an edit must keep their number. */
  get readsGroups(): boolean {
    return this.#uses.some(({ reads }) => reads === "groups");
  }

  /** Whether an edit gives what the original does on the texts at hand. */
  passesProbes(edited: PatternTree): boolean {
    const passes = (trial: Budget): boolean => {
      const observe = this.#observer(edited, trial);
      const failed = this.#probes.findIndex((each) => {
        this.#observeOriginal ??= this.#observer(this.#original, trial);
        each.expected ??= this.#observeOriginal(each.probe, trial);
        return observe(each.probe, trial) !== each.expected;
      });
      if (failed > 0) this.#probes.unshift(...this.#probes.splice(failed, 1));
      return failed < 0;
    };
    return tryGuess(this.#budget, passes) === true;
  }

  /** Keeps a text on which an edit has differed. Other wrong edits often fail on it too. */
  addProbe(probe: Probe): void {
    this.#probes.unshift({ probe });
  }

  /** A proof that no use can tell two trees apart, or a text on which one does, or `undefined` if it is not known. */
  compare(left: PatternTree, right: PatternTree): "same" | Probe | undefined {
    for (const use of this.#uses) {
      const [before, after] = [left, right].map((tree) => asRead(tree, use));
      const comparison = tryGuess(this.#budget, (trial) => compareTrees(before, after, modeOfUse(use.run), trial));
      if (comparison?.relation !== "same") return comparison;
    }
    return "same";
  }

  #observer(tree: PatternTree, firstBudget: Budget): (probe: Probe, budget: Budget) => string {
    const finders = this.#uses.map(({ run }) => new MatchFinder(treeIn(tree, run), firstBudget));
    return ({ text, index }, budget) =>
      JSON.stringify(
        this.#uses.map((use, i) => {
          const matches = finders[i].find(text, modeOfUse(use.run), use.run === "sticky" ? index : 0, budget);
          return use.reads === "groups"
            ? matches
            : use.reads === "span"
              ? matches.map(([whole]) => whole)
              : matches.length;
        }),
      );
  }
}

/** A tree whose matches and groups show just what the use reads. That of a test has an empty match, or none. */
function asRead(written: PatternTree, { run, reads }: PatternUse): PatternTree {
  const tree = treeIn(written, run);
  if (reads === "groups" || readersIn(tree.compiled).size > 0 || proceduralNodesOf(tree.compiled).length > 0)
    return tree;
  const root = rewrite(tree.compiled, (node) => (node.kind === "capture" ? node.body : node));
  if (reads === "span") return { ...tree, groupCount: 0, compiled: root };
  const search = tree.sticky ? root : sequence([repeat(oneOf(alphabetOf(tree)), 0, Infinity), root]);
  return { ...tree, groupCount: 0, sticky: true, compiled: look("ahead", false, search) };
}
