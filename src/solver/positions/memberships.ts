import { transitionsOf } from "../../engine/derivatives/transitions.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import type { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import { atomOf, type Expr } from "../rewriting/expr.js";
import type { Rewriter } from "../rewriting/rewriter.js";
import { codeIn } from "./characters.js";

/** The language in which a membership or its negation puts the string. The regex must have no variable. */
export function languageOf(store: TermStore, literal: Expr): Term {
  const language = atomOf(literal).operands[1].language as Term;
  return literal.operator === "not" ? store.complement(language) : language;
}

/** A subset of each of the sets, such that every word that takes a character from each in turn is in the language. */
export function narrowToLanguage(store: TermStore, language: Term, sets: readonly CharSet[]): CharSet[] | undefined {
  // A depth-first search, which remembers the states that lead nowhere from each position.
  const failed = new Set<number>();
  const path = [{ state: language, tried: 0, set: store.sets.empty }];
  try {
    for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
      const left = sets.length - (path.length - 1);
      if (left === 0 && top.state.nullable) return path.slice(1).map(({ set }) => set);
      store.budget.tick(4);
      const transition =
        left === 0 || top.state.minLength > left ? undefined : transitionsOf(store, top.state).at(top.tried++);
      if (transition === undefined) {
        failed.add(top.state.id * (sets.length + 1) + left);
        store.budget.addStates();
        path.pop();
        continue;
      }
      const set = store.sets.intersect(transition.set, sets[path.length - 1]);
      if (set === store.sets.empty || failed.has(transition.target.id * (sets.length + 1) + left - 1)) continue;
      path.push({ state: transition.target, tried: 0, set });
    }
    return undefined;
  } finally {
    store.budget.states -= failed.size;
  }
}

/** The runs of a language's automaton on a string, written out as lemmas one position at a time. */
export class Unfolding {
  readonly #text: Expr;
  /** For each state that a run can be in at `#position`, the formulas that say that the rest is in its language. */
  #frontier: Map<Term, readonly Expr[]>;
  #position = 0;

  /** The string is in the language wherever the premises hold. */
  constructor(text: Expr, language: Term, premises: readonly Expr[]) {
    this.#text = text;
    this.#frontier = new Map([[language, premises]]);
  }

  /** The lemmas that make the membership hold for every length up to this one. */
  *extend(make: Rewriter, length: number): Iterable<[premises: readonly Expr[], conclusion: Expr]> {
    for (; this.#position <= length; this.#position++) {
      const position = BigInt(this.#position);
      const [hasEnded, code] = [make.atMost(make.length(this.#text), position), make.code(this.#text, position)];
      const next = new Map<Term, readonly Expr[]>();
      for (const [state, premises] of this.#frontier) {
        const moves = transitionsOf(make.store, state).map(({ set, target }) => {
          if (!next.has(target)) next.set(target, [make.variable("Bool")]);
          return make.and(codeIn(make, code, set), ...(next.get(target) as Expr[]));
        });
        const goesOn = make.and(make.not(hasEnded), make.any(moves));
        yield [premises, state.nullable ? make.or(hasEnded, goesOn) : goesOn];
      }
      this.#frontier = next;
    }
  }
}
