import type { TreeRow } from "reglang";
import { showCode } from "../../controls/visible-text.js";
import { html } from "../../page/dom.js";
import type { TextRange } from "../../worker/protocol.js";

const MAX_EXCERPT_LENGTH = 80;

/** A syntax tree that works by pointer and by the usual keys, and reports the text of the node under either. */
export class TreeWidget {
  readonly element = html("div", { class: "tree", role: "tree", "aria-label": "Syntax tree" });
  readonly #rows: readonly TreeRow[];
  readonly #items: HTMLElement[];

  constructor(source: string, rows: readonly TreeRow[], light: (range: TextRange | undefined) => void) {
    this.#rows = rows;
    this.#items = rows.map((row, index) => {
      const item = itemOf(row, source, rows[index + 1]?.depth > row.depth);
      item.tabIndex = index === 0 ? 0 : -1;
      item.addEventListener("pointerenter", () => light(row));
      item.addEventListener("focus", () => {
        for (const other of this.#items) other.tabIndex = other === item ? 0 : -1;
        light(row);
      });
      item
        .querySelector(".twisty")
        ?.addEventListener("click", () => this.#setOpen(index, item.ariaExpanded === "false"));
      item.addEventListener("keydown", (event) => {
        if (!event.altKey && !event.metaKey && this.#press(event.key, index)) event.preventDefault();
      });
      return item;
    });
    this.element.append(...this.#items);
    this.element.addEventListener("pointerleave", () =>
      light(rows[this.#items.findIndex((item) => item.matches(":focus"))]),
    );
    this.element.addEventListener("focusout", () => light(undefined));
  }

  /** Returns whether the key means something here. */
  #press(key: string, index: number): boolean {
    const item = this.#items[index];
    const visible = this.#items.filter((other) => !other.hidden);
    const place = visible.indexOf(item);
    switch (key) {
      case "ArrowDown":
      case "ArrowUp":
        visible[place + (key === "ArrowDown" ? 1 : -1)]?.focus();
        return true;
      case "Home":
      case "End":
        visible.at(key === "Home" ? 0 : -1)?.focus();
        return true;
      case "ArrowRight":
        if (item.ariaExpanded === "true") visible[place + 1].focus();
        else this.#setOpen(index, true);
        return true;
      case "ArrowLeft":
        if (item.ariaExpanded === "true") this.#setOpen(index, false);
        else this.#items[this.#parentOf(index)]?.focus();
        return true;
      default:
        return false;
    }
  }

  #parentOf(index: number): number {
    return this.#rows.findLastIndex((row, other) => other < index && row.depth < this.#rows[index].depth);
  }

  #setOpen(index: number, isOpen: boolean): void {
    if (this.#items[index].ariaExpanded === null) return;
    this.#items[index].ariaExpanded = String(isOpen);
    let closedDepth = Infinity;
    for (const [at, item] of this.#items.entries()) {
      const { depth } = this.#rows[at];
      item.hidden = depth > closedDepth;
      if (!item.hidden) closedDepth = item.ariaExpanded === "false" ? depth : Infinity;
    }
  }
}

function itemOf({ label, depth, start, end }: TreeRow, source: string, hasChildren: boolean): HTMLElement {
  const item = html(
    "div",
    { role: "treeitem", "aria-level": depth + 1, "aria-expanded": hasChildren ? "true" : undefined },
    html("span", { class: "twisty", "aria-hidden": "true" }),
    html("span", { class: "label" }, label),
    " ",
    showCode(source.slice(start, end), MAX_EXCERPT_LENGTH),
  );
  item.style.setProperty("--depth", String(depth));
  return item;
}
