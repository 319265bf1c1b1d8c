import type { IntervalSet } from "../core/interval-set.js";
import type { Extent, PatternNode, PatternTree } from "../pattern/tree.js";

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
  /** What else to know where these repeats make the time polynomial, as a sentence. */
  remarkOn?(tree: PatternTree, repeats: readonly Extent[]): string | undefined;
}
