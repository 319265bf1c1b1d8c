import { requireIterable } from "../core/arguments.js";
import { MAX_CODE_POINT, SMT_CHARACTERS } from "../core/characters.js";
import { Budget, type Limits } from "../core/limits.js";
import { lowerRegex, type Regex } from "../smt/regex/regex.js";
import { type CharLike, codeOf } from "../smt/values/smt-char.js";
import type { StringLike } from "../smt/values/smt-string.js";
import { determinize } from "./algorithms/determinize.js";
import {
  complement,
  concatenate,
  intersect,
  removeEpsilons,
  reverse,
  star,
  subtract,
  union,
} from "./algorithms/operations.js";
import { Automaton, codesOf, graphOf } from "./automaton.js";
import { type AutomatonDefinition, firstNondeterministicState, graphOfDefinition, requireState } from "./definition.js";
import { Dfa } from "./dfa.js";
import type { Graph } from "./graph/graph.js";
import { sortNumbers } from "./graph/list-table.js";
import { StateSet } from "./graph/state-set.js";
import { graphOfTerm } from "./graph/term-graph.js";
import { trim } from "./graph/trim.js";

/** A nondeterministic automaton, which may have ε-transitions. */
export class Nfa extends Automaton {
  private constructor(graph: Graph) {
    super(graph);
  }

  /** The automaton as written, or a `Dfa` as an `Nfa`. Throws an `ArgumentError` if a definition is faulty. */
  static from(source: AutomatonDefinition | Automaton, limits?: Limits): Nfa {
    return new Nfa(source instanceof Automaton ? source.graph : graphOfDefinition(source, new Budget(limits)));
  }

  /** A trimmed automaton for a term, over the characters of SMT-LIB and without ε-transitions. */
  static fromRegex(regex: Regex, limits?: Limits): Nfa {
    const [store, term] = lowerRegex(regex, limits);
    return new Nfa(trim(graphOfTerm(store, term, SMT_CHARACTERS, "nfa"), store.budget));
  }

  /** Whether there is no ε-transition, and no state has two transitions on one character. */
  isDeterministic(): boolean {
    return firstNondeterministicState(this.graph) === undefined;
  }

  /** The given states and all that ε-transitions lead to from them, in order. */
  epsilonClosure(states: Iterable<number>, limits?: Limits): number[] {
    return this.#run(states, [], limits);
  }

  /** The states after reading `character` in any of `states`, with ε-transitions before and after it, in order. */
  step(states: Iterable<number>, character: CharLike, limits?: Limits): number[] {
    return this.#run(states, [codeOf(character, MAX_CODE_POINT)], limits);
  }

  /** The states that reading `word` can lead to from the initial one, in order. */
  run(word: StringLike, limits?: Limits): number[] {
    return this.#run([this.initial], codesOf(word), limits);
  }

  /** Whether the whole of `word` is accepted. A JavaScript string is read by code point. */
  accepts(word: StringLike, limits?: Limits): boolean {
    return this.run(word, limits).some((state) => this.graph.accepting[state]);
  }

  /** The same states and words, without ε-transitions. */
  removeEpsilons(limits?: Limits): Nfa {
    return new Nfa(removeEpsilons(this.graph, new Budget(limits)));
  }

  /** Only the initial state and the states on paths from it to accepting ones, numbered anew. */
  trim(limits?: Limits): Nfa {
    return new Nfa(trim(this.graph, new Budget(limits)));
  }

  /** A `Dfa` with the same words, by the subset construction. It can be exponentially larger, and is not minimal. */
  determinize(limits?: Limits): Dfa {
    return Dfa.ofGraph(determinize(this.graph, new Budget(limits)));
  }

  /** The other words over the alphabet. This determinises. */
  complement(limits?: Limits): Nfa {
    const budget = new Budget(limits);
    return new Nfa(complement(determinize(this.graph, budget), budget));
  }

  /** Each word backwards. The states keep their numbers, and a new last one is initial. */
  reverse(limits?: Limits): Nfa {
    return new Nfa(reverse(this.graph, new Budget(limits)));
  }

  /** The words of either automaton, over the characters of either alphabet. */
  union(other: Automaton, limits?: Limits): Nfa {
    return new Nfa(union(this.graph, graphOf(other), new Budget(limits)));
  }

  /** The words of both automata, over the characters of both alphabets. */
  intersect(other: Automaton, limits?: Limits): Nfa {
    return new Nfa(intersect(this.graph, graphOf(other), new Budget(limits)));
  }

  /** The words that `other` lacks, over this alphabet. This determinises `other`. */
  subtract(other: Automaton, limits?: Limits): Nfa {
    return new Nfa(subtract(this.graph, graphOf(other), new Budget(limits)));
  }

  /** A word of this automaton and then one of `other`, over the characters of either alphabet. */
  concat(other: Automaton, limits?: Limits): Nfa {
    return new Nfa(concatenate(this.graph, graphOf(other), new Budget(limits)));
  }

  /** Any number of words, one after another. */
  star(limits?: Limits): Nfa {
    return new Nfa(star(this.graph, new Budget(limits)));
  }

  #run(states: Iterable<number>, codes: Iterable<number>, limits: Limits | undefined): number[] {
    const current = new StateSet(this.graph, new Budget(limits));
    current.closureOf(Array.from(requireIterable("states", states), (state) => requireState(state, this.stateCount)));
    for (const code of codes) {
      if (current.members.length === 0) break;
      current.read(code);
    }
    return sortNumbers(current.members);
  }
}
