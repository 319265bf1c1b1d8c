import { Budget } from "../core/limits.js";
import { type Requirement, type Run, requirementsOf } from "../engine/matching/requirements.js";
import type { TermStore } from "../engine/terms/store.js";
import type { Term } from "../engine/terms/term.js";
import { formulaOfOperand, type Operand } from "./query.js";
import { matcherOf } from "./references/formula.js";

/** The kept matchers may hold this many states between them. Any more are made anew for each text. */
const MAX_KEPT_STATES = 400_000;
/** What a matcher's empty tables are worth, in states. */
const STATES_PER_MATCHER = 100;

/**
 * Finds the first rule of a list that matches a text, without asking them all. A rule is filed under a piece of text
 * that each of its strings holds, and only rules whose piece is there, or that have none, are asked.
 */
export class RuleIndex {
  readonly #rules: Operand[] = [];
  readonly #byPiece = new Map<string, number[]>();
  readonly #pieceLengths = new Set<number>();
  readonly #unfiled: number[] = [];
  /** `base` is the states that a matcher takes before it has cached any. */
  readonly #matchers = new Map<number, { readonly matcher: ReturnType<typeof matcherOf>; readonly base: number }>();
  #keptStates = 0;

  /** Appends a rule. Each of its strings holds one of the `pieces`, unless there are none. */
  add(rule: Operand, pieces: readonly string[]): void {
    const index = this.#rules.push(rule) - 1;
    if (pieces.length === 0) this.#unfiled.push(index);
    for (const piece of pieces) {
      this.#pieceLengths.add(piece.length);
      if (!this.#byPiece.get(piece)?.push(index)) this.#byPiece.set(piece, [index]);
    }
  }

  /** Pieces to file a rule under: of those that it offers, the ones that the fewest rules share, and then the rarest. */
  choosePieces(store: TermStore, term: Term): readonly string[] {
    const load = (pieces: readonly string[]): number =>
      pieces.reduce((total, piece) => total + (this.#byPiece.get(piece)?.length ?? 0), 0);
    const choices = requirementsOf(store, term)
      .map(piecesOf)
      .filter((pieces) => !pieces.includes(""));
    return choices.sort((a, b) => load(a) - load(b))[0] ?? [];
  }

  /** The index of the first rule that matches. */
  firstMatch(text: string, budget: Budget): number | undefined {
    const folded = foldAscii(text);
    const buckets = new Set<readonly number[] | undefined>([this.#unfiled]);
    for (const length of this.#pieceLengths) {
      for (let at = 0; at + length <= folded.length; at++) {
        budget.tick();
        buckets.add(this.#byPiece.get(folded.slice(at, at + length)));
      }
    }
    const candidates = [...buckets].flatMap((bucket) => bucket ?? []).sort((a, b) => a - b);
    return candidates.find((index) => this.#matches(index, text, budget));
  }

  #matches(index: number, text: string, budget: Budget): boolean {
    budget.tick(text.length + 1);
    let kept = this.#matchers.get(index);
    if (kept === undefined) {
      const own = new Budget(budget.remainder);
      kept = { matcher: matcherOf(formulaOfOperand(this.#rules[index]), own), base: own.states + STATES_PER_MATCHER };
    } else {
      this.#matchers.delete(index);
      this.#keptStates -= kept.base + kept.matcher.cachedStates;
    }
    const matches = kept.matcher.matches(text, budget.remainder);
    const states = kept.base + kept.matcher.cachedStates;
    if (this.#keptStates + states <= MAX_KEPT_STATES) {
      this.#matchers.set(index, kept);
      this.#keptStates += states;
    }
    return matches;
  }
}

function foldAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
}

function piecesOf({ runs }: Requirement): string[] {
  return runs.map(longestPieceOf);
}

/** The longest stretch of a run that has only one spelling, but for the case of ASCII letters. */
function longestPieceOf(run: Run): string {
  let longest = "";
  let piece = "";
  for (const { intervals } of run) {
    const spellings = intervals.size > 2 ? [] : [...new Set(foldAscii(String.fromCharCode(...intervals)))];
    piece = spellings.length === 1 ? piece + spellings[0] : "";
    if (piece.length > longest.length) longest = piece;
  }
  return longest;
}
