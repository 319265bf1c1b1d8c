import type { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { remember } from "../../core/remember.js";
import { type Chained, HashTable, mix } from "../../engine/terms/hash-table.js";
import { EMPTY, FAIL, oneOf } from "../../pattern/build.js";
import { childrenOf, type PatternNode } from "../../pattern/tree.js";

interface Entry extends Chained<Entry> {
  readonly label: unknown;
  readonly node: PatternNode;
}

/** Makes equal nodes the same object. Equal parts of two patterns have no one span, so spans are dropped. */
export class NodeTable {
  readonly #budget: Budget;
  readonly #table = new HashTable<Entry>(64);
  readonly #numbers = new Map<unknown, number>();
  readonly #sets = new Map<IntervalSet, PatternNode>();

  constructor(budget: Budget) {
    this.#budget = budget;
    this.intern(EMPTY);
    this.intern(FAIL);
  }

  /** The node that equals `node`, whose children are from this table. */
  intern(node: PatternNode): PatternNode {
    if (node.kind === "chars") return this.chars(node.set);
    const children = childrenOf(node);
    const label = this.#labelOf(node);
    let hash = this.#numberOf(label);
    for (const child of children) hash = mix(hash, this.#numberOf(child));
    this.#budget.tick(1 + children.length);
    for (let entry = this.#table.chain(hash); entry !== undefined; entry = entry.next) {
      const known = entry.hash === hash && entry.label === label && childrenOf(entry.node);
      if (known && known.length === children.length && known.every((child, i) => child === children[i]))
        return entry.node;
    }
    return this.#add(hash, label, node.end === 0 ? node : { ...node, start: 0, end: 0 });
  }

  /** The node for one character of `set`. */
  chars(set: IntervalSet): PatternNode {
    return remember(this.#sets, set, () => {
      const hash = set.bounds.reduce(mix, 0);
      this.#budget.tick(set.bounds.length);
      for (let entry = this.#table.chain(hash); entry !== undefined; entry = entry.next) {
        if (entry.node.kind === "chars" && entry.node.set.equals(set)) return entry.node;
      }
      return this.#add(hash, set, oneOf(set));
    });
  }

  #add(hash: number, label: unknown, node: PatternNode): PatternNode {
    this.#budget.addStates(1 + (childrenOf(node).length >> 4));
    this.#table.add({ hash, label, node, next: undefined });
    return node;
  }

  #labelOf(node: PatternNode): string {
    switch (node.kind) {
      case "repeat":
        return `${node.min}-${node.max}${node.greed}`;
      case "capture":
        return `(${node.index} ${node.prefix} ${node.isMarker}`;
      case "look":
        return `${node.direction} ${node.negated}`;
      case "anchor": {
        const { anchor } = node;
        const set = "word" in anchor ? anchor.word : "terminators" in anchor ? anchor.terminators : undefined;
        return `${anchor.type} ${set && this.#numberOf(this.chars(set))}`;
      }
      case "backreference":
        return `\\${node.groups} ${this.#numberOf(node.fold)}`;
      case "conditional":
        return `?${node.group}`;
      case "call":
        return `call ${node.group}`;
      case "inCall":
        return `inCall ${node.groups}`;
      case "balance":
        return `balance ${node.index} ${node.popped}`;
      case "verb":
        return `verb ${node.verb}`;
      default:
        return node.kind;
    }
  }

  #numberOf(thing: unknown): number {
    let number = this.#numbers.get(thing);
    if (number === undefined) {
      number = this.#numbers.size;
      this.#numbers.set(thing, number);
    }
    return number;
  }
}
