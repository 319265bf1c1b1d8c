import { transitionsOf } from "../derivatives/transitions.js";
import type { CharSet } from "../terms/char-set.js";
import { InclusionProver, MAX_EFFORT } from "../terms/inclusion.js";
import type { TermStore } from "../terms/store.js";
import { OPAQUE, type Term } from "../terms/term.js";
import { type Frontier, type Path, ShortestFirst } from "./frontier.js";
import { Word } from "./word.js";

/** How many paths with one loose hash are kept to compare new ones with. */
const RIVALS = 8;
/** The effort of a proof of inclusion for a state other than the root. */
const STATE_EFFORT = 24;

/** One search through the derivatives of a term, which can be run a little at a time. */
export class Exploration {
  /** The states charged to the budget while this search ran. */
  work = 0;
  readonly #store: TermStore;
  readonly #frontier: Frontier;
  readonly #backwards: boolean;
  readonly #prover: InclusionProver;
  readonly #bestPaths = new Map<Term, Path>();
  readonly #extendedByLooseHash = new Map<number, Path[]>();
  #extended = 0;

  /** With `backwards`, `root` is the reverse of the language that is asked about. */
  constructor(store: TermStore, root: Term, frontier: Frontier, backwards: boolean) {
    this.#store = store;
    this.#frontier = frontier;
    this.#backwards = backwards;
    this.#prover = new InclusionProver(store);
    this.#reach(root, undefined, store.sets.empty);
  }

  /** How many paths wait. */
  get waiting(): number {
    return this.#frontier.size;
  }

  /** Works for about `quota` states. Gives a word, `"empty"` if there is none, or `undefined` if it is not done. */
  run(quota: number): Word | "empty" | undefined {
    const store = this.#store;
    const before = store.budget.states;
    while (store.budget.states - before < quota) {
      const path = this.#frontier.pop();
      if (path === undefined) return "empty";
      store.budget.tick();
      if (path.obsolete) continue;
      const { state } = path;
      if (state.nullable || !(state.flags & OPAQUE)) return this.#wordOf(path);
      if (this.#contradicts(state, path.length === 0 ? MAX_EFFORT : STATE_EFFORT) || this.#isSubsumed(path)) continue;
      for (const { set, target } of transitionsOf(store, state)) this.#reach(target, path, set);
    }
    this.work += store.budget.states - before;
    return undefined;
  }

  #reach(state: Term, parent: Path | undefined, via: CharSet): void {
    const length = parent ? parent.length + 1 : 0;
    const penalty = parent ? parent.penalty + via.penalty : 0;
    const rival = this.#bestPaths.get(state);
    this.#store.budget.tick();
    if (rival !== undefined) {
      if (isNoWorse(rival, length, penalty)) return;
      rival.obsolete = true;
    }
    this.#store.budget.addStates();
    const lengthBound = length + Math.max(state.minLength, state.nullable ? 0 : 1);
    const penaltyBound = penalty + state.penalty;
    const path: Path = { state, parent, via, length, penalty, lengthBound, penaltyBound, obsolete: false };
    this.#bestPaths.set(state, path);
    this.#frontier.push(path);
  }

  /** x ∩ ¬y = ∅, where y includes x */
  #contradicts(state: Term, effort: number): boolean {
    let core = state;
    while (core.kind === "scope" || core.kind === "utf16") core = core.body;
    if (core.kind !== "intersection") return false;
    const negative = core.members.find((member) => member.kind === "complement");
    return negative !== undefined && this.#prover.includes(negative.body, core, effort);
  }

  /** A state adds nothing if one that includes it was reached as cheaply and has been extended: an antichain. */
  #isSubsumed(path: Path): boolean {
    const { state, length, penalty } = path;
    const rivals = this.#extendedByLooseHash.get(state.looseHash);
    if (rivals === undefined) {
      this.#extendedByLooseHash.set(state.looseHash, [path]);
      return false;
    }
    for (const rival of rivals) {
      if (isNoWorse(rival, length, penalty) && this.#prover.includes(rival.state, state, STATE_EFFORT)) return true;
    }
    // The first few tend to be the most general, and stay. The others take turns.
    rivals[rivals.length < RIVALS ? rivals.length : RIVALS / 2 + (this.#extended++ % (RIVALS / 2))] = path;
    return false;
  }

  #wordOf(end: Path): Word {
    const prefix: number[] = [];
    for (let path = end; path.parent !== undefined; path = path.parent) prefix.push(path.via.representative);
    return new Word(prefix.reverse(), end.state, this.#backwards);
  }
}

/** Whether a search of about `quota` states shows that the term is empty. */
export function provesEmpty(store: TermStore, term: Term, quota: number): boolean {
  return term.kind === "none" || new Exploration(store, term, new ShortestFirst(), false).run(quota) === "empty";
}

function isNoWorse(path: Path, length: number, penalty: number): boolean {
  return path.length < length || (path.length === length && path.penalty <= penalty);
}
