import type { Comparison } from "reglang";
import { card, factRow } from "../../controls/card.js";
import { copyButton } from "../../controls/copy-button.js";
import { remark } from "../../controls/notice.js";
import { spellOut } from "../../controls/visible-text.js";
import { fill, html } from "../../page/dom.js";
import { Venn } from "./venn.js";
import { figureOf, REGIONS, WORDING } from "./wording.js";

/** The answer of the Compare view: in words, as a diagram, and as a list of witnesses. */
export class RelationCard {
  /** The words. They are out of date while a query runs, and the rest fades with them. */
  readonly verdict = html("div", { class: "verdict", role: "status" });
  readonly #venn = new Venn();
  readonly #witnesses = html("dl", { class: "facts" });
  readonly element = card("Relation", [], this.verdict, this.#venn.element, this.#witnesses);

  /** Shows an answer. */
  show(comparison: Comparison): void {
    const { headline, detail } = WORDING[figureOf(comparison)];
    this.#say(headline, detail);
    this.#venn.draw(comparison);
    fill(this.#witnesses, ...REGIONS.map(([region, name]) => witnessRow(name, comparison[region])));
  }

  /** Says why there is no answer. */
  showNone(headline: string, detail: string): void {
    this.#say(headline, detail);
    this.#venn.draw(undefined);
    fill(this.#witnesses);
  }

  #say(headline: string, detail: string): void {
    fill(this.verdict, html("p", { class: "headline" }, headline), remark(detail));
  }
}

function witnessRow(name: string, witness: string | undefined): HTMLElement {
  const value =
    witness === undefined ? [remark("no string")] : [spellOut(witness), copyButton(`witness: ${name}`, () => witness)];
  return factRow(name, html("dd", {}, ...value));
}
