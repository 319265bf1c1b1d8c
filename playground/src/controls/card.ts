import { type Content, html, uniqueId } from "../page/dom.js";

/** A row of a list of facts, whose `value` is a `dd`. */
export function factRow(name: Content, value: HTMLElement): HTMLElement {
  return html("div", {}, html("dt", {}, name), value);
}

/** A named region of a view. `tools` stand beside its title. */
export function card(title: string, tools: readonly Content[], ...content: Content[]): HTMLElement {
  const id = uniqueId();
  const head = html("div", { class: "card-head" }, html("h2", { id }, title), ...tools);
  return html("section", { class: "card", "aria-labelledby": id }, head, ...content);
}
