import { describeValue, requireCount, requireIterable } from "../core/arguments.js";
import { MAX_CODE_POINT, SMT_CHARACTERS } from "../core/characters.js";
import { ArgumentError } from "../core/errors.js";
import type { Interval } from "../core/interval-set.js";
import { Budget, type Limits } from "../core/limits.js";
import { Random } from "../core/random.js";
import { foldExpression } from "../engine/fold.js";
import { EPSILON, statesWith } from "../engine/graph/digraph.js";
import { ReBuilder } from "../smt/regex/re-builder.js";
import type { Regex } from "../smt/regex/regex.js";
import { lengthsOf, type SampleOptions } from "../smt/regex/sampling.js";
import { codeOf, SmtChar } from "../smt/values/smt-char.js";
import type { StringLike } from "../smt/values/smt-string.js";
import { distancesFromInitial, distancesToAccepting } from "./algorithms/distances.js";
import { intersect, isEmpty, oneOf, star, subtract } from "./algorithms/operations.js";
import { sampleWords } from "./algorithms/sample.js";
import { longestWord, shortestWord } from "./algorithms/words.js";
import { requireState } from "./definition.js";
import { DOT, draw, MERMAID } from "./diagram.js";
import type { Graph } from "./graph/graph.js";
import { expressionOfAutomaton } from "./state-elimination/to-expression.js";

/** An edge of an automaton. */
export interface Transition {
  readonly from: number;
  readonly to: number;
  /** The code points that it reads, as inclusive ranges in order, or `undefined` for an ε-transition. */
  readonly on: readonly Interval[] | undefined;
}

/** The graph of `value`. Throws an `ArgumentError` that names it if it is no automaton. */
export function graphOf(value: Automaton): Graph {
  if (value instanceof Automaton) return value.graph;
  throw new ArgumentError(`expected an Nfa or a Dfa, not ${describeValue(value)}`);
}

/** The code points of a word, which may go up to 0x10FFFF. */
export function* codesOf(word: StringLike): Iterable<number> {
  for (const character of word instanceof SmtChar ? [word] : requireIterable("word", word)) {
    yield codeOf(character, MAX_CODE_POINT);
  }
}

/**
 * What `Nfa` and `Dfa` share. An automaton is immutable, and has one initial state. Its states are the numbers below
 * `stateCount`, and its words are sequences of code points over its own alphabet.
 */
export abstract class Automaton {
  /** @internal */
  readonly graph: Graph;

  /** @internal */
  constructor(graph: Graph) {
    this.graph = graph;
  }

  /** The number of states: at least 1. */
  get stateCount(): number {
    return this.graph.accepting.length;
  }

  /** The initial state. */
  get initial(): number {
    return this.graph.initial;
  }

  /** The characters that words are made of, as inclusive ranges of code points. A complement stays inside it. */
  alphabet(): Interval[] {
    return this.graph.alphabet.ranges();
  }

  /** The accepting states, in order. */
  acceptingStates(): number[] {
    return statesWith(this.graph.accepting);
  }

  /** Whether `state` accepts. */
  isAccepting(state: number): boolean {
    return this.graph.accepting[requireState(state, this.stateCount)];
  }

  /** The transitions that leave `from`, or all of them. Those that read characters between two states come as one. */
  transitions(from?: number): Transition[] {
    const { offsets, labels, targets, sets, accepting } = this.graph;
    const ranges: Interval[][] = [];
    const transitions: Transition[] = [];
    for (const state of from === undefined ? accepting.keys() : [requireState(from, this.stateCount)]) {
      for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
        const label = labels[edge];
        if (label !== EPSILON) ranges[label] ??= sets[label].ranges();
        transitions.push({ from: state, to: targets[edge], on: label === EPSILON ? undefined : ranges[label] });
      }
    }
    return transitions;
  }

  /** For each state, the states with a transition to it, in order. */
  predecessors(): number[][] {
    const { offsets, targets, accepting } = this.graph;
    const predecessors = accepting.map((): number[] => []);
    for (const state of accepting.keys()) {
      for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
        if (predecessors[targets[edge]].at(-1) !== state) predecessors[targets[edge]].push(state);
      }
    }
    return predecessors;
  }

  /** For each state, the length of a shortest word that leads to it, or `undefined` if none does. */
  lengthsFromInitial(limits?: Limits): (number | undefined)[] {
    return distancesFromInitial(this.graph, new Budget(limits));
  }

  /** For each state, the length of a shortest word that is accepted from it, or `undefined` if none is. */
  lengthsToAccepting(limits?: Limits): (number | undefined)[] {
    return distancesToAccepting(this.graph, new Budget(limits));
  }

  /** Whether the whole of `word` is accepted. A JavaScript string is read by code point. */
  abstract accepts(word: StringLike, limits?: Limits): boolean;

  /** Whether no word is accepted. */
  isEmpty(): boolean {
    return isEmpty(this.graph);
  }

  /** Whether only finitely many words are accepted. */
  isFinite(limits?: Limits): boolean {
    return longestWord(this.graph, new Budget(limits)) !== "infinite";
  }

  /** Whether `other` accepts every word that this does. */
  isSubsetOf(other: Automaton, limits?: Limits): boolean {
    return isEmpty(subtract(this.graph, graphOf(other), new Budget(limits)));
  }

  /** Whether both accept the same words. */
  isEquivalentTo(other: Automaton, limits?: Limits): boolean {
    const [own, theirs, budget] = [this.graph, graphOf(other), new Budget(limits)];
    return isEmpty(subtract(own, theirs, budget)) && isEmpty(subtract(theirs, own, budget));
  }

  /** The code points of a shortest word, with letters and digits preferred, or `undefined` if there is no word. */
  shortestWord(limits?: Limits): number[] | undefined {
    return shortestWord(this.graph, new Budget(limits));
  }

  /** The code points of a longest word, or `undefined` if there is no word or there are infinitely many. */
  longestWord(limits?: Limits): number[] | undefined {
    const word = longestWord(this.graph, new Budget(limits));
    return word === "infinite" ? undefined : word;
  }

  /** The code points of `count` words drawn at random, or of none if no word fits the options. */
  sample(count: number, options?: SampleOptions): number[][] {
    const random = new Random(options?.seed);
    return sampleWords(this.graph, requireCount("count", count), lengthsOf(options), random, new Budget(options));
  }

  /** A term, without intersection or complement, for the accepted words that are SMT-LIB strings. */
  toRegex(builder: ReBuilder = new ReBuilder(), limits?: Limits): Regex {
    if (!(builder instanceof ReBuilder)) throw new ArgumentError(`expected a ReBuilder, not ${describeValue(builder)}`);
    const budget = new Budget(limits);
    const graph = this.graph.alphabet.isSubsetOf(SMT_CHARACTERS)
      ? this.graph
      : intersect(this.graph, star(oneOf(SMT_CHARACTERS, budget), budget), budget);
    return foldExpression<Regex>(expressionOfAutomaton({ graph }, budget), (expression, subs) => {
      budget.addStates();
      if (expression.kind === "chars") return builder.oneOf(expression.set.ranges());
      if (expression.kind === "repeat") return builder.loop(subs[0], expression.min, expression.max);
      return expression.kind === "concat" ? builder.concat(subs) : builder.union(subs);
    });
  }

  /** A Graphviz diagram. */
  toDot(limits?: Limits): string {
    return draw(this.graph, DOT, new Budget(limits));
  }

  /** A Mermaid flowchart. */
  toMermaid(limits?: Limits): string {
    return draw(this.graph, MERMAID, new Budget(limits));
  }
}
