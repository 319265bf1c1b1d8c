import type { OrderedAutomaton } from "../automaton/ordered-automaton.js";
import type { State } from "../automaton/state.js";
import type { Step } from "../automaton/step.js";

/** A state gets a table once it has been met this often. Most states of a long count are met once. */
const VISITS_BEFORE_TABLE = 8;
/** A table has an entry for the end of the text, and for each ASCII character. */
const TABLE_SIZE = 0x81;
const STATES_PER_TABLE = 8;

/** Looks up the steps of a state that can be taken on a character. */
export class StepIndex {
  readonly automaton: OrderedAutomaton;
  /** By state: its table, or how often it has been met. */
  readonly #tables: ((readonly Step[] | undefined)[] | number)[] = [];

  constructor(automaton: OrderedAutomaton) {
    this.automaton = automaton;
  }

  /** The steps that consume `code` or accept, in order. `code` is -1 at the end of the text. */
  stepsOn(state: State, code: number): readonly Step[] {
    const table = state.id < this.#tables.length ? this.#tables[state.id] : 0;
    return (typeof table !== "number" && code + 1 < TABLE_SIZE && table[code + 1]) || this.#find(state, code);
  }

  #find(state: State, code: number): readonly Step[] {
    const all = this.automaton.stepsOf(state);
    this.automaton.budget.tick(all.length);
    const possible = all.filter(({ set }) => set === undefined || set.has(code));
    const steps = possible.length === all.length ? all : possible;
    while (this.#tables.length <= state.id) this.#tables.push(0);
    const table = this.#tables[state.id];
    if (typeof table !== "number") {
      if (code + 1 < TABLE_SIZE) table[code + 1] = steps;
    } else if (table < VISITS_BEFORE_TABLE) this.#tables[state.id] = table + 1;
    else {
      this.automaton.budget.addStates(STATES_PER_TABLE);
      this.#tables[state.id] = new Array(TABLE_SIZE).fill(undefined);
    }
    return steps;
  }
}
