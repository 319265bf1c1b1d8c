import { remember } from "../../../core/remember.js";
import type { CharSet } from "../../../engine/terms/char-set.js";
import type { Expr } from "../../rewriting/expr.js";
import type { Rewriter } from "../../rewriting/rewriter.js";
import {
  type Arrival,
  type Automaton,
  addGains,
  allWords,
  type Gain,
  hasGains,
  narrowToShortestPath,
  product,
  read,
  type Tracking,
  trim,
} from "../automata/automaton.js";
import { alphabetOf, type Effect, effectsOn, preimage } from "../automata/images.js";
import { isReplacement, transducerOf } from "../automata/transducer.js";
import { type Word, wordOf } from "../problem.js";
import { constantsFrom } from "../words.js";

const FEW_STATES = 64;

/** That a word, from a place on, leads an automaton from a state to acceptance; and then the other goals. */
export interface Goal {
  readonly word: Word;
  readonly at: number;
  readonly automaton: Automaton;
  readonly from: number;
  readonly next: Goal | undefined;
}

/** One case of the search. It holds if the goals do, and each unknown has a path that brings the counters right. */
export interface Branch {
  readonly goals: Goal | undefined;
  /** The language of each variable, and of each function that is not looked into. Any other may be any string. */
  readonly languages: ReadonlyMap<Expr, Automaton>;
  /** What constants have added to the counters. */
  readonly gain: Gain;
  /** What each counter must come to. */
  readonly totals: ReadonlyMap<Expr, Expr>;
  readonly facts: readonly Expr[];
  /** The characters that have been told apart from the others of their class. */
  readonly singled: readonly CharSet[];
  /** Each `str.to_int` whose operand's kind is chosen: how many significant digits it has, if it is a numeral. */
  readonly numerals: ReadonlyMap<Expr, Expr | undefined>;
}

/** The branch that holds of anything. */
export const ROOT: Branch = {
  goals: undefined,
  languages: /* @__PURE__ */ new Map(),
  gain: undefined,
  totals: /* @__PURE__ */ new Map(),
  facts: [],
  singled: [],
  numerals: /* @__PURE__ */ new Map(),
};

/** The branch in which a word is also accepted by an automaton. That goal comes first. */
export function withGoal(branch: Branch, word: Word, automaton: Automaton): Branch {
  return { ...branch, goals: { word, at: 0, automaton, from: 0, next: branch.goals } };
}

/** The branch in which a formula on integers also holds. */
export function withFact(branch: Branch, fact: Expr): Branch {
  return { ...branch, facts: [...branch.facts, fact] };
}

/** The branch in which a new counter must come to a total. */
export function withCounter(branch: Branch, counter: Expr, total: Expr): Branch {
  return { ...branch, totals: new Map(branch.totals).set(counter, total) };
}

/** The strings that an unknown may be. */
export function languageIn({ store }: Rewriter, branch: Branch, unknown: Expr): Automaton {
  return branch.languages.get(unknown) ?? allWords(store);
}

/**
 * The branches, one of which holds exactly if this one does, in which the first goal has got past one more unknown.
 * u·v is accepted if u leads to some state from which v is; a replacement's result is, if its text is in the pre-image.
 */
export function* advance(make: Rewriter, branch: Branch, goal: Goal): Iterable<Branch> {
  const { word, at, automaton, from, next } = goal;
  const symbol = word.at(at);
  const [constants, after] = constantsFrom(word, typeof symbol === "object" ? at + 1 : at);
  const isLast = after === word.length;
  // At the end of the word, one accepting state is as good as another.
  const arrivalsFrom = (state: number): Arrival[] => {
    const arrivals = read(make, automaton, state, constants);
    if (!isLast) return arrivals;
    const gains = new Set(arrivals.filter(({ to }) => automaton.accepting[to]).map(({ gain }) => gain));
    return [...gains].map((gain) => ({ to: 0, gain }));
  };
  const resume = (base: Branch, { to, gain }: Arrival): Branch => ({
    ...base,
    goals: isLast ? next : { word, at: after, automaton, from: to, next },
    gain: addGains(make, base.gain, gain),
  });
  if (typeof symbol !== "object") {
    for (const arrival of arrivalsFrom(from)) yield resume(branch, arrival);
    return;
  }
  const { store } = make;
  const piecesOf = (tracking: Tracking): Iterable<[Automaton, Arrival]> => splitByEnd(make, tracking, arrivalsFrom);
  const replacement = isReplacement(symbol) ? symbol.operands[2] : undefined;
  // Counters would have to be multiplied by the number of matches to go through an unknown replacement.
  if (replacement === undefined || (!replacement.isLiteral && hasGains(automaton))) {
    for (const [piece, arrival] of piecesOf(product(make, languageIn(make, branch, symbol), automaton, from))) {
      store.budget.addStates(branch.languages.size >> 2);
      yield resume({ ...branch, languages: new Map(branch.languages).set(symbol, piece) }, arrival);
    }
    return;
  }
  const [transducer, text] = [transducerOf(store, symbol), wordOf(store.budget, symbol.operands[0])];
  const codes = replacement.text?.toCodePoints();
  const effects = codes ? [[effectOf(make, automaton, codes), undefined] as const] : effectsOn(store, automaton);
  const alphabet = alphabetOf(store, text, (unknown) => languageIn(make, branch, unknown));
  for (const [effect, replacements] of effects) {
    for (const [piece, arrival] of piecesOf(preimage(store, transducer, alphabet, effect, automaton, from))) {
      // A chain of pre-images can grow exponentially, while one path through each is often all that a solution needs.
      const isGrowing = piece.edges.length > Math.max(FEW_STATES, 2 * automaton.edges.length);
      for (const texts of isGrowing ? [narrowToShortestPath(store.budget, piece), piece] : [piece]) {
        const pulled = withGoal(resume(branch, arrival), text, texts);
        yield replacements ? withGoal(pulled, wordOf(store.budget, replacement), replacements) : pulled;
      }
    }
  }
}

function effectOf(make: Rewriter, automaton: Automaton, codes: readonly number[]): Effect {
  const known = new Map<number, Arrival[]>();
  return (from) => remember(known, from, () => read(make, automaton, from, codes));
}

/** The words of some paths, in groups that can go on in the same way. */
function* splitByEnd(
  make: Rewriter,
  { edges, ends }: Tracking,
  arrivalsFrom: (state: number) => readonly Arrival[],
): Iterable<[Automaton, Arrival]> {
  const groups = new Map<string, { arrival: Arrival; states: Set<number> }>();
  for (const end of new Set(ends)) {
    for (const arrival of end < 0 ? [] : arrivalsFrom(end)) {
      remember(groups, `${arrival.to} ${arrival.gain?.id}`, () => ({ arrival, states: new Set() })).states.add(end);
    }
  }
  for (const { arrival, states } of groups.values()) {
    const piece = trim(make.store.budget, { edges, accepting: ends.map((end) => states.has(end)) });
    yield [piece as Automaton, arrival];
  }
}
