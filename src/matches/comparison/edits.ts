import { PathFacts } from "../../pattern/path-facts.js";
import type { NodeOf, PatternNode } from "../../pattern/tree.js";
import type { OrderedAutomaton } from "../automaton/ordered-automaton.js";
import type { State } from "../automaton/state.js";
import { factorsOf, type NormalForms } from "./normal-form.js";

/** How deep the two trees are taken apart. It bounds the recursion. */
const MAX_DEPTH = 100;

/** How many items two lists have in common at their start, and then at their end. */
function sharedEnds(
  left: readonly PatternNode[],
  right: readonly PatternNode[],
  mayLead = (_: PatternNode) => true,
): [number, number] {
  const most = Math.min(left.length, right.length);
  let trailing = 0;
  while (trailing < most && left.at(-1 - trailing) === right.at(-1 - trailing)) trailing++;
  let leading = 0;
  while (leading + trailing < most && left[leading] === right[leading] && mayLead(left[leading])) leading++;
  return [leading, trailing];
}

/**
 * Proves that two trees in normal form do the same from every place, by looking only at where they differ. Paths that
 * agree from some point on have the same results whatever came before, and whatever is tried before or after them.
 */
export class EditProver {
  readonly #automaton: OrderedAutomaton;
  readonly #forms: NormalForms;
  readonly #agree: (left: State, right: State) => boolean;
  readonly #facts = new PathFacts();
  #hasFailed = false;

  /** `agree` searches, and may say no where it cannot tell. */
  constructor(automaton: OrderedAutomaton, forms: NormalForms, agree: (left: State, right: State) => boolean) {
    this.#automaton = automaton;
    this.#forms = forms;
    this.#agree = agree;
  }

  /** Whether the two are shown to do the same before `rest`. */
  proves(left: PatternNode, right: PatternNode, rest: State, depth = 0): boolean {
    if (left === right) return true;
    const { states, expander } = this.#automaton;
    const isPlain = (node: PatternNode): boolean => expander.flow.of(node).writes.size === 0;
    const [lefts, rights] = [factorsOf(left), factorsOf(right)];
    const [leading, trailing] = sharedEnds(lefts, rights, isPlain);
    const [a, b] = [lefts, rights].map((items) => items.slice(leading, items.length - trailing));
    const after = states.matching(lefts.slice(lefts.length - trailing), rest);
    if (depth < MAX_DEPTH && a.length === b.length && [...a, ...b].every(isPlain)) {
      const provesItem = (item: PatternNode, i: number) =>
        item === b[i] || this.proves(item, b[i], states.matching(a.slice(i + 1), after), depth + 1);
      if (a.length > 1 ? a.every(provesItem) : this.#provesInside(a[0], b[0], after, depth + 1)) return true;
    }
    // Once the innermost part has failed, only the outermost is tried: each between would cost a search as well.
    if (this.#hasFailed && depth > 0) return false;
    const agree = this.#agree(states.matching(a, after), states.matching(b, after));
    this.#hasFailed ||= !agree;
    return agree;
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
    // By induction on the rest of the text: after a round, which consumes something, the two loops do the same.
    if (left.kind === "repeat" && right.kind === "repeat" && this.#runAlike(left, right)) {
      return this.proves(left.body, right.body, states.push("loop", left, rest, left.min), depth);
    }
    return false;
  }

  #runAlike(left: NodeOf<"repeat">, right: NodeOf<"repeat">): boolean {
    const isSimple = ({ body, min, max }: NodeOf<"repeat">) =>
      min <= 1 && max === Infinity && this.#facts.consumes(body);
    const clearedBy = ({ body }: NodeOf<"repeat">) => this.#automaton.tagsIn(body).join();
    return (
      left.min === right.min &&
      left.greed === right.greed &&
      isSimple(left) &&
      isSimple(right) &&
      clearedBy(left) === clearedBy(right)
    );
  }
}
