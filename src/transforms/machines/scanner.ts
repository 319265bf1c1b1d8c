// The ordered automaton has one winning path for each text. With writes on its steps, it is the transducer of a replacement.
import { withoutOverflow } from "../../engine/deep-recursion.js";
import { both } from "../../engine/derivatives/conditions.js";
import { movesOf } from "../../engine/derivatives/context-moves.js";
import { derive } from "../../engine/derivatives/transitions.js";
import {
  type AddStep,
  buildTransducer,
  COPY,
  NOTHING,
  type Transducer,
  type Writes,
} from "../../engine/graph/transducer.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import type { Context } from "../../engine/terms/context.js";
import type { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import { OrderedAutomaton } from "../../matches/automaton/ordered-automaton.js";
import type { State } from "../../matches/automaton/state.js";
import { Conditions, StateLanguages } from "../../matches/automaton/state-languages.js";
import { type Turn, WinningMoves } from "../../matches/automaton/winning-moves.js";
import { saves } from "../../matches/comparison/product.js";
import { searchFrom } from "../../matches/comparison/searches.js";
import { capture, oneOf } from "../../pattern/build.js";
import { inCodeUnits } from "../../pattern/code-units.js";
import { PathFacts } from "../../pattern/path-facts.js";
import type { PatternNode, PatternTree } from "../../pattern/tree.js";
import type { MatchWriter, Writing } from "./match-writer.js";
import type { Space } from "./space.js";

/** What a replacement is doing, in some state of the ordered automaton. */
type Position<Memory> = { readonly state: State; readonly matchesLeft: number } & (
  | { readonly phase: "trying"; readonly skipsEmptyMatch: boolean }
  | { readonly phase: "matching"; readonly memory: Memory }
  /** It copies the character at which no match starts, or all that is left once it is done. */
  | { readonly phase: "passing" | "done" }
);

/** A state of the transducer. `pending` is what its guesses so far ask of the rest of the text. */
interface Progress<Memory> {
  readonly position: Position<Memory>;
  readonly pending: Term;
  readonly context: Context;
}

/** Builds the transducer that finds a pattern's matches as its engine does, and has a writer replace them. */
export class Scanner<Memory> {
  readonly #store: TermStore;
  readonly #alphabet: CharSet;
  readonly #tree: PatternTree;
  readonly #writer: MatchWriter<Memory>;
  readonly #conditions: Conditions;
  readonly #moves: WinningMoves;
  readonly #states: Readonly<Record<"trying" | "retrying" | "passing" | "accepting", State>>;
  readonly #canBeEmpty: boolean;

  constructor({ store, codeUnits, alphabet }: Space, tree: PatternTree, writer: MatchWriter<Memory>) {
    const adapt = (node: PatternNode) => (codeUnits && !tree.codeUnits ? inCodeUnits(node, tree.source) : node);
    const root = capture(0, adapt(tree.compiled));
    const automaton = new OrderedAutomaton(root, tree.source, tree.semantics, store.budget);
    const { states } = automaton;
    this.#store = store;
    this.#alphabet = alphabet;
    this.#tree = tree;
    this.#writer = writer;
    this.#conditions = new Conditions(store);
    this.#moves = new WinningMoves(new StateLanguages(automaton, this.#conditions), store);
    this.#canBeEmpty = !new PathFacts().consumes(root);
    const search = (mustConsume: boolean) => searchFrom(this.#moves, states.matching([root]), mustConsume).start;
    const trying = search(false);
    this.#states = {
      trying,
      retrying: this.#canBeEmpty && tree.semantics.emptyMatch === "retries" ? search(true) : trying,
      passing: states.matching([adapt(oneOf(tree.alphabet))]),
      accepting: states.accepting.ahead,
    };
  }

  /** The transducer that replaces the first `count` matches. */
  build(count: number): Transducer {
    // The context must know every lookbehind from the start, and they are found as turns are made.
    const reached = new Set(Object.values(this.#states));
    for (const state of reached) for (const { target } of this.#moves.turnsOf(state)) reached.add(target);
    const first = { position: this.#trying(count), pending: this.#store.all, context: this.#conditions.start };
    const keyOf = ({ position, pending, context }: Progress<Memory>): string => {
      const detail =
        position.phase === "matching"
          ? this.#writer.keyOf(position.memory)
          : position.phase === "trying" && position.skipsEmptyMatch;
      return `${position.phase} ${position.state.id} ${position.matchesLeft} ${pending.id} ${context.id} ${detail}`;
    };
    return buildTransducer(this.#store, first, keyOf, (progress, add) => this.#expand(progress, NOTHING, add));
  }

  /** Adds the steps from a place at which `written` is still to be written, and gives its ending. */
  #expand(
    { position, pending, context }: Progress<Memory>,
    written: Writes,
    add: AddStep<Progress<Memory>>,
  ): Writes | undefined {
    const store = this.#store;
    if (position.phase === "done") {
      const writes = [...written, ...COPY];
      this.#consume(pending, context, (set, onward) => add(set, writes, { ...onward, position }));
      return context.acceptsEnd(pending) ? written : undefined;
    }
    const { phase, matchesLeft } = position;
    let ending = position.state === this.#states.passing && context.acceptsEnd(pending) ? written : undefined;
    for (const turn of this.#moves.turnsOf(position.state)) {
      const { step, target: state } = turn;
      const condition = both(store, pending, turn.condition);
      if (condition === store.none) continue;
      const goOn = (next: Position<Memory>, writes: Writes): void => {
        ending = this.#expand({ position: next, pending: condition, context }, writes, add) ?? ending;
      };
      const isEmpty = phase === "trying" && step.set === undefined;
      if (phase === "passing") {
        const next = state === this.#states.accepting ? this.#trying(matchesLeft) : { phase, state, matchesLeft };
        if (step.set === undefined) goOn(next, written);
        else
          this.#consume(condition, context, (set, onward) =>
            add(set, [...written, ...COPY], { ...onward, position: next }),
          );
      } else if (isEmpty && (!saves(step, 0) || position.skipsEmptyMatch)) {
        // After a retry that fails, a new search starts at the next character.
        const givesUp = this.#tree.sticky && position.state === this.#states.trying;
        goOn(givesUp ? this.#trying(0) : this.#passing(matchesLeft), written);
      } else {
        const from =
          position.phase === "matching" ? { writes: NOTHING, memory: position.memory } : this.#writer.start();
        for (const { writes, memory } of this.#act(from, turn)) {
          const before = [...written, ...writes];
          if (step.set === undefined) {
            const last = this.#writer.end(memory);
            if (last) goOn(this.#afterMatch(matchesLeft, isEmpty), [...before, ...last]);
          } else {
            this.#consume(condition, context, (characters, onward) => {
              for (const read of this.#writer.read(memory, characters)) {
                for (const way of this.#arrive(state, matchesLeft, { ...read, writes: [...before, ...read.writes] })) {
                  add(read.set, way.writes, { ...onward, position: way.position });
                }
              }
            });
          }
        }
      }
    }
    return ending;
  }

  /** Where a match stands after a character. One that can only end does so at once, so that nothing waits to be written. */
  #arrive(
    state: State,
    matchesLeft: number,
    writing: Writing<Memory>,
  ): { writes: Writes; position: Position<Memory> }[] {
    const turns = this.#moves.turnsOf(state);
    if (this.#writer.endsLate || turns.length !== 1 || turns[0].step.set || turns[0].condition !== this.#store.all) {
      return [{ writes: writing.writes, position: { phase: "matching", state, matchesLeft, memory: writing.memory } }];
    }
    return this.#act(writing, turns[0]).flatMap(({ writes, memory }) => {
      const last = this.#writer.end(memory);
      return last ? { writes: [...writes, ...last], position: this.#afterMatch(matchesLeft, false) } : [];
    });
  }

  #act(from: Writing<Memory>, { step }: Turn): Writing<Memory>[] {
    let ways = [from];
    for (const action of step.actions) {
      ways = ways.flatMap(({ writes, memory }) => {
        this.#store.budget.addStates(Number(ways.length > 1));
        return this.#writer.act(memory, action).map((way) => ({ ...way, writes: [...writes, ...way.writes] }));
      });
    }
    return ways;
  }

  /** Visits the characters that a condition lets pass, with what is left of it and the context after them. */
  #consume(
    condition: Term,
    context: Context,
    visit: (set: CharSet, onward: Omit<Progress<Memory>, "position">) => void,
  ): void {
    const { sets, budget } = this.#store;
    const contextMoves = context.moves ?? withoutOverflow(() => movesOf(this.#store, context, derive, 0));
    for (const { set, target } of withoutOverflow(() => derive(this.#store, condition, context, 0))) {
      const readable = sets.intersect(set, this.#alphabet);
      budget.tick(contextMoves.length);
      for (const move of contextMoves) {
        const shared = sets.intersect(readable, move.set);
        if (shared !== sets.empty) visit(shared, { pending: target, context: move.context });
      }
    }
  }

  #afterMatch(matchesLeft: number, isEmpty: boolean): Position<Memory> {
    const { emptyMatch } = this.#tree.semantics;
    if (!isEmpty) return this.#trying(matchesLeft - 1, this.#states.trying, this.#canBeEmpty && emptyMatch === "skips");
    return emptyMatch === "retries" || matchesLeft === 1
      ? this.#trying(matchesLeft - 1, this.#states.retrying)
      : this.#passing(matchesLeft - 1);
  }

  #trying(matchesLeft: number, state = this.#states.trying, skipsEmptyMatch = false): Position<Memory> {
    if (matchesLeft === 0) return { phase: "done", state: this.#states.accepting, matchesLeft };
    return { phase: "trying", state, matchesLeft, skipsEmptyMatch };
  }

  #passing(matchesLeft: number): Position<Memory> {
    return { phase: "passing", state: this.#states.passing, matchesLeft };
  }
}
