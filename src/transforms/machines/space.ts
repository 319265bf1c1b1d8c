import {
  ASTRAL,
  CODE_POINTS,
  CODE_UNITS,
  HIGH_SURROGATES,
  LOW_SURROGATES,
  toCodePoints,
  toCodeUnits,
} from "../../core/characters.js";
import type { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { remember } from "../../core/remember.js";
import { transitionsOf } from "../../engine/derivatives/transitions.js";
import type { Expression } from "../../engine/expression.js";
import {
  buildTransducer,
  COPY,
  keyOfWrites,
  NOTHING,
  type Step,
  type Transducer,
  type Writes,
} from "../../engine/graph/transducer.js";
import { lower } from "../../engine/lower.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import { TermStore } from "../../engine/terms/store.js";
import { surrogatePairsOf } from "../../pattern/code-units.js";
import type { Operation } from "../operation.js";

/** A state of a transducer on code points, as one on code units sees it: between two characters, or inside a pair. */
type UnitState = { readonly state: number; readonly isAfterLoneHigh: boolean } | Step;

/** What the transducers of one question read: code units if any step can split or join a pair, and else code points. */
export class Space {
  readonly store: TermStore;
  readonly codeUnits: boolean;
  readonly alphabet: CharSet;
  readonly #pairs = new Map<CharSet, readonly (readonly [highs: CharSet, lows: CharSet])[]>();

  constructor(operations: readonly Operation[], budget: Budget) {
    this.store = new TermStore(budget);
    this.codeUnits = operations.some(
      (operation) => operation.codeUnits || (operation.kind === "replace" && operation.tree.codeUnits),
    );
    this.alphabet = this.store.sets.from(this.codeUnits ? CODE_UNITS : CODE_POINTS);
  }

  /** The characters of a text. */
  readonly spell = (text: string): number[] => (this.codeUnits ? toCodeUnits(text) : toCodePoints(text));

  /** Accepts the members of a language whose characters are all in an alphabet, and writes the same for each character. */
  accepting(expression: Expression, alphabet: IntervalSet, writes: Writes): Transducer {
    const { store } = this;
    const term = lower(store, expression);
    const readsUnits = this.codeUnits && term.kind === "utf16" && alphabet === CODE_POINTS;
    const allowed = readsUnits ? this.alphabet : store.sets.from(alphabet);
    const transducer = buildTransducer(
      store,
      readsUnits ? term.body : term,
      ({ id }) => id,
      (state, add) => {
        for (const { set, target } of transitionsOf(store, state))
          add(store.sets.intersect(set, allowed), writes, target);
        return state.nullable ? NOTHING : undefined;
      },
    );
    return readsUnits ? transducer : this.fromCodePoints(transducer);
  }

  /** Copies the texts whose characters are all in an alphabet. */
  copying(alphabet: IntervalSet): Transducer {
    return this.fromCodePoints({
      steps: [[{ set: this.store.sets.from(alphabet), to: 0, writes: COPY }]],
      endings: [NOTHING],
    });
  }

  /** A transducer on code points, in this space. For an astral character it may write only a copy with the same high half. */
  fromCodePoints(transducer: Transducer): Transducer {
    if (!this.codeUnits) return transducer;
    const { sets } = this.store;
    const [astral, highs, lows] = [ASTRAL, HIGH_SURROGATES, LOW_SURROGATES].map((set) => sets.from(set));
    const { steps, endings } = transducer;
    // Where surrogates are like any character and change nothing, a pair does what its halves do.
    const halves = sets.union(astral, sets.union(highs, lows));
    const isBlind = ({ set, to, writes }: Step): boolean =>
      !sets.overlap(set, halves) || (sets.isSubset(halves, set) && writes.length === 0 && absorbs(to));
    const absorbs = (state: number): boolean => {
      const over = steps[state].filter(({ set }) => sets.overlap(set, halves));
      return over.length === 1 && over[0].to === state;
    };
    if (steps.every((list) => list.every(isBlind))) {
      const inUnits = (step: Step): Step => ({ ...step, set: sets.intersect(step.set, this.alphabet) });
      return { steps: steps.map((list) => list.map(inUnits)), endings };
    }
    const keyOf = (at: UnitState) =>
      "state" in at ? 2 * at.state + Number(at.isAfterLoneHigh) : `${at.set.id} ${at.to} ${keyOfWrites(at.writes)}`;
    return buildTransducer<UnitState>(this.store, { state: 0, isAfterLoneHigh: false }, keyOf, (at, add) => {
      if (!("state" in at)) return void add(at.set, at.writes, { state: at.to, isAfterLoneHigh: false });
      const alone = sets.subtract(this.alphabet, at.isAfterLoneHigh ? sets.union(highs, lows) : highs);
      for (const { set, to, writes } of steps[at.state]) {
        add(sets.intersect(set, alone), writes, { state: to, isAfterLoneHigh: false });
        add(sets.intersect(set, highs), writes, { state: to, isAfterLoneHigh: true });
        for (const [first, second] of this.#pairsOf(sets.intersect(set, astral))) {
          add(first, writes.length === 0 ? NOTHING : COPY, { set: second, to, writes });
        }
      }
      return endings[at.state];
    });
  }

  #pairsOf(astral: CharSet): readonly (readonly [CharSet, CharSet])[] {
    const { sets } = this.store;
    return remember(this.#pairs, astral, () =>
      surrogatePairsOf(astral.intervals).map(({ highs, lows }) => [sets.from(highs), sets.from(lows)]),
    );
  }
}
