import { fold } from "../../core/fold.js";
import { PathFacts } from "../../pattern/path-facts.js";
import { childrenOf, type NodeOf, type PatternNode } from "../../pattern/tree.js";
import type { OrderedAutomaton } from "../automaton/ordered-automaton.js";
import type { State } from "../automaton/state.js";
import { factorsOf, type NormalForms } from "./normal-form.js";

/** How deep the two trees are taken apart. It bounds the recursion. */
const MAX_DEPTH = 100;
/** A count from here up is worth keeping out of a search. */
const LARGE_COUNT = 32;

function isLargeCount(node: PatternNode): boolean {
  return node.kind === "repeat" && (node.max < Infinity ? node.max : node.min) >= LARGE_COUNT;
}

/** How many items two lists have in common at their start, and then at their end. */
function sharedEnds(left: readonly PatternNode[], right: readonly PatternNode[]): [number, number] {
  const most = Math.min(left.length, right.length);
  let trailing = 0;
  while (trailing < most && left.at(-1 - trailing) === right.at(-1 - trailing)) trailing++;
  let leading = 0;
  while (leading + trailing < most && left[leading] === right[leading]) leading++;
  return [leading, trailing];
}

/** The searches that a proof rests on. Each may say no where it cannot tell. */
interface Searches {
  /** Whether two states do the same from every place. */
  agree(left: State, right: State): boolean;
  /** Whether two parts do, whatever follows them. */
  alwaysAgree(left: PatternNode, right: PatternNode): boolean;
}

/**
 * Proves that two trees in normal form do the same from every place, by looking only at where they differ. Paths that
 * agree from some point on have the same results whatever came before, and whatever is tried before or after them.
 */
export class EditProver {
  readonly #automaton: OrderedAutomaton;
  readonly #forms: NormalForms;
  readonly #searches: Searches;
  readonly #facts = new PathFacts();
  readonly #hasLargeCount = new Map<PatternNode, boolean>();
  #hasFailed = false;

  constructor(automaton: OrderedAutomaton, forms: NormalForms, searches: Searches) {
    this.#automaton = automaton;
    this.#forms = forms;
    this.#searches = searches;
  }

  /** Whether the two are shown to do the same before `rest`. */
  proves(left: PatternNode, right: PatternNode, rest: State, depth = 0): boolean {
    if (left === right) return true;
    const { states } = this.#automaton;
    const [lefts, rights] = [factorsOf(left), factorsOf(right)];
    const [shared, trailing] = sharedEnds(lefts, rights);
    const after = states.matching(lefts.slice(lefts.length - trailing), rest);
    const middlesFrom = (start: number) => [lefts, rights].map((items) => items.slice(start, items.length - trailing));
    // A search starts with no group set, so it cannot start between a group and what reads it.
    const writer = lefts.slice(0, shared).findIndex((item) => this.#writes(item));
    const isReadLater = writer >= 0 && middlesFrom(shared).some((items) => states.matching(items, after).live.size > 0);
    const [a, b] = middlesFrom(isReadLater ? writer : shared);
    const canTakeApart = depth < MAX_DEPTH && ![...a, ...b].some((item) => this.#writes(item));
    if (canTakeApart && this.#provesInParts(a, b, after, depth + 1)) return true;
    // Once the innermost part has failed, only the outermost is tried: each between would cost a search as well.
    if (this.#hasFailed && depth > 0) return false;
    const agree = this.#searches.agree(states.matching(a, after), states.matching(b, after));
    this.#hasFailed ||= !agree;
    return agree;
  }

  /** Whether the node sets a group that something reads. */
  #writes(node: PatternNode): boolean {
    return this.#automaton.expander.flow.of(node).writes.size > 0;
  }

  /** Pairs up what stands on each side of a large count that both have, or else the items one by one. */
  #provesInParts(a: readonly PatternNode[], b: readonly PatternNode[], rest: State, depth: number): boolean {
    const { states } = this.#automaton;
    const provesRun = (left: readonly PatternNode[], right: readonly PatternNode[], after: State): boolean =>
      this.proves(this.#forms.sequence(left), this.#forms.sequence(right), after, depth);
    const inRight = new Set(b);
    const i = a.findIndex((item) => inRight.has(item) && this.#holdsLargeCount(item));
    if (i >= 0) {
      const j = b.indexOf(a[i]);
      return (
        provesRun(a.slice(0, i), b.slice(0, j), states.matching(a.slice(i), rest)) &&
        provesRun(a.slice(i + 1), b.slice(j + 1), rest)
      );
    }
    if (a.length !== b.length) return false;
    if (a.length === 1) return this.#provesInside(a[0], b[0], rest, depth);
    return a.every((item, k) => item === b[k] || this.proves(item, b[k], states.matching(a.slice(k + 1), rest), depth));
  }

  #holdsLargeCount(root: PatternNode): boolean {
    const combine = (node: PatternNode, children: boolean[]): boolean => children.includes(true) || isLargeCount(node);
    return fold(root, childrenOf, combine, this.#hasLargeCount);
  }

  #provesInside(left: PatternNode, right: PatternNode, rest: State, depth: number): boolean {
    const { states } = this.#automaton;
    if (left.kind === "choice" && right.kind === "choice") {
      const [leading, trailing] = sharedEnds(left.items, right.items);
      const [a, b] = [left, right].map(({ items }) => items.slice(leading, items.length - trailing));
      if (a.length === b.length) return a.every((item, i) => this.proves(item, b[i], rest, depth));
      return leading + trailing > 0 && this.proves(this.#forms.choice(a), this.#forms.choice(b), rest, depth);
    }
    if (left.kind === "capture" && right.kind === "capture" && left.index === right.index) {
      return this.proves(left.body, right.body, states.push("close", left, rest), depth);
    }
    if (left.kind !== "repeat" || right.kind !== "repeat" || !this.#runAlike(left, right)) return false;
    // By induction on the rest of the text: after an iteration, which consumes something, the two loops do the same.
    if (left.min <= 1 && left.max === Infinity) {
      return this.proves(left.body, right.body, states.push("loop", left, rest, left.min), depth);
    }
    // Each iteration of a count has another rest.
    return isLargeCount(left) && !this.#hasFailed && this.#searches.alwaysAgree(left.body, right.body);
  }

  #runAlike(left: NodeOf<"repeat">, right: NodeOf<"repeat">): boolean {
    const clearedBy = ({ body }: NodeOf<"repeat">) => this.#automaton.tagsIn(body).join();
    return (
      left.min === right.min &&
      left.max === right.max &&
      left.greed === right.greed &&
      this.#facts.consumes(left.body) &&
      this.#facts.consumes(right.body) &&
      clearedBy(left) === clearedBy(right)
    );
  }
}
