import { remember } from "../../../core/remember.js";
import type { Expr } from "../../rewriting/expr.js";
import type { Rewriter } from "../../rewriting/rewriter.js";
import { type Automaton, allWords, automatonOf, product, read } from "../automata/automaton.js";
import type { Problem } from "../problem.js";
import type { Move } from "./system.js";

/** For each unknown, the state from which its automaton must accept it. */
export type States = readonly number[];

/** An automaton without a word. */
const NO_WORDS: Automaton = { edges: [[]], accepting: [false] };

/**
 * Follows the memberships of single unknowns through moves. Where x is y·x', the automaton of x goes on from any state
 * that some word of y's language leads to. That forgets which word it was, so it rules out only moves that must fail.
 */
export class Languages {
  readonly #make: Rewriter;
  readonly #automata: readonly Automaton[];
  readonly #targets = new Map<string, readonly number[]>();

  constructor({ make, store, memberships }: Problem, unknowns: readonly Expr[]) {
    const languages = new Map(memberships.map(({ word, language }) => [word.length === 1 && word[0], language]));
    this.#make = make;
    this.#automata = unknowns.map((unknown) => {
      const language = languages.get(unknown);
      return language === undefined ? allWords(store) : (automatonOf(store, language) ?? NO_WORDS);
    });
  }

  /** The states before any move. */
  get first(): States {
    return this.#automata.map(() => 0);
  }

  /** The states that there can be after a move. */
  after(states: States, { unknown, prefix, goesOn }: Move): States[] {
    const automaton = this.#automata[~unknown];
    let reached = [states[~unknown]];
    for (const symbol of prefix) {
      reached = [...new Set(reached.flatMap((from) => this.#targetsOf(unknown, from, symbol, states)))];
    }
    if (!goesOn) reached = reached.some((state) => automaton.accepting[state]) ? [0] : [];
    this.#make.store.budget.tick(reached.length * (states.length >> 2));
    return reached.map((state) => (state === states[~unknown] ? states : states.with(~unknown, state)));
  }

  #targetsOf(unknown: number, from: number, symbol: number, states: States): readonly number[] {
    const [make, automaton] = [this.#make, this.#automata[~unknown]];
    if (symbol >= 0) return read(make, automaton, from, [symbol]).map(({ to }) => to);
    make.store.budget.tick(8);
    return remember(this.#targets, `${unknown} ${from} ${symbol} ${states[~symbol]}`, () => {
      const { ends } = product(make, this.#automata[~symbol], automaton, from, states[~symbol]);
      return [...new Set(ends)].filter((end) => end >= 0);
    });
  }
}
