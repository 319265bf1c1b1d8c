import type { IntervalSet } from "../core/interval-set.js";
import type { Extent, NodeOf, PatternNode, PatternTree } from "../pattern/tree.js";

/** What a backtracking engine really does on a slow input, beyond trying one path after another. */
export interface EngineFacts {
  /** Present if it gives up once it has taken too many steps from one starting place. */
  readonly stepLimit?: {
    readonly steps: number;
    /** What a program then sees, as a clause. */
    readonly outcome: string;
    /** The repeats of the compiled tree whose steps it does not count. */
    uncounted(tree: PatternTree): ReadonlySet<PatternNode>;
  };
  /** A character, in any of its cases, that it looks for first. It turns away at once a text that lacks it. */
  requiredCharacter?(tree: PatternTree): IntervalSet | undefined;
  /** Whether it makes that check even on a long text. */
  checksLongTexts?(tree: PatternTree): boolean;
  /** The tree whose steps it takes for a written tree of the pattern, where that is not the compiled one. Matches may differ. */
  searched?(tree: PatternTree, written: PatternNode): PatternNode;
  /** The written loops that remember where an iteration has failed. Such a tree has its `ownMatcher`. */
  memoizedLoops?(tree: PatternTree): ReadonlySet<PatternNode>;
  /** The written loops in which each iteration takes room on the call stack. Such a tree has its `ownMatcher`. */
  recursiveLoops?(tree: PatternTree): readonly NodeOf<"repeat">[];
  /** What a program can ask of the engine to be safe from any slow input, as a sentence. */
  safeguard?(tree: PatternTree): string;
  /** What else to know where these repeats make the time polynomial, as a sentence. */
  remarkOn?(tree: PatternTree, repeats: readonly Extent[]): string | undefined;
}
