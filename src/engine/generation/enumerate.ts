import { checkStringLength } from "../../core/limits.js";
import { type Domain, type LengthWindow, shortestLengthWithin } from "../domain.js";
import { exploreDerivatives } from "../graph/explorer.js";
import type { TermStore } from "../terms/store.js";
import type { Term } from "../terms/term.js";
import { Endings } from "./endings.js";

/** The characters from `start` to `end` all lead to one state. */
interface Run {
  readonly start: number;
  readonly end: number;
  readonly to: number;
}

/** The place that the walk has reached among the runs of one state. */
interface Cursor {
  readonly state: number;
  readonly runs: readonly Run[];
  index: number;
  /** The next character to try in the current run, or -1 before the first. */
  character: number;
  /** How many members had been given when the walk came to this state. */
  readonly givenBefore: number;
}

/**
 * The members of the term that are in the domain and the window, by length and then by code point, each once.
 * Each array is valid until the next is asked for.
 */
export function* enumerateMembers(
  store: TermStore,
  term: Term,
  domain: Domain,
  { minLength, maxLength }: LengthWindow,
): Generator<readonly number[], void> {
  const walker = new OrderedWalker(new Endings(exploreDerivatives(store, term, "dfa", domain)));
  let length = shortestLengthWithin(store, term, domain, { minLength, maxLength });
  while (length !== undefined && length <= maxLength) {
    checkStringLength(length);
    const found = yield* walker.membersOfLength(length);
    length = found ? length + 1 : shortestLengthWithin(store, term, domain, { minLength: length + 1, maxLength });
  }
}

class OrderedWalker {
  readonly #endings: Endings;
  readonly #runs = new Map<number, readonly Run[]>();
  #longest = 0;

  constructor(endings: Endings) {
    this.#endings = endings;
  }

  /** Gives the members of one length in order, and returns whether there was any. */
  *membersOfLength(length: number): Generator<readonly number[], boolean> {
    const endings = this.#endings;
    const { budget } = endings.graph.store;
    const word: number[] = [];
    if (!endings.mayEndAfter(0, length)) return false;
    if (length === 0) {
      yield word;
      return true;
    }
    // A cursor and a character are kept for each position.
    budget.addStates((length >> 1) - (this.#longest >> 1));
    this.#longest = length;
    let given = 0;
    const cursors = [this.#cursorAt(0, given)];
    while (cursors.length > 0) {
      budget.tick();
      const depth = cursors.length - 1;
      const cursor = cursors[depth];
      const run: Run | undefined = cursor.runs[cursor.index];
      if (run === undefined) {
        if (given === cursor.givenBefore) endings.markDead(cursor.state, length - depth);
        cursors.pop();
      } else if (cursor.character > run.end || !endings.mayEndAfter(run.to, length - depth - 1)) {
        cursor.index++;
        cursor.character = -1;
      } else {
        word[depth] = Math.max(run.start, cursor.character);
        cursor.character = word[depth] + 1;
        if (depth + 1 < length) cursors.push(this.#cursorAt(run.to, given));
        else {
          given++;
          yield word;
        }
      }
    }
    return given > 0;
  }

  #cursorAt(state: number, givenBefore: number): Cursor {
    let runs = this.#runs.get(state);
    if (runs === undefined) {
      runs = this.#endings.graph
        .edgesOf(state)
        .flatMap(({ set, to }) => set.intervals.ranges().map(({ start, end }): Run => ({ start, end, to })))
        .sort((a, b) => a.start - b.start);
      this.#endings.graph.store.budget.addStates(runs.length >> 2);
      this.#runs.set(state, runs);
    }
    return { state, runs, index: 0, character: -1, givenBefore };
  }
}
