import { Budget, type Limits } from "../../core/limits.js";
import { step } from "../derivatives/step.js";
import type { Expression } from "../expression.js";
import { lower } from "../lower.js";
import { copyTerms } from "../terms/copy.js";
import { TermStore } from "../terms/store.js";
import { subtermsOf, type Term } from "../terms/term.js";
import { CharacterClasses } from "./character-classes.js";
import { Prefilter } from "./prefilter.js";
import { requirementsOf } from "./requirements.js";

// Entries of the table other than the offset of a state's row.
const UNKNOWN = 0;
const REJECT = -1;
const ACCEPT = -2;

/** The cache is dropped when it has more entries than this, or has used more than this many states of a budget. */
const MAX_ENTRIES = 1 << 21;
const MAX_CACHED_STATES = 100_000;
/** How many code units of a long text are read before the prefilter is asked. */
const FIRST_STRETCH = 64;

/**
 * Matches texts with a DFA that is built as far as the texts lead, in time linear in their length. When the DFA
 * outgrows its cache it is thrown away and begun again, so memory stays bounded where the DFA is exponential.
 */
export class Matcher {
  /** The whole pattern reads code units, so the text is given to it in units. */
  readonly #readsUnits: boolean;
  readonly #classes: CharacterClasses;
  #store: TermStore;
  #root: Term;
  /** The states charged for what the store has cached. */
  #cached = 0;
  /** A row has `1 << #shift` entries, one for each class. Row 0 is not used. */
  #shift = 4;
  #table = new Int32Array(0);
  #states: Term[] = [];
  #rows = new Map<Term, number>();
  #startRow = UNKNOWN;
  #prefilter: Prefilter | undefined = undefined;

  constructor(expression: Expression, budget: Budget) {
    this.#store = new TermStore(budget);
    const term = lower(this.#store, expression);
    this.#readsUnits = term.kind === "utf16" && term.detail === "units";
    this.#root = term.kind === "utf16" && this.#readsUnits ? term.body : term;
    const parts = subtermsOf(this.#root, budget);
    this.#classes = new CharacterClasses(
      parts.flatMap((part) => (part.kind === "chars" ? [part.set.intervals] : [])),
      parts.some((part) => part.kind === "utf16"),
    );
    this.#clearTable();
  }

  /** The states that its caches hold now. */
  get cachedStates(): number {
    return this.#cached + (this.#table.length >> 6);
  }

  /** Whether the text is in the expression. The limits bound the work of building new states. */
  matches(text: string, limits?: Limits): boolean {
    let budget: Budget | undefined;
    let row = this.#startRow;
    let at = 0;
    // A text that the first stretch does not settle is worth showing to the prefilter.
    let end = text.length > 4 * FIRST_STRETCH ? FIRST_STRETCH : text.length;
    while (row > 0) {
      const table = this.#table;
      const direct = this.#classes.direct;
      let next = UNKNOWN;
      for (; at < end; at++) {
        const unit = text.charCodeAt(at);
        next = unit < direct.length ? table[row + direct[unit]] : UNKNOWN;
        if (next <= UNKNOWN) break;
        row = next;
      }
      if (at === text.length) return this.#states[row >> this.#shift].nullable;
      if (at >= end) {
        if (this.#prefilter === undefined) {
          budget ??= new Budget(limits);
          this.#store.budget = budget;
          this.#prefilter = new Prefilter(requirementsOf(this.#store, this.#root));
        }
        if (this.#prefilter.rulesOut(text)) return false;
        end = text.length;
        continue;
      }
      if (next !== UNKNOWN) return next === ACCEPT;
      budget ??= new Budget(limits);
      const character = this.#readsUnits ? text.charCodeAt(at) : (text.codePointAt(at) as number);
      at += character > 0xffff ? 2 : 1;
      row = this.#advance(row, character, budget);
    }
    return row === ACCEPT;
  }

  /** The entry for a character that the fast loop could not look up. */
  #advance(from: number, character: number, budget: Budget): number {
    let column = this.#classes.known(character);
    budget.tick(column === undefined ? this.#classes.cost : 1);
    column ??= this.#classes.classify(character);
    const fits = column < 1 << this.#shift;
    if (fits && this.#table[from + column] !== UNKNOWN) return this.#table[from + column];

    let state = this.#states[from >> this.#shift];
    this.#store.budget = budget;
    if (
      this.#cached > Math.min(MAX_CACHED_STATES, budget.maxStates / 2) ||
      this.#states.length << this.#shift >= MAX_ENTRIES
    ) {
      state = this.#renewStore(state, budget);
    }
    if (!fits) {
      this.#shift = 32 - Math.clz32(column);
      this.#clearTable();
    }
    const before = budget.states;
    try {
      const row = this.#rowOf(state);
      const next = this.#rowOf(step(this.#store, state, character));
      this.#table[row + column] = next;
      return next;
    } finally {
      this.#cached += budget.states - before;
    }
  }

  /** Moves the root and the current state to a new store, and gives the budget back what the old one held. */
  #renewStore(current: Term, budget: Budget): Term {
    budget.states = 0;
    const store = new TermStore(budget);
    const [root, state] = copyTerms([this.#root, current], store);
    this.#store = store;
    this.#root = root;
    this.#cached = 0;
    this.#clearTable();
    return state;
  }

  #clearTable(): void {
    this.#table = new Int32Array(8 << this.#shift);
    this.#states = [this.#store.none];
    this.#rows = new Map();
    this.#startRow = this.#rowOf(this.#root);
  }

  #rowOf(state: Term): number {
    if (state.kind === "none") return REJECT;
    if (state === this.#store.all) return ACCEPT;
    let row = this.#rows.get(state);
    if (row === undefined) {
      row = (this.#states.push(state) - 1) << this.#shift;
      this.#rows.set(state, row);
      if (row === this.#table.length) {
        const full = this.#table;
        this.#table = new Int32Array(2 * row);
        this.#table.set(full);
      }
    }
    return row;
  }
}
