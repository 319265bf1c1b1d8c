import { isReversible, reverse } from "../terms/reverse.js";
import type { TermStore } from "../terms/store.js";
import { OPAQUE, type Term } from "../terms/term.js";
import { Exploration } from "./exploration.js";
import { nearestEndFirst, ShortestFirst } from "./frontier.js";
import { findOverflow } from "./overflow.js";
import { simplifyPairwise } from "./pairwise.js";
import { Word } from "./word.js";

/** How many states a search may use before the others get a turn. Most questions end within the first. */
const TURN = 1000;
/** The share of the budget after which a word that is not a shortest one is better than a `LimitError`. */
const GREEDY_SEARCH_SHARE = 0.6;
/** While no more paths than this wait in the forward search, it gets so many times the share of another. */
const FEW_PATHS = 4;
const THREAD_ADVANTAGE = 16;

/** What the caller needs of a word: that it be a shortest one, a shortest one if the limits allow, or any at all. */
export type Goal = "exactlyShortest" | "shortest" | "any";

/** A member of the term, or `undefined` if it has none. */
export function searchWord(store: TermStore, term: Term, goal: Goal): Word | undefined {
  if (term.kind === "none") return undefined;
  if (term.nullable || !(term.flags & OPAQUE)) return new Word([], term, false);
  const forwards = new Exploration(store, term, new ShortestFirst(), false);
  let outcome = forwards.run(TURN);
  if (outcome === undefined) {
    const simpler = simplifyPairwise(store, term);
    if (simpler !== term) return searchWord(store, simpler, goal);
    outcome = findOverflow(store, term) ?? searchInTurns(store, term, forwards, goal);
  }
  return outcome === "empty" ? undefined : outcome;
}

/** What is exponential from one end is often linear from the other, so a question that lasts is searched from both. */
function searchInTurns(store: TermStore, term: Term, forwards: Exploration, goal: Goal): Word | "empty" {
  const searches = [forwards];
  const reversed = isReversible(store, term) ? reverse(store, term) : term;
  if (reversed !== term) searches.push(new Exploration(store, reversed, new ShortestFirst(), true));
  let isGreedy = false;
  for (;;) {
    if (!isGreedy && (goal === "any" || (goal === "shortest" && store.budget.shareUsed > GREEDY_SEARCH_SHARE))) {
      isGreedy = true;
      searches.push(new Exploration(store, term, nearestEndFirst(), false));
    }
    // A search that follows one long thread is as good as any, and the others would only do its work again.
    const handicap = forwards.waiting <= FEW_PATHS ? THREAD_ADVANTAGE : 1;
    const costOf = (search: Exploration): number => effortOf(search) * (search === forwards ? 1 : handicap);
    const outcome = searches.reduce((best, search) => (costOf(search) < costOf(best) ? search : best)).run(TURN);
    if (outcome !== undefined) return outcome;
  }
}

/** A search with few paths waiting is likely the nearer to its end, so it gets the larger share, though never all. */
function effortOf(search: Exploration): number {
  return search.work * Math.log2(2 + search.waiting);
}

/** The characters of a member of the term, or `undefined` if it has none. */
export function findWord(store: TermStore, term: Term, goal: Goal = "shortest"): number[] | undefined {
  return searchWord(store, term, goal)?.spell();
}

/** Whether the term has no member. */
export function isEmpty(store: TermStore, term: Term): boolean {
  return searchWord(store, term, "any") === undefined;
}
