// A count can keep an explosion finite and still let it hang a program. The texts that would explode without the counts
// are the candidates, and the steps that the pattern itself takes on them decide. The same goes for a count that is spelt out.

import { withinStates } from "../core/child-budget.js";
import type { Budget } from "../core/limits.js";
import { nodesOf, type PatternNode } from "../pattern/tree.js";
import { candidatesOf, capsIn, countOf, hasOnlyPlainLoops } from "./caps.js";
import type { Growth } from "./growth.js";
import { isLoop, Search } from "./paths/search.js";
import { type Piece, slowInputOf, textOf, withFailingEndings } from "./slow-input.js";
import { mostAmbiguousWord, rowOfChoices } from "./spelt-out.js";
import { countSteps } from "./step-counter.js";

/** An explosion counts if it takes so many steps on a text that is shorter than this. */
const MANY_STEPS = 1e6;
const SHORT_TEXT = 1000;
/** Above this degree, a polynomial is itself an explosion on short texts. */
const STEEP_DEGREE = 5;
/** The sizes that are tried, beside the largest. A count may also turn long texts away. */
const SIZES = [12, 20, 24, 32, 48, 160];

/** Looks for explosions that only counts keep from being exponential. */
export class CappedExplosions {
  readonly #search: Search;
  readonly #counted: PatternNode;
  readonly #budget: Budget;
  readonly #caps: ReadonlySet<PatternNode>;

  /** `search` gives the candidates. `counted` is the tree whose steps are counted, with all its backreferences. */
  constructor(search: Search, counted: PatternNode, budget: Budget) {
    this.#search = search;
    this.#counted = counted;
    this.#budget = budget;
    this.#caps = capsIn(search.root);
  }

  /** One that outdoes whatever else the pattern does. It spares working out the degree of `(a+){1,1000}$`. */
  steepest(): Growth | undefined {
    const chainsLoops = (cap: PatternNode) => countOf(cap) > STEEP_DEGREE && nodesOf(cap).some(isLoop);
    return [...this.#caps].some(chainsLoops) && hasOnlyPlainLoops(this.#search, this.#budget)
      ? this.beyond(STEEP_DEGREE)
      : undefined;
  }

  /** One that takes more steps than a growth of this degree explains. */
  beyond(degree: number): Growth | undefined {
    return this.#countedBeyond(degree) ?? this.#speltOutBeyond(degree);
  }

  #countedBeyond(degree: number): Growth | undefined {
    if (this.#caps.size === 0) return undefined;
    // An exact count may be slowest on a text that is a little too short for it.
    const exactSizes = [...this.#caps].flatMap((cap) =>
      cap.kind === "repeat" && cap.min > 1 ? [cap.min - 1, cap.min] : [],
    );
    for (const candidate of candidatesOf(this.#search, this.#caps, this.#budget))
      if (this.#explodes(candidate.pieces, [...SIZES, ...exactSizes], degree)) return candidate;
    return undefined;
  }

  #speltOutBeyond(degree: number): Growth | undefined {
    const row = rowOfChoices(this.#search.root);
    const word = row && mostAmbiguousWord(this.#search, SHORT_TEXT);
    if (!row || !word) return undefined;
    const pieces = withFailingEndings(word.pieces).find((each) =>
      this.#explodes(each, [word.size, word.size - 1], degree),
    );
    return pieces && { degree: Infinity, pieces, repeats: [row] };
  }

  /** Whether a short text of the family, of one of these sizes or the largest, takes too many steps for the degree. */
  #explodes(pieces: readonly Piece[], sizes: readonly number[], degree: number): boolean {
    const input = slowInputOf(pieces);
    const fixedLength = textOf(input, 0).length;
    const largest = Math.floor((SHORT_TEXT - 1 - fixedLength) / (textOf(input, 1).length - fixedLength));
    return [...new Set([...sizes, largest])].some((size) => {
      const text = size > 0 && size <= largest && textOf(input, size);
      return text && this.#stepsOn(text) > Math.max(MANY_STEPS, text.length ** (Math.min(degree, STEEP_DEGREE) + 1));
    });
  }

  /** The states of one count are free again after it. One that needs more than are left is done again, to throw. */
  #stepsOn(text: string): number {
    const count = (budget: Budget) => countSteps(new Search(this.#search.tree, this.#counted, budget), text);
    return withinStates(this.#budget, Infinity, count) ?? count(this.#budget);
  }
}
