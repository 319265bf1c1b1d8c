/** A binary heap. `before(a, b)` says whether `a` must come out before `b`. */
export class Heap<Item> {
  #items: Item[] = [];
  #before: (a: Item, b: Item) => boolean;

  constructor(before: (a: Item, b: Item) => boolean) {
    this.#before = before;
  }

  /** The number of items. */
  get size(): number {
    return this.#items.length;
  }

  /** The item that comes out next. */
  peek(): Item | undefined {
    return this.#items.length > 0 ? this.#items[0] : undefined;
  }

  /** Adds an item. */
  push(item: Item): void {
    const items = this.#items;
    let at = items.length;
    while (at > 0 && this.#before(item, items[(at - 1) >> 1])) {
      items[at] = items[(at - 1) >> 1];
      at = (at - 1) >> 1;
    }
    items[at] = item;
  }

  /** Takes out the first item. */
  pop(): Item | undefined {
    const items = this.#items;
    const last = items.pop();
    if (last === undefined || items.length === 0) return last;
    const first = items[0];
    let at = 0;
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && this.#before(items[child + 1], items[child])) child++;
      if (!this.#before(items[child], last)) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = last;
    return first;
  }

  /** Puts the items in a new order. */
  reorder(before: (a: Item, b: Item) => boolean): void {
    const items = this.#items;
    this.#items = [];
    this.#before = before;
    for (const item of items) this.push(item);
  }
}
