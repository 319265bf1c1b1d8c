import { fold } from "../../core/fold.js";
import type { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { remember } from "../../core/remember.js";
import { asAtomic, atomic, choice, EMPTY, FAIL, oneOf, repeat, sequence, withChildren } from "../../pattern/build.js";
import { PathFacts } from "../../pattern/path-facts.js";
import { childrenOf, type Direction, type NodeOf, type PatternNode, type Semantics } from "../../pattern/tree.js";

/** How many characters deep alternatives are merged into a trie. It bounds the recursion. */
const MAX_FACTORING = 64;

/** The items of a sequence, or else the node alone. */
export function factorsOf(node: PatternNode): readonly PatternNode[] {
  return node.kind === "sequence" ? node.items : [node];
}

/** Simplifies trees by laws that keep every match and group, and makes equal parts of them the same object. */
export class NormalForms {
  readonly #budget: Budget;
  readonly #alphabet: IntervalSet;
  readonly #facts = new PathFacts();
  readonly #numbers = new Map<unknown, number>();
  readonly #setKeys = new Map<IntervalSet, string>();
  readonly #interned = new Map<string, PatternNode>([
    ["sequence ", EMPTY],
    ["choice ", FAIL],
  ]);

  /** Characters outside `alphabet` are in no text. */
  constructor(alphabet: IntervalSet, budget: Budget) {
    this.#alphabet = alphabet;
    this.#budget = budget;
  }

  /** The normal form of a tree, with only the groups that `keeps` names. */
  of(
    root: PatternNode,
    semantics: Semantics,
    keeps: (group: number) => boolean,
    direction: Direction = "ahead",
  ): PatternNode {
    // Where an empty round ends by meeting a state again, two equal parts of the loop must stay two.
    const isDelicate = (node: PatternNode): boolean =>
      semantics.emptyRound === "continues" &&
      node.kind === "repeat" &&
      node.max === Infinity &&
      !this.#facts.consumes(node.body);
    return fold<PatternNode, PatternNode>(
      root,
      (node) => (node.kind === "look" || isDelicate(node) ? [] : childrenOf(node)),
      (node, children) => {
        if (isDelicate(node))
          return remember(this.#interned, `as is ${this.#numberOf(this.#verbatim(node))}`, () => node);
        if (node.kind === "look")
          return this.#intern({ ...node, body: this.of(node.body, semantics, keeps, node.direction) });
        if (node.kind === "capture" && !keeps(node.index)) return children[0];
        return this.#simplify(node, children, direction);
      },
    );
  }

  /** Any one of the alternatives, which are in normal form, in order. */
  choice(alternatives: readonly PatternNode[], depth = 0): PatternNode {
    const flat = alternatives.flatMap((item) => (item.kind === "choice" ? item.items : item));
    const items: PatternNode[] = [];
    // x|y|x = x|y
    const distinct = [...new Set(flat)];
    for (const item of depth < MAX_FACTORING ? this.#factored(distinct, depth) : distinct) {
      const last = items.at(-1);
      // a|b = [ab]
      if (last?.kind === "chars" && item.kind === "chars")
        items[items.length - 1] = this.#chars(last.set.union(item.set));
      else items.push(item);
    }
    return this.#intern(choice(items));
  }

  /** The items, which are in normal form, one after another. */
  sequence(items: readonly PatternNode[]): PatternNode {
    return this.#intern(sequence(items.flatMap(factorsOf)));
  }

  #verbatim(root: PatternNode): PatternNode {
    return fold<PatternNode, PatternNode>(root, childrenOf, (node, children) =>
      this.#intern(withChildren(node, children)),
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
      case "repeat":
        if (node.greed !== "possessive") return this.#repeat(node, children[0], depth);
        return this.#intern(atomic(this.#repeat(asAtomic(node).body as NodeOf<"repeat">, children[0], depth)));
      case "group":
      case "strings":
        return children[0];
      case "flags":
        return EMPTY;
      default:
        return this.#intern(withChildren(node, children));
    }
  }

  #repeat({ min, max, greed }: NodeOf<"repeat">, body: PatternNode, depth: number): PatternNode {
    if (min === 1 && max === 1) return body;
    const isLazy = greed === "lazy" && min < max;
    // x? = x|ε, where no round can be empty
    if (max === 1 && this.#facts.consumes(body)) return this.choice(isLazy ? [EMPTY, body] : [body, EMPTY], depth);
    return this.#intern(repeat(body, min, max, isLazy ? "lazy" : "greedy"));
  }

  /** ab|cd|ae = a(?:b|e)|cd. Alternatives that start with disjoint sets never compete, so their order is free. */
  #factored(items: readonly PatternNode[], depth: number): PatternNode[] {
    const result: PatternNode[] = [];
    const byHead = new Map<NodeOf<"chars">, PatternNode[]>();
    let taken: IntervalSet | undefined;
    const flush = (): void => {
      for (const [head, group] of [...byHead].sort(([a], [b]) => (a.set.min as number) - (b.set.min as number))) {
        const tails = () => group.map((item) => this.sequence(factorsOf(item).slice(1)));
        result.push(group.length === 1 ? group[0] : this.sequence([head, this.choice(tails(), depth + 1)]));
      }
      byHead.clear();
      taken = undefined;
    };
    for (const item of items) {
      const [head] = factorsOf(item);
      if (head?.kind !== "chars" || (!byHead.has(head) && taken?.overlaps(head.set))) flush();
      if (head?.kind !== "chars") result.push(item);
      else if (!byHead.get(head)?.push(item)) {
        byHead.set(head, [item]);
        taken = taken?.union(head.set) ?? head.set;
      }
    }
    flush();
    return result;
  }

  #chars(set: IntervalSet): PatternNode {
    const possible = set.isSubsetOf(this.#alphabet) ? set : set.intersect(this.#alphabet);
    return possible.isEmpty ? FAIL : this.#intern(oneOf(possible));
  }

  /** The children of `node` are interned already. Equal parts of two patterns have no one span, so it is dropped. */
  #intern(node: PatternNode): PatternNode {
    if (this.#numbers.has(node)) return node;
    const children = childrenOf(node);
    this.#budget.tick(8 + children.length);
    const key = `${this.#labelOf(node)} ${children.map((child) => this.#numberOf(child))}`;
    return remember(this.#interned, key, () => {
      this.#budget.addStates(1 + (children.length >> 4));
      return node.end === 0 ? node : { ...node, start: 0, end: 0 };
    });
  }

  #labelOf(node: PatternNode): string {
    switch (node.kind) {
      case "chars":
        return this.#keyOf(node.set);
      case "repeat":
        return `${node.min}-${node.max}${node.greed}`;
      case "capture":
        return `(${node.index} ${node.prefix} ${node.isMarker}`;
      case "look":
        return `${node.direction} ${node.negated}`;
      case "anchor": {
        const { anchor } = node;
        const set = "word" in anchor ? anchor.word : "terminators" in anchor ? anchor.terminators : undefined;
        return `${anchor.type} ${set && this.#keyOf(set)}`;
      }
      case "backreference":
        return `\\${node.groups} ${this.#numberOf(node.fold)}`;
      case "conditional":
        return `?${node.group}`;
      default:
        return node.kind;
    }
  }

  #keyOf(set: IntervalSet): string {
    return remember(this.#setKeys, set, () => `[${this.#numberOf(set.bounds.join())}`);
  }

  #numberOf(thing: unknown): number {
    return remember(this.#numbers, thing, () => this.#numbers.size);
  }
}
