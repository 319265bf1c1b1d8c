import { fold } from "../../core/fold.js";
import type { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { remember } from "../../core/remember.js";
import { atomic, choice, EMPTY, FAIL, repeat, sequence, withChildren } from "../../pattern/build.js";
import { PathFacts } from "../../pattern/path-facts.js";
import { childrenOf, type Direction, type NodeOf, type PatternNode, type Semantics } from "../../pattern/tree.js";
import { NodeTable } from "./node-table.js";

/** How many branchings deep alternatives are merged into a trie. It bounds the recursion. */
const MAX_FACTORING = 64;

/** The items of a sequence, or else the node alone. */
export function factorsOf(node: PatternNode): readonly PatternNode[] {
  return node.kind === "sequence" ? node.items : [node];
}

/** The items, with those of that kind opened up. */
function flattened(items: readonly PatternNode[], kind: "sequence" | "choice"): PatternNode[] {
  const flat: PatternNode[] = [];
  for (const item of items) {
    if (item.kind !== kind) flat.push(item);
    else for (const inner of childrenOf(item)) flat.push(inner);
  }
  return flat;
}

/** Simplifies trees by laws that keep every match and group, and makes equal parts of them the same object. */
export class NormalForms {
  readonly #alphabet: IntervalSet;
  readonly #table: NodeTable;
  readonly #facts = new PathFacts();
  readonly #sets = new Map<IntervalSet, PatternNode>();
  readonly #untouched = new Map<PatternNode, PatternNode>();
  /** The choice that each list of alternatives has given, since an edit leaves most lists as they are. */
  readonly #choices = new Map<PatternNode, PatternNode>();

  /** Characters outside `alphabet` are in no text. */
  constructor(alphabet: IntervalSet, budget: Budget) {
    this.#alphabet = alphabet;
    this.#table = new NodeTable(budget);
  }

  /** The normal form of a tree, with only the groups that `keeps` names. */
  of(
    root: PatternNode,
    semantics: Semantics,
    keeps: (group: number) => boolean,
    direction: Direction = "ahead",
  ): PatternNode {
    // Where an empty iteration ends by meeting a state again, two equal parts of the loop must stay two.
    const isDelicate = (node: PatternNode): boolean =>
      semantics.emptyIteration === "continues" &&
      node.kind === "repeat" &&
      node.max === Infinity &&
      !this.#facts.consumes(node.body);
    // Most nodes are characters, which need no place in the fold.
    const innerOf = (node: PatternNode) =>
      node.kind === "look" || isDelicate(node) ? [] : childrenOf(node).filter(({ kind }) => kind !== "chars");
    return fold<PatternNode, PatternNode>(root, innerOf, (node, inner) => {
      if (isDelicate(node)) return remember(this.#untouched, this.#verbatim(node), () => node);
      if (node.kind === "look")
        return this.#table.intern({ ...node, body: this.of(node.body, semantics, keeps, node.direction) });
      let next = 0;
      const children = childrenOf(node).map((child) =>
        child.kind === "chars" ? this.#chars(child.set) : inner[next++],
      );
      return node.kind === "capture" && !keeps(node.index) ? children[0] : this.#simplify(node, children, direction);
    });
  }

  /** Any one of the alternatives, which are in normal form, in order. */
  choice(alternatives: readonly PatternNode[], depth = 0): PatternNode {
    // x|y|x = x|y
    const distinct = [...new Set(flattened(alternatives, "choice"))];
    if (depth >= MAX_FACTORING) return this.#joined(distinct);
    return remember(this.#choices, this.#table.intern(choice(distinct)), () =>
      this.#joined(this.#factored(distinct, depth)),
    );
  }

  /** a|b = [ab] */
  #joined(alternatives: readonly PatternNode[]): PatternNode {
    const items: PatternNode[] = [];
    for (const item of alternatives) {
      const last = items.at(-1);
      if (last?.kind === "chars" && item.kind === "chars")
        items[items.length - 1] = this.#chars(last.set.union(item.set));
      else items.push(item);
    }
    return items.length === 1 ? items[0] : this.#table.intern(choice(items));
  }

  /** The items, which are in normal form, one after another. */
  sequence(items: readonly PatternNode[]): PatternNode {
    const flat = flattened(items, "sequence");
    return flat.length === 1 ? flat[0] : this.#table.intern(sequence(flat));
  }

  #verbatim(root: PatternNode): PatternNode {
    return fold<PatternNode, PatternNode>(root, childrenOf, (node, children) =>
      this.#table.intern(withChildren(node, children)),
    );
  }

  #simplify(node: PatternNode, children: readonly PatternNode[], direction: Direction): PatternNode {
    const depth = direction === "ahead" ? 0 : MAX_FACTORING;
    switch (node.kind) {
      case "chars":
        return this.#chars(node.set);
      case "sequence":
        return this.sequence(children);
      case "choice":
        return this.choice(children, depth);
      case "repeat": {
        const loop = this.#repeat(node, children[0], depth);
        return node.greed === "possessive" ? this.#table.intern(atomic(loop)) : loop;
      }
      case "group":
      case "strings":
        return children[0];
      case "flags":
        return EMPTY;
      default:
        return this.#table.intern(withChildren(node, children));
    }
  }

  #repeat({ min, max, greed }: NodeOf<"repeat">, body: PatternNode, depth: number): PatternNode {
    if (min === 1 && max === 1) return body;
    const isLazy = greed === "lazy" && min < max;
    // x? = x|ε, where no iteration can be empty
    if (max === 1 && this.#facts.consumes(body)) return this.choice(isLazy ? [EMPTY, body] : [body, EMPTY], depth);
    return this.#table.intern(repeat(body, min, max, isLazy ? "lazy" : "greedy"));
  }

  /** ab|cd|ae = a(?:b|e)|cd. Alternatives that start with disjoint sets never compete, so their order is free. */
  #factored(items: readonly PatternNode[], depth: number): PatternNode[] {
    const result: PatternNode[] = [];
    const byHead = new Map<NodeOf<"chars">, PatternNode[]>();
    const flush = (): void => {
      const heads = [...byHead.keys()].sort((a, b) => a.set.bounds[0] - b.set.bounds[0]);
      for (const head of heads) result.push(this.#withCommonPrefix(byHead.get(head) as PatternNode[], depth));
      byHead.clear();
    };
    let taken: IntervalSet | undefined;
    for (const item of items) {
      const [head] = factorsOf(item);
      if (head?.kind !== "chars") {
        flush();
        result.push(item);
      } else if (!byHead.get(head)?.push(item)) {
        if (byHead.size > 0 && taken?.overlaps(head.set)) flush();
        taken = byHead.size > 0 ? taken?.union(head.set) : head.set;
        byHead.set(head, [item]);
      }
    }
    flush();
    return result;
  }

  #withCommonPrefix(alternatives: readonly PatternNode[], depth: number): PatternNode {
    if (alternatives.length === 1) return alternatives[0];
    const lists = alternatives.map(factorsOf);
    const [first] = lists;
    let shared = 1;
    while (first[shared]?.kind === "chars" && lists.every((list) => list[shared] === first[shared])) shared++;
    const tails = lists.map((list) => this.sequence(list.slice(shared)));
    return this.sequence([...first.slice(0, shared), this.choice(tails, depth + 1)]);
  }

  #chars(set: IntervalSet): PatternNode {
    const known = this.#sets.get(set);
    if (known) return known;
    const possible = set.isSubsetOf(this.#alphabet) ? set : set.intersect(this.#alphabet);
    const node = possible.isEmpty ? FAIL : this.#table.chars(possible);
    this.#sets.set(set, node);
    return node;
  }
}
