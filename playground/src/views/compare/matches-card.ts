import type { Match, MatchComparison, MatchDifference, Mode } from "reglang";
import { card } from "../../controls/card.js";
import { selectBox } from "../../controls/choices.js";
import { copyButton } from "../../controls/copy-button.js";
import { groupClass, markedText } from "../../controls/marked-text.js";
import { defaultMode, SAME_IN_MODE } from "../../controls/modes.js";
import { remark } from "../../controls/notice.js";
import { showString } from "../../controls/visible-text.js";
import { type Content, fill, html } from "../../page/dom.js";
import type { Fields } from "../../page/fields.js";
import type { PatternInput } from "../../worker/pattern.js";

const MODES = { auto: "As the flags say", first: "First match", all: "Every match", sticky: "At any index" };
const MAX_LISTED_GROUPS = 8;

const DIFFERENCES = {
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

  /** Shows the answer for two patterns. */
  show(comparison: MatchComparison, [left, right]: readonly [PatternInput, PatternInput]): void {
    const mode = this.mode ?? defaultMode(left, right);
    const caveat =
      !this.mode &&
      defaultMode(left) !== defaultMode(right) &&
      remark(`Only one has the flag ${mode === "all" ? "g" : "y"}, and both were run as if they had it.`);
    if (comparison.relation === "same") {
      this.say("They extract the same", `In every text, A and B find ${SAME_IN_MODE[mode]}.`, caveat);
    } else {
      const [headline, detail] = DIFFERENCES[comparison.relation];
      this.say(headline, detail, caveat, ...witness(comparison));
    }
  }

  /** Shows a verdict, or why there is none. */
  say(headline: string, detail: string, ...proof: Content[]): void {
    fill(this.answer, html("p", { class: "subhead" }, headline), remark(detail), ...proof);
  }
}

function witness({ text, index, left, right }: MatchDifference): Content[] {
  // Of several matches, the first that differs is listed, with its groups as far as the first that does.
  const focus = firstDifference(left, right);
  const lastGroup = Math.max(MAX_LISTED_GROUPS, firstDifference(left[focus] ?? [], right[focus] ?? []));
  const side = (name: string, hue: string, matches: readonly Match[]) =>
    html(
      "li",
      { class: hue },
      html("b", {}, name),
      html(
        "div",
        {},
        markedText(text, matches),
        matches[focus]
          ? placeList(text, matches[focus], lastGroup)
          : remark(focus > 0 ? "no further match" : "no match"),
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

function firstDifference(left: readonly unknown[], right: readonly unknown[]): number {
  const index = left.findIndex((item, at) => JSON.stringify(item) !== JSON.stringify(right[at]));
  return index < 0 ? left.length : index;
}

/** In words what the colours show: a match, and the groups that end with `lastGroup`. */
function placeList(text: string, match: Match, lastGroup: number): HTMLElement {
  const items = match.flatMap((place, group) => {
    if (group > lastGroup || (group > 0 && group <= lastGroup - MAX_LISTED_GROUPS)) return [];
    const name = group === 0 ? "Match" : html("span", { class: groupClass(group) }, `Group ${group}`);
    return html("span", {}, name, " ", ...(place ? [showString(text.slice(...place)), ` at ${place[0]}`] : ["unset"]));
  });
  return html("p", { class: "remark groups" }, ...items, match.length > items.length && "…");
}
