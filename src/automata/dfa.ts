import { MAX_CODE_POINT, SMT_CHARACTERS } from "../core/characters.js";
import { ArgumentError } from "../core/errors.js";
import { Budget, type Limits } from "../core/limits.js";
import { lowerRegex, type Regex } from "../smt/regex/regex.js";
import { type CharLike, codeOf } from "../smt/values/smt-char.js";
import type { StringLike } from "../smt/values/smt-string.js";
import { determinize } from "./algorithms/determinize.js";
import { minimize } from "./algorithms/minimize.js";
import { complement, complete, intersect, reverse, subtract, union } from "./algorithms/operations.js";
import { Automaton, codesOf, graphOf } from "./automaton.js";
import { type AutomatonDefinition, firstNondeterministicState, graphOfDefinition, requireState } from "./definition.js";
import type { Graph } from "./graph/graph.js";
import { graphOfTerm } from "./graph/term-graph.js";
import { trim } from "./graph/trim.js";

/** A deterministic automaton. It may be partial: a character that has no transition rejects the word. */
export class Dfa extends Automaton {
  private constructor(graph: Graph) {
    super(graph);
  }

  /** @internal Takes a graph that is known to be deterministic. */
  static ofGraph(graph: Graph): Dfa {
    return new Dfa(graph);
  }

  /** The automaton as written. Throws an `ArgumentError` if the definition is faulty or not deterministic. */
  static from(definition: AutomatonDefinition, limits?: Limits): Dfa {
    const graph = graphOfDefinition(definition, new Budget(limits));
    const state = firstNondeterministicState(graph);
    if (state === undefined) return new Dfa(graph);
    throw new ArgumentError(`state ${state} has an ε-transition, or two transitions on one character; use Nfa.from`);
  }

  /** The minimal automaton of a term, over the characters of SMT-LIB. */
  static fromRegex(regex: Regex, limits?: Limits): Dfa {
    const [store, term] = lowerRegex(regex, limits);
    return new Dfa(minimize(graphOfTerm(store, term, SMT_CHARACTERS, "dfa"), store.budget));
  }

  /** The state after reading `character` in `state`, or `undefined` if there is no such transition. */
  step(state: number, character: CharLike): number | undefined {
    return this.#follow(requireState(state, this.stateCount), codeOf(character, MAX_CODE_POINT));
  }

  /** The state after reading `word` from the initial one, or `undefined` if a transition is missing on the way. */
  run(word: StringLike, limits?: Limits): number | undefined {
    const { offsets } = this.graph;
    const budget = new Budget(limits);
    let state: number | undefined = this.initial;
    for (const code of codesOf(word)) {
      budget.tick(offsets[state + 1] - offsets[state]);
      state = this.#follow(state, code);
      if (state === undefined) break;
    }
    return state;
  }

  /** Whether the whole of `word` is accepted. A JavaScript string is read by code point. */
  accepts(word: StringLike, limits?: Limits): boolean {
    const state = this.run(word, limits);
    return state !== undefined && this.graph.accepting[state];
  }

  /**
   * The automaton with the fewest states, by Hopcroft's O(n log n) refinement. It has no dead state, and its states are
   * numbered so that equal languages give equal automata.
   */
  minimize(limits?: Limits): Dfa {
    return new Dfa(minimize(this.graph, new Budget(limits)));
  }

  /** Only the initial state and the states on paths from it to accepting ones, numbered anew. */
  trim(limits?: Limits): Dfa {
    return new Dfa(trim(this.graph, new Budget(limits)));
  }

  /** The same states, and a new dead one for the missing transitions if there are any. */
  complete(limits?: Limits): Dfa {
    return new Dfa(complete(this.graph, new Budget(limits)));
  }

  /** The other words over the alphabet. */
  complement(limits?: Limits): Dfa {
    return new Dfa(complement(this.graph, new Budget(limits)));
  }

  /** Each word backwards. The result can be exponentially larger. */
  reverse(limits?: Limits): Dfa {
    const budget = new Budget(limits);
    return new Dfa(determinize(reverse(this.graph, budget), budget));
  }

  /** The words of either automaton, over the characters of either alphabet. */
  union(other: Automaton, limits?: Limits): Dfa {
    const budget = new Budget(limits);
    return new Dfa(determinize(union(this.graph, graphOf(other), budget), budget));
  }

  /** The words of both automata, over the characters of both alphabets. */
  intersect(other: Automaton, limits?: Limits): Dfa {
    const budget = new Budget(limits);
    const product = intersect(this.graph, graphOf(other), budget);
    return new Dfa(other instanceof Dfa ? product : determinize(product, budget));
  }

  /** The words that `other` lacks, over this alphabet. */
  subtract(other: Automaton, limits?: Limits): Dfa {
    return new Dfa(subtract(this.graph, graphOf(other), new Budget(limits)));
  }

  #follow(state: number, code: number): number | undefined {
    const { offsets, labels, targets, sets } = this.graph;
    for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
      if (sets[labels[edge]].has(code)) return targets[edge];
    }
    return undefined;
  }
}
