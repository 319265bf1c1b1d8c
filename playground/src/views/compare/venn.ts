import type { Comparison } from "reglang";
import { showString } from "../../controls/visible-text.js";
import { fill, html } from "../../page/dom.js";
import { figureOf, REGIONS, WORDING } from "./wording.js";

/** A Venn diagram. The style sheet places its parts by `data-figure`, and moves them when that changes. */
export class Venn {
  readonly #witnesses = html("div");
  readonly element = html(
    "div",
    { class: "venn", role: "img" },
    html("div", { class: "set left" }, html("span", {}, "A")),
    html("div", { class: "set right" }, html("span", {}, "B")),
    this.#witnesses,
  );

  constructor() {
    this.draw(undefined);
  }

  /** Shows a comparison, with a witness in each region that has one, or that there is no comparison. */
  draw(comparison: Comparison | undefined): void {
    const figure = comparison && figureOf(comparison);
    this.element.dataset.figure = figure ?? "unknown";
    this.element.ariaLabel = `Venn diagram: ${figure ? WORDING[figure].headline : "no answer"}`;
    const labels = REGIONS.map(([region]) => {
      const witness = comparison?.[region];
      return witness !== undefined && html("div", { class: "witness", "data-region": region }, showString(witness));
    });
    fill(this.#witnesses, ...labels);
  }
}
