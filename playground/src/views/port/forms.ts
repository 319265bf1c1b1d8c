import type { Checks } from "reglang";
import { factRow } from "../../controls/card.js";
import { codeBox } from "../../controls/code-box.js";
import { copyButton } from "../../controls/copy-button.js";
import { SAME_IN_MODE } from "../../controls/modes.js";
import { counted, notice, remark } from "../../controls/notice.js";
import { showCode, spellOut } from "../../controls/visible-text.js";
import { type Content, html } from "../../page/dom.js";
import type { Translation } from "../../worker/jobs/port.js";

/** One pattern, and how much of the original it keeps. */
export function showTranslation({ text, keepsGroups, differsOn, isExplosive, obstacle }: Translation): Content[] {
  const box = html("div", { class: "code-row" }, ...codeBox("the pattern", text));
  if (!keepsGroups)
    return [box, remark("It accepts the same strings, but matches and groups are not kept. ", obstacle)];
  const slow = isExplosive && notice("limit", "Slower", "This engine backtracks, and can take exponential time on it.");
  if (differsOn === undefined) return [box, slow, remark(`In every text, it finds ${SAME_IN_MODE.first}.`)];
  return [box, slow, notice("limit", "Not quite the same", "Its match or groups differ on ", spellOut(differsOn), ".")];
}

/** Each test that a string must pass. */
export function showChecks({ minLength, maxLength, match, reject }: Checks, engine: string): Content[] {
  const row = (name: string, ...value: Content[]) => factRow(name, html("dd", {}, ...value));
  const rows = [
    ...(minLength === undefined ? [] : [row("At least", counted(minLength, "character"))]),
    ...(maxLength === undefined ? [] : [row("At most", counted(maxLength, "character"))]),
    ...match.map((text, index) => row("Matches", ...codeBox(`pattern ${index + 1} to match`, text))),
    ...reject.map((text, index) => row("But not", ...codeBox(`pattern ${index + 1} to reject`, text))),
  ];
  if (rows.length === 0) return [remark("Every string passes.")];
  return [
    html("dl", { class: "facts" }, ...rows),
    remark(`A string must pass them all. The patterns are for ${engine}, and lengths count code points.`),
  ];
}

/** A schema, given as JSON text. */
export function showSchema(json: string): Content[] {
  const lines = json.split("\n").flatMap((line, index) => [index > 0 && "\n", showCode(line)]);
  return [
    html(
      "div",
      { class: "code-row" },
      html("pre", { class: "form", tabindex: 0 }, ...lines),
      copyButton("the schema", () => json),
    ),
    remark("Its patterns mean the same in Go, in Rust, and in JavaScript with the u flag."),
  ];
}
