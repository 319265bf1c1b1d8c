import { remember } from "../core/remember.js";

/** Disjoint classes of the numbers from 0 up. Paths are not compressed, so that a union can be undone. */
export class UnionFind {
  /** By element: its parent or, for a root, minus the size of its class. */
  #links: Int32Array;
  /** Since the first `mark`: each root that was put under another, and the link that it had. */
  #trail: number[] | undefined;

  /** There is room for so many elements at first. It grows when a union needs more. */
  constructor(capacity = 16) {
    this.#links = new Int32Array(capacity).fill(-1);
  }

  /** The element that stands for the whole class of this one. */
  find(element: number): number {
    const links = this.#links;
    if (element < links.length) while (links[element] >= 0) element = links[element];
    return element;
  }

  /** Joins two classes, under the root of the larger, which it returns. */
  union(left: number, right: number): number {
    if (Math.max(left, right) >= this.#links.length) {
      const grown = new Int32Array(2 * Math.max(left, right) + 1).fill(-1);
      grown.set(this.#links);
      this.#links = grown;
    }
    const [links, one, other] = [this.#links, this.find(left), this.find(right)];
    if (one === other) return one;
    const root = links[one] < links[other] ? one : other;
    const child = root === one ? other : one;
    this.#trail?.push(child, links[child]);
    links[root] += links[child];
    links[child] = root;
    return root;
  }

  /** A point that `undo` can go back to. */
  mark(): number {
    this.#trail ??= [];
    return this.#trail.length;
  }

  /** Takes back every union since the mark. */
  undo(mark: number): void {
    const [links, trail] = [this.#links, this.#trail as number[]];
    while (trail.length > mark) {
      const [link, child] = [trail.pop() as number, trail.pop() as number];
      links[links[child]] -= link;
      links[child] = link;
    }
  }

  /** The items in groups whose elements share a class, in the order of the list. */
  group<Item>(items: readonly Item[], elementOf: (item: Item, index: number) => number): Item[][] {
    const groups = new Map<number, Item[]>();
    for (const [index, item] of items.entries())
      remember(groups, this.find(elementOf(item, index)), () => []).push(item);
    return [...groups.values()];
  }
}
