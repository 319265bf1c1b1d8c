import { checkStringLength } from "../../core/limits.js";
import { type Domain, type LengthWindow, shortestLengthWithin } from "../domain.js";
import type { TermStore } from "../terms/store.js";
import type { Term } from "../terms/term.js";
import { type State, StateGraph } from "./state-graph.js";

/** The characters from `start` to `end` all lead to one state. */
interface Run {
  readonly start: number;
  readonly end: number;
  readonly to: State;
}

/** The place that the walk has reached among the runs of one state. */
interface Cursor {
  readonly state: State;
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
  const walker = new OrderedWalker(new StateGraph(store, term, domain, "dfa"));
  let length = shortestLengthWithin(store, term, domain, { minLength, maxLength });
  while (length !== undefined && length <= maxLength) {
    checkStringLength(length);
    const found = yield* walker.membersOfLength(length);
    length = found ? length + 1 : shortestLengthWithin(store, term, domain, { minLength: length + 1, maxLength });
  }
}

class OrderedWalker {
  readonly #graph: StateGraph;
  readonly #runs = new Map<State, readonly Run[]>();
  #longest = 0;

  constructor(graph: StateGraph) {
    this.#graph = graph;
  }

  /** Gives the members of one length in order, and returns whether there was any. */
  *membersOfLength(length: number): Generator<readonly number[], boolean> {
    const graph = this.#graph;
    const word: number[] = [];
    if (!graph.mayEndAfter(graph.root, length)) return false;
    if (length === 0) {
      yield word;
      return true;
    }
    // A cursor and a character are kept for each position.
    graph.store.budget.addStates((length >> 1) - (this.#longest >> 1));
    this.#longest = length;
    let given = 0;
    const cursors = [this.#cursorAt(graph.root, given)];
    while (cursors.length > 0) {
      graph.store.budget.tick();
      const depth = cursors.length - 1;
      const cursor = cursors[depth];
      const run: Run | undefined = cursor.runs[cursor.index];
      if (run === undefined) {
        if (given === cursor.givenBefore) graph.markDead(cursor.state, length - depth);
        cursors.pop();
      } else if (cursor.character > run.end || !graph.mayEndAfter(run.to, length - depth - 1)) {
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

  #cursorAt(state: State, givenBefore: number): Cursor {
    let runs = this.#runs.get(state);
    if (runs === undefined) {
      runs = this.#graph
        .edgesOf(state)
        .flatMap(({ set, to }) => set.intervals.ranges().map(({ start, end }): Run => ({ start, end, to })))
        .sort((a, b) => a.start - b.start);
      this.#graph.store.budget.addStates(runs.length >> 2);
      this.#runs.set(state, runs);
    }
    return { state, runs, index: 0, character: -1, givenBefore };
  }
}
