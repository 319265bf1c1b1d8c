import { remember } from "../core/remember.js";
import { withoutOverflow } from "../engine/deep-recursion.js";
import { both } from "../engine/derivatives/conditions.js";
import { movesOf } from "../engine/derivatives/context-moves.js";
import { derive } from "../engine/derivatives/transitions.js";
import { Heap } from "../engine/search/heap.js";
import type { CharSet } from "../engine/terms/char-set.js";
import type { Context } from "../engine/terms/context.js";
import { InclusionProver } from "../engine/terms/inclusion.js";
import { penaltyOf } from "../engine/terms/readability.js";
import type { Term } from "../engine/terms/term.js";
import type { Conditions } from "./automaton/state-languages.js";
import type { Place, TextSpace } from "./text-space.js";

/** A way on for a machine that reads a text: over a character of `set`, or in place if there is none. */
export interface Edge<Position> {
  readonly set?: CharSet;
  /** `undefined` once the machine has what it looks for, provided that the condition is met. */
  readonly to: Position | undefined;
  /** What the text after the edge must be. */
  readonly condition: Term;
  /** What the machine will also ask of that text. It only steers and prunes the search. */
  readonly forecast?: Term;
}

/** A machine whose runs ask things of the rest of the text. */
export interface Machine<Position> {
  /** The edge by which it starts. */
  readonly entry: Edge<Position>;
  /** It starts at any place, and not just at the start of the text. */
  readonly startsAnywhere: boolean;
  keyOf(position: Position): string;
  /** Makes the terms that `edgesOf` needs, so that their lookbehinds are known. */
  prepare(position: Position): void;
  edgesOf(position: Position, context: Context): Iterable<Edge<Position>>;
}

/** A text, as its space writes it, and how many of those numbers stand before the place where the machine started. */
interface Witness {
  readonly codes: readonly number[];
  readonly before: number;
}

/** A new condition is held against this many of the first at its position, which tend to ask least, with this effort each. */
const MAX_RIVALS = 32;
const INCLUSION_EFFORT = 12;

/** The machine has not started yet. */
const WAITING = Symbol();

interface Node<Position> {
  readonly position: Position | typeof WAITING | undefined;
  readonly context: Context;
  readonly condition: Term;
  readonly parent: Node<Position> | undefined;
  readonly code: number | undefined;
  readonly length: number;
  readonly penalty: number;
  /** A lower bound on the length of the whole text. */
  readonly estimate: number;
  isBeaten: boolean;
}

/** A short, readable text on which the machine gets to its end, if there is one. */
export function searchText<Position>(
  machine: Machine<Position>,
  conditions: Conditions,
  space: TextSpace,
): Place | undefined {
  const search = (domain: Term): Witness | undefined => {
    for (;;) {
      const outcome = new TextSearch(machine, conditions, space).run(domain);
      if (outcome !== "moreLookbehinds") return outcome;
    }
  };
  // The search prefers ordinary characters, so it seldom needs to be kept from stray surrogates.
  const oneMark = conditions.ofNode(space.oneMark);
  let witness = search(oneMark);
  if (witness && !space.holds(witness.codes))
    witness = search(both(conditions.store, oneMark, conditions.ofNode(space.isText)));
  return witness && space.placeOf(witness.codes, witness.before);
}

/** A short, readable text with a place at which `condition` holds: at its start, or anywhere. */
export function searchPlace(
  condition: Term,
  startsAnywhere: boolean,
  conditions: Conditions,
  space: TextSpace,
): Place | undefined {
  const machine = {
    entry: { to: undefined, condition },
    startsAnywhere,
    keyOf: String,
    prepare() {},
    edgesOf: () => [],
  };
  return searchText(machine, conditions, space);
}

