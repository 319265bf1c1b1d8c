// Two searches side by side, each on its one winning path. A tag is only ever set to "here" or unset, so two last values
// differ exactly if there is a place that one is and the other is not. A run guesses that tag and place as it passes.
import { remember } from "../../core/remember.js";
import { both } from "../../engine/derivatives/conditions.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import type { Context } from "../../engine/terms/context.js";
import type { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import type { State } from "../automaton/state.js";
import type { Step } from "../automaton/step.js";
import type { Turn, WinningMoves } from "../automaton/winning-moves.js";
import type { Edge, Machine } from "../text-search.js";

/** One of the two searches. It accepts on every text, and sets tags 0 and 1 only if it finds a match. */
export interface Side {
  readonly moves: WinningMoves;
  readonly start: State;
  /** The search for the next match, if there is to be one. */
  readonly resume?: (afterEmptyMatch: boolean) => State;
}

/** What is known of each tag. */
export interface Tags {
  readonly counts: (tag: number) => boolean;
  readonly canBeCleared: (tag: number) => boolean;
  /** Whether a lookaround of either side sets it. */
  readonly isHidden: (tag: number) => boolean;
}

/** The guess: four times a tag, plus `LEFT` and `RIGHT` for the sides on which it still is the guessed place. */
type Guess = number;
const NO_GUESS: Guess = 0;
const LEFT = 1;
const RIGHT = 2;

interface Pair {
  readonly left: State;
  readonly right: State;
  readonly guess: Guess;
}

/** What a step does to the tags that count. */
interface Effect {
  /** For each tag that it changes, whether it is set to this place. */
  readonly changes: ReadonlyMap<number, boolean>;
  /** The lookarounds that it has set tags by, which cannot be seen into. */
  readonly hidden: string;
}

const NO_EFFECT: Effect = { changes: new Map(), hidden: "" };

/**
 * A machine that gets to its end on the texts where the two sides differ in a tag. It also does where they set tags by
 * different lookarounds, so the caller must check the text. It starts wherever `startsWhere` holds, or else where the
 * text does.
 */
export function productOf(
  store: TermStore,
  left: Side,
  right: Side,
  tags: Tags,
  startsWhere: Term | undefined,
): Machine<Pair> {
  const effects = new Map<Step, Effect>();
  // The ids of two automata's states can coincide.
  const numbers = new Map<State, number>();
  const numberOf = (state: State): number => remember(numbers, state, () => numbers.size);
  const effectOf = (step: Step): Effect =>
    step.actions.length === 0 ? NO_EFFECT : remember(effects, step, () => effectOfActions(step, tags, numberOf));

  function* edgesFor(guess: Guess, a: Turn, b: Turn, condition: Term, set?: CharSet): Generator<Edge<Pair>> {
    const forecast = both(store, left.moves.languages.ofState(a.target), right.moves.languages.ofState(b.target));
    const isOver = set === undefined;
    const guesses = guessesAfter(guess, effectOf(a.step), effectOf(b.step), tags);
    if (guesses === "differ" || (isOver && guesses.some(differs))) {
      yield { set, to: undefined, condition: both(store, condition, forecast) };
    } else if (!isOver) {
      for (const next of guesses) {
        // From one state, both sides do the same.
        if (a.target === b.target && !differs(next) && (next !== NO_GUESS || !left.resume)) continue;
        yield { set, to: { left: a.target, right: b.target, guess: next }, condition, forecast };
      }
    } else if (left.resume && right.resume && guess === NO_GUESS && saves(a.step, 1)) {
      yield { to: { left: left.resume(saves(a.step, 0)), right: right.resume(saves(b.step, 0)), guess }, condition };
    }
  }

  return {
    entry: { to: { left: left.start, right: right.start, guess: NO_GUESS }, condition: startsWhere ?? store.all },
    startsAnywhere: startsWhere !== undefined,
    keyOf: (pair) => `${pair.left.id} ${pair.right.id} ${pair.guess}`,
    prepare(pair) {
      for (const { target } of left.moves.turnsOf(pair.left)) left.moves.languages.ofState(target);
      for (const { target } of right.moves.turnsOf(pair.right)) right.moves.languages.ofState(target);
    },
    *edgesOf(pair: Pair, context: Context) {
      const agree = (a: Turn, b: Turn): boolean => pair.left !== pair.right || a === b;
      const rightMoves = right.moves.movesOf(pair.right, context);
      for (const a of left.moves.movesOf(pair.left, context)) {
        store.budget.tick(rightMoves.length);
        for (const b of rightMoves) {
          if (!store.sets.overlap(a.set, b.set) || !(a.turn.step.set || b.turn.step.set) || !agree(a.turn, b.turn))
            continue;
          yield* edgesFor(
            pair.guess,
            a.turn,
            b.turn,
            both(store, a.pending, b.pending),
            store.sets.intersect(a.set, b.set),
          );
        }
      }
      for (const a of left.moves.turnsOf(pair.left)) {
        for (const b of a.step.set ? [] : right.moves.turnsOf(pair.right)) {
          if (!b.step.set && agree(a, b)) yield* edgesFor(pair.guess, a, b, both(store, a.condition, b.condition));
        }
      }
    },
  };
}

function differs(guess: Guess): boolean {
  return (guess & 3) === LEFT || (guess & 3) === RIGHT;
}

/** Whether a step sets the tag to the place where it is taken. */
export function saves({ actions }: Step, tag: number): boolean {
  return actions.some((action) => action.kind === "save" && action.tag === tag);
}

function effectOfActions({ actions }: Step, { counts, isHidden }: Tags, numberOf: (state: State) => number): Effect {
  const changes = new Map<number, boolean>();
  let hidden = "";
  for (const action of actions) {
    const changed = (action.kind === "save" ? [action.tag] : action.tags).filter(counts);
    if (action.kind !== "look") for (const tag of changed) changes.set(tag, action.kind === "save");
    const unseen = changed.filter(isHidden);
    if (unseen.length > 0) hidden += `${action.kind === "look" ? numberOf(action.start) : action.kind} ${unseen};`;
  }
  return { changes, hidden };
}

function guessesAfter(guess: Guess, left: Effect, right: Effect, { canBeCleared }: Tags): readonly Guess[] | "differ" {
  if (left === NO_EFFECT && right === NO_EFFECT) return [guess];
  if (guess !== NO_GUESS) {
    const tag = guess >> 2;
    const next = guess & ~(left.changes.has(tag) ? LEFT : 0) & ~(right.changes.has(tag) ? RIGHT : 0);
    return next & 3 ? [next] : [];
  }
  if (left.hidden !== right.hidden) return "differ";
  const guesses = [NO_GUESS];
  for (const tag of new Set([...left.changes.keys(), ...right.changes.keys()])) {
    const next = 4 * tag + (left.changes.get(tag) ? LEFT : 0) + (right.changes.get(tag) ? RIGHT : 0);
    // The ends of the whole match are set only once.
    if (tag < 2 && differs(next)) return "differ";
    // Where both set it here, the next to set it alone gives a better guess, unless it is only ever unset again.
    if (differs(next) || (next & 3 && canBeCleared(tag))) guesses.push(next);
  }
  return guesses;
}
