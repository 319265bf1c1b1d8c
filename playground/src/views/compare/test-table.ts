import { counted, remark } from "../../controls/notice.js";
import { showString } from "../../controls/visible-text.js";
import { type Content, html } from "../../page/dom.js";
import type { TestResults } from "../../worker/jobs/test-strings.js";

/** Which of the visitor's strings each pattern matches. */
export function testTable({ rows, untestedCount }: TestResults): Content[] {
  if (rows.length === 0) return [];
  const head = html("tr", {}, ...["String", "A", "B"].map((name) => html("th", { scope: "col" }, name)));
  const body = rows.map(({ text, matches }) =>
    html("tr", {}, html("th", { scope: "row" }, showString(text)), ...matches.map(matchCell)),
  );
  return [
    html("table", { class: "matches" }, html("thead", {}, head), html("tbody", {}, ...body)),
    untestedCount > 0 && remark(`Not tested: the last ${counted(untestedCount, "line")}.`),
  ];
}

function matchCell(isMatch: boolean | undefined): HTMLElement {
  const words = isMatch === undefined ? "unknown" : isMatch ? "match" : "no match";
  return html("td", {}, html("span", { class: isMatch ? "pill match" : "pill" }, words));
}
