import type { Match, MatchComparison, MatchDifference, Mode } from "reglang";
import { card } from "../../controls/card.js";
import { selectBox } from "../../controls/choices.js";
import { copyButton } from "../../controls/copy-button.js";
import { groupClass, markedText } from "../../controls/marked-text.js";
import { remark } from "../../controls/notice.js";
import { showString } from "../../controls/visible-text.js";
import { type Content, fill, html } from "../../page/dom.js";
import type { Fields } from "../../page/fields.js";

const MODES = { auto: "As the flags say", first: "First match", all: "Every match", sticky: "At any index" };
const MAX_LISTED_GROUPS = 8;

const WORDING = {
  same: ["They extract the same", "In every text, A and B find the same matches and groups."],
  spansDiffer: ["Their matches differ", "In this text, A and B find different matches."],
  groupsDiffer: ["Their groups differ", "The matches are always the same, but in this text the groups are not."],
} as const;

/** Whether the two patterns extract the same, and if not, a text with what each finds in it. */
export class MatchesCard {
  readonly answer = html("div", { class: "extracts", role: "status" });
  readonly element: HTMLElement;
  readonly #fields: Fields;

  constructor(fields: Fields) {
    this.#fields = fields;
    this.element = card("Matches and groups", [selectBox(fields, "mode", MODES, "Mode")], this.answer);
  }

  /** The mode that is chosen, if any. */
  get mode(): Mode | undefined {
    const mode = this.#fields.choice("mode", MODES);
    return mode === "auto" ? undefined : mode;
  }

  /** Shows an answer. */
  show(comparison: MatchComparison): void {
    const [headline, detail] = WORDING[comparison.relation];
    this.say(headline, detail, ...(comparison.relation === "same" ? [] : witness(comparison)));
  }

  /** Shows a verdict, or why there is none. */
  say(headline: string, detail: string, ...proof: Content[]): void {
    fill(this.answer, html("p", { class: "subhead" }, headline), remark(detail), ...proof);
  }
}

function witness({ text, index, left, right }: MatchDifference): Content[] {
  // Of several matches, the first that differs has its groups listed.
  const differing = left.findIndex((match, at) => JSON.stringify(match) !== JSON.stringify(right[at]));
  const focus = differing < 0 ? left.length : differing;
  const side = (name: string, hue: string, matches: readonly Match[]) =>
    html(
      "li",
      { class: hue },
      html("b", {}, name),
      html(
        "div",
        {},
        markedText(text, matches),
        matches.length === 0 ? remark("no match") : groupList(text, matches[focus]),
      ),
    );
  return [
    html("ul", { class: "sides" }, side("A", "left", left), side("B", "right", right)),
    html(
      "div",
      { class: "card-foot" },
      remark(index > 0 && `The match must start at index ${index}.`),
      copyButton("the text on which they differ", () => text),
    ),
  ];
}

function groupList(text: string, match: Match | undefined): Content {
  const groups = match?.slice(1) ?? [];
  const items = groups.slice(0, MAX_LISTED_GROUPS).map((place, index) => {
    const value = place ? [showString(text.slice(...place)), ` at ${place[0]}`] : ["unset"];
    return html("span", {}, html("span", { class: groupClass(index + 1) }, `Group ${index + 1}`), " ", ...value);
  });
  return items.length > 0 && html("p", { class: "remark groups" }, ...items, groups.length > items.length && "…");
}