/** A* over the positions of a machine, the lookbehinds' context, and what is asked of the rest of the text. */
class TextSearch<Position> {
  readonly #machine: Machine<Position>;
  readonly #conditions: Conditions;
  readonly #space: TextSpace;
  /** By position and context, and then by condition. */
  readonly #met = new Map<string, Map<Term, Node<Position>>>();
  readonly #inclusion: InclusionProver;
  readonly #frontier = new Heap<Node<Position>>(
    (a, b) => (a.estimate - b.estimate || a.penalty - b.penalty || b.length - a.length) < 0,
  );

  constructor(machine: Machine<Position>, conditions: Conditions, space: TextSpace) {
    this.#machine = machine;
    this.#conditions = conditions;
    this.#space = space;
    this.#inclusion = new InclusionProver(conditions.store);
  }

  run(domain: Term): Witness | undefined | "moreLookbehinds" {
    const { store, lookbehindCount, start } = this.#conditions;
    const anyText = { set: store.sets.full, condition: store.all };
    this.#add(undefined, { to: WAITING, condition: domain }, start, undefined);
    for (let node = this.#frontier.pop(); node; node = this.#frontier.pop()) {
      const { position, context, condition } = node;
      if (node.isBeaten) continue;
      if (position !== undefined && position !== WAITING) this.#machine.prepare(position);
      if (this.#conditions.lookbehindCount > lookbehindCount) return "moreLookbehinds";
      if (position === undefined && context.acceptsEnd(condition)) return witnessOf(node);
      if (position === undefined || (position === WAITING && this.#machine.startsAnywhere)) {
        this.#follow(node, { ...anyText, to: position });
      }
      if (position === WAITING) this.#follow(node, this.#machine.entry);
      else if (position !== undefined)
        for (const edge of this.#machine.edgesOf(position, context)) this.#follow(node, edge);
    }
    return undefined;
  }

  #follow(node: Node<Position>, edge: Edge<Position | typeof WAITING>): void {
    const { store } = this.#conditions;
    const { context } = node;
    if (edge.set === undefined) {
      this.#add(node, { ...edge, condition: both(store, node.condition, edge.condition) }, context, undefined);
      return;
    }
    const contextMoves = context.moves ?? withoutOverflow(() => movesOf(store, context, derive, 0));
    for (const { set, target } of withoutOverflow(() => derive(store, node.condition, context, 0))) {
      store.budget.tick(contextMoves.length);
      const shared = store.sets.intersect(set, edge.set);
      if (shared === store.sets.empty) continue;
      const onward = { ...edge, condition: both(store, target, edge.condition) };
      for (const move of contextMoves) {
        const characters = store.sets.intersect(shared, move.set);
        if (characters !== store.sets.empty) this.#add(node, onward, move.context, characters);
      }
    }
  }

  #add(
    parent: Node<Position> | undefined,
    edge: Edge<Position | typeof WAITING>,
    context: Context,
    set: CharSet | undefined,
  ): void {
    const { store } = this.#conditions;
    const { to: position, condition, forecast = store.all } = edge;
    const expected = both(store, condition, forecast);
    if (expected === store.none) return;
    const [code, character] = !set ? [] : this.#space.isMarked ? this.#space.pick(set.intervals) : [set.representative];
    const length = (parent?.length ?? 0) + (set ? 1 : 0);
    const penalty = (parent?.penalty ?? 0) + (code === undefined ? 0 : penaltyOf(character ?? code));
    const place = position === undefined ? "end" : position === WAITING ? "start" : this.#machine.keyOf(position);
    const rivals = remember(this.#met, `${place} ${context.id}`, () => new Map<Term, Node<Position>>());
    const known = rivals.get(condition);
    store.budget.tick(8);
    if (known && (known.length - length || known.penalty - penalty) <= 0) return;
    if (known) known.isBeaten = true;
    else if (this.#isIncluded(condition, length, penalty, rivals.values())) return;
    store.budget.addStates();
    const estimate = length + expected.minLength;
    const node: Node<Position> = {
      position,
      context,
      condition,
      parent,
      code,
      length,
      penalty,
      estimate,
      isBeaten: false,
    };
    rivals.set(condition, node);
    this.#frontier.push(node);
  }

  /** Whether a text that is no worse has come to the same position, and asks less of the rest. */
  #isIncluded(condition: Term, length: number, penalty: number, rivals: Iterable<Node<Position>>): boolean {
    let tries = MAX_RIVALS;
    for (const rival of rivals) {
      if (tries-- === 0) break;
      const isNoWorse = (rival.length - length || rival.penalty - penalty) <= 0;
      if (isNoWorse && this.#inclusion.includes(rival.condition, condition, INCLUSION_EFFORT)) return true;
    }
    return false;
  }
}

function witnessOf<Position>(last: Node<Position>): Witness {
  const codes: number[] = [];
  let before = 0;
  for (let node: Node<Position> | undefined = last; node; node = node.parent) {
    if (node.code !== undefined) codes.push(node.code);
    if (node.code !== undefined && node.position === WAITING) before++;
  }
  return { codes: codes.reverse(), before };
}
