// The ordered automaton has one winning path for each text. With writes on its steps, it is the transducer of a replacement.
import { both } from "../../engine/derivatives/conditions.js";
import {
  type AddStep,
  buildTransducer,
  COPY,
  NOTHING,
  type Transducer,
  type Writes,
} from "../../engine/graph/transducer.js";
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
import { advance, type Guesses } from "./guesses.js";
import type { MatchWriter, Writing } from "./match-writer.js";
import type { Space } from "./space.js";

/** What a replacement is doing, in some state of the ordered automaton. */
type Position<Memory> = { readonly state: State; readonly matchesLeft: number } & (
  | { readonly phase: "trying"; readonly skipsEmptyMatch: boolean }
  | { readonly phase: "matching"; readonly memory: Memory }
  /** It copies the character at which no match starts, or all that is left once it is done. */
  | { readonly phase: "passing" | "done" }
);

/** A state of the transducer. */
type Progress<Memory> = Guesses & { readonly position: Position<Memory> };

/** A position, and what is written on the way to it. */
interface Arrival<Memory> {
  readonly writes: Writes;
  readonly position: Position<Memory>;
}

type Add<Memory> = AddStep<Progress<Memory>>;

/** Builds the transducer that finds a pattern's matches as its engine does, and has a writer replace them. */
export class Scanner<Memory> {
  readonly #space: Space;
  readonly #tree: PatternTree;
  readonly #writer: MatchWriter<Memory>;
  readonly #conditions: Conditions;
  readonly #moves: WinningMoves;
  readonly #states: Readonly<Record<"trying" | "retrying" | "passing" | "accepting", State>>;
  readonly #canBeEmpty: boolean;

  constructor(space: Space, tree: PatternTree, writer: MatchWriter<Memory>) {
    const { store, codeUnits } = space;
    const adapt = (node: PatternNode) => (codeUnits && !tree.codeUnits ? inCodeUnits(node, tree.source) : node);
    const root = capture(0, adapt(tree.compiled));
    const automaton = new OrderedAutomaton(root, tree.source, tree.semantics, store.budget);
    const { states } = automaton;
    this.#space = space;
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
    const first = { position: this.#trying(count), pending: this.#space.store.all, context: this.#conditions.start };
    const keyOf = ({ position, pending, context }: Progress<Memory>): string => {
      const detail =
        position.phase === "matching"
          ? this.#writer.keyOf(position.memory)
          : position.phase === "trying" && position.skipsEmptyMatch;
      return `${position.phase} ${position.state.id} ${position.matchesLeft} ${pending.id} ${context.id} ${detail}`;
    };
    return buildTransducer(this.#space.store, first, keyOf, (progress, add) => this.#expand(progress, NOTHING, add));
  }

  /** Adds the steps from a place at which `written` is still to be written, and gives its ending. */
  #expand(progress: Progress<Memory>, written: Writes, add: Add<Memory>): Writes | undefined {
    const { position, pending, context } = progress;
    const { store } = this.#space;
    const canEnd = position.phase === "done" || position.state === this.#states.passing;
    let ending = canEnd && context.acceptsEnd(pending) ? written : undefined;
    if (position.phase === "done") this.#copy(progress, written, add);
    else {
      for (const turn of this.#moves.turnsOf(position.state)) {
        const taken = { position, pending: both(store, pending, turn.condition), context };
        if (taken.pending === store.none) continue;
        if (turn.step.set) this.#read(taken, turn, written, add);
        else {
          for (const { writes, position } of this.#accept(progress.position, turn, written)) {
            ending = this.#expand({ position, pending: taken.pending, context }, writes, add) ?? ending;
          }
        }
      }
    }
    return ending;
  }

  /** Adds the steps of a turn that consumes a character. */
  #read({ position, pending, context }: Progress<Memory>, turn: Turn, written: Writes, add: Add<Memory>): void {
    const { matchesLeft } = position;
    if (position.phase === "passing") {
      const next =
        turn.target === this.#states.accepting ? this.#trying(matchesLeft) : { ...position, state: turn.target };
      this.#copy({ position: next, pending, context }, written, add);
      return;
    }
    for (const acted of this.#act(this.#writingAt(position, written), turn)) {
      for (const onward of advance(this.#space, { pending, context })) {
        for (const { set, writes, memory } of this.#writer.read(acted.memory, onward.set)) {
          for (const way of this.#arrive(turn.target, matchesLeft, { writes: [...acted.writes, ...writes], memory })) {
            add(set, way.writes, { position: way.position, pending: onward.pending, context: onward.context });
          }
        }
      }
    }
  }

  /** Adds the steps that copy a character and lead to a position. */
  #copy(progress: Progress<Memory>, written: Writes, add: Add<Memory>): void {
    const writes = written.length === 0 ? COPY : [...written, ...COPY];
    for (const { set, pending, context } of advance(this.#space, progress))
      add(set, writes, { position: progress.position, pending, context });
  }

  /** Where a turn leads that consumes nothing: it ends a match, gives up a place, or has passed a character. */
  #accept(position: Position<Memory>, turn: Turn, writes: Writes): Arrival<Memory>[] {
    const { matchesLeft } = position;
    if (position.phase === "passing") return [{ writes, position: this.#trying(matchesLeft) }];
    if (position.phase === "trying" && (position.skipsEmptyMatch || !saves(turn.step, 0))) {
      // After a retry that fails, a new search starts at the next character.
      const isOver = this.#tree.sticky && position.state === this.#states.trying;
      return [{ writes, position: isOver ? this.#trying(0) : this.#passing(matchesLeft) }];
    }
    return this.#end(
      this.#writingAt(position, writes),
      turn,
      this.#afterMatch(matchesLeft, position.phase === "trying"),
    );
  }

  /** Where a match stands after a character. One that can only end does so at once, so that nothing waits to be written. */
  #arrive(state: State, matchesLeft: number, writing: Writing<Memory>): Arrival<Memory>[] {
    const turns = this.#moves.turnsOf(state);
    const mustEnd = turns.length === 1 && !turns[0].step.set && turns[0].condition === this.#space.store.all;
    if (mustEnd && !this.#writer.endsLate) return this.#end(writing, turns[0], this.#afterMatch(matchesLeft, false));
    return [{ writes: writing.writes, position: { phase: "matching", state, matchesLeft, memory: writing.memory } }];
  }

  #end(writing: Writing<Memory>, turn: Turn, position: Position<Memory>): Arrival<Memory>[] {
    return this.#act(writing, turn).flatMap(({ writes, memory }) => {
      const last = this.#writer.end(memory);
      return last ? { writes: [...writes, ...last], position } : [];
    });
  }

  /** The writer in a match, which starts here unless it has already. */
  #writingAt(position: Position<Memory>, written: Writes): Writing<Memory> {
    if (position.phase === "matching") return { writes: written, memory: position.memory };
    const { writes, memory } = this.#writer.start();
    return { writes: [...written, ...writes], memory };
  }

  #act(from: Writing<Memory>, { step }: Turn): Writing<Memory>[] {
    let ways = [from];
    for (const action of step.actions) {
      ways = ways.flatMap(({ writes, memory }) => {
        this.#space.store.budget.addStates(Number(ways.length > 1));
        return this.#writer.act(memory, action).map((way) => ({ ...way, writes: [...writes, ...way.writes] }));
      });
    }
    return ways;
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
