import { CODE_POINTS, CODE_UNITS, LINE_FEED } from "../../core/characters.js";
import { fold } from "../../core/fold.js";
import type { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { OrderedAutomaton } from "../../matches/automaton/ordered-automaton.js";
import type { State } from "../../matches/automaton/state.js";
import type { Attempt } from "../../matches/automaton/step.js";
import { EMPTY, look, oneOf, repeat, sequence } from "../../pattern/build.js";
import { type NodeOf, nodesOf, type PatternNode, type PatternTree } from "../../pattern/tree.js";

/** A repeat with no upper count. */
export function isLoop(node: PatternNode): node is NodeOf<"repeat"> {
  return node.kind === "repeat" && node.max === Infinity;
}

/** Any other lookbehind takes a bounded number of steps. */
export function isLoopingLookbehind(node: PatternNode): boolean {
  return node.kind === "look" && node.direction === "behind" && nodesOf(node).some(isLoop);
}

/** The characters that a search moves over. */
export function alphabetOf({ codeUnits, alphabet }: PatternTree): IntervalSet {
  if (alphabet.max === 0xff) return alphabet;
  return codeUnits ? CODE_UNITS : CODE_POINTS;
}

/** Stands for a condition that is not known. It holds everywhere, but a path through it is never counted as tried. */
export const UNKNOWN: PatternNode = /* @__PURE__ */ look(
  "ahead",
  false,
  /* @__PURE__ */ repeat(/* @__PURE__ */ oneOf(CODE_POINTS), 0, 1),
);

/** The other way round: a path through it is counted as tried, but never as one that succeeds and so spares the others. */
export const UNPROVEN: PatternNode = /* @__PURE__ */ look("ahead", true, UNKNOWN);

/** Matches the empty string after the pattern, in a search for every match. */
const MATCH_END: PatternNode = { ...EMPTY };

/**
 * The search of a backtracking matcher from the start of a text: a lazy loop over starting places, and then the pattern.
 * If the tree is `global`, another search follows each match.
 */
export class Search {
  readonly tree: PatternTree;
  /** The pattern, which may be derived from the tree's. */
  readonly root: PatternNode;
  readonly alphabet: IntervalSet;
  readonly automaton: OrderedAutomaton;
  /** The loop over starting places. A sticky pattern never comes to it. */
  readonly scan: PatternNode;
  /** No step leads back here. */
  readonly start: State;
  /** Where the search goes on at a later starting place. */
  readonly resume: State;
  /** By the number of the state, since counting steps asks at every character. */
  readonly #attempts: (readonly Attempt[] | undefined)[] = [];
  readonly #restarts = new Map<State, boolean>();
  readonly #loops = new Map<State, readonly PatternNode[]>();

  constructor(tree: PatternTree, root: PatternNode, budget: Budget) {
    this.tree = tree;
    this.root = root;
    this.alphabet = alphabetOf(tree);
    this.automaton = new OrderedAutomaton(root, tree.source, tree.semantics, budget);
    const restOfLine = () =>
      sequence([repeat(oneOf(this.alphabet.subtract(LINE_FEED)), 0, Infinity), oneOf(LINE_FEED)]);
    this.scan = repeat(tree.laterStarts === "lines" ? restOfLine() : oneOf(this.alphabet), 0, Infinity, "lazy");
    const { states } = this.automaton;
    const match = states.matching(tree.global ? [root, MATCH_END] : [root]);
    this.resume = tree.sticky || tree.laterStarts === "none" ? match : states.push("loop", this.scan, match);
    this.start = states.push("match", EMPTY, this.resume);
  }

  /** What the matcher may try in a state, in order. */
  attemptsOf(state: State): readonly Attempt[] {
    this.#attempts[state.id] ??= this.#listAttempts(state);
    return this.#attempts[state.id] as readonly Attempt[];
  }

  #listAttempts(state: State): readonly Attempt[] {
    const retries = this.tree.global && this.tree.semantics.emptyMatch === "retries" && this.isBeforeMatch(state);
    // Such an engine goes on after an empty match as if it had failed.
    const attempts = this.automaton.attemptsOf(state).filter((attempt) => !(retries && accepts(attempt)));
    const last = attempts.findIndex(alwaysAccepts);
    return last < 0 ? attempts : attempts.slice(0, last + 1);
  }

  /** Whether a match that ends in this state is empty. */
  isBeforeMatch(state: State): boolean {
    return state === this.start || state === this.resume;
  }

  /** Whether another search follows if the state succeeds. That is never so inside a lookaround. */
  restartsAfter(top: State): boolean {
    return this.tree.global && fold(top, restOf, ({ node }, [rest]) => rest || node === MATCH_END, this.#restarts);
  }

  /** Whether a state succeeds on any text, by its form. */
  alwaysSucceeds(state: State): boolean {
    const last = this.attemptsOf(state).at(-1);
    return last !== undefined && alwaysAccepts(last);
  }

  /** The loops that a state is in, from the outermost. */
  loopsOf(top: State): readonly PatternNode[] {
    const combine = ({ task, node }: State, [outer = []]: (readonly PatternNode[])[]) =>
      task === "loop" && isLoop(node) ? [...outer, node] : outer;
    return fold(top, restOf, combine, this.#loops);
  }
}

/** The state below the top task, as `fold` takes it. */
export function restOf(state: State): State[] {
  return state.task === "accept" ? [] : [state.rest];
}

/** Whether an attempt succeeds at once, where its guards hold. */
export function accepts(attempt: Attempt): boolean {
  return "set" in attempt && attempt.set === undefined;
}

function alwaysAccepts(attempt: Attempt): boolean {
  return accepts(attempt) && attempt.guards.length === 0;
}
