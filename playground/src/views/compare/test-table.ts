import type { Match } from "reglang";
import { markedText } from "../../controls/marked-text.js";
import { counted, remark } from "../../controls/notice.js";
import { showString } from "../../controls/visible-text.js";
import { type Content, html } from "../../page/dom.js";
import type { TestResult, TestResults } from "../../worker/jobs/test-strings.js";
import type { Outcome } from "../../worker/problem.js";

/** Which of the visitor's strings each pattern matches, and what it finds in them. */
export function testTable({ rows, untestedCount }: TestResults): Content[] {
  if (rows.length === 0) return [];
  const head = html("tr", {}, ...["String", "A", "B"].map((name) => html("th", { scope: "col" }, name)));
  const body = rows.flatMap(({ text, results }) => [
    html("tr", {}, html("th", { scope: "row" }, showString(text)), ...results.map(matchCell)),
    foundRow(text, results),
  ]);
  return [
    html("table", { class: "matches" }, html("thead", {}, head), html("tbody", {}, ...body)),
    untestedCount > 0 && remark(`Not tested: the last ${counted(untestedCount, "line")}.`),
  ];
}

/** A match of the whole string without groups has nothing to show. */
function showFound(text: string, { value: matches, problem }: Outcome<readonly Match[]>): Content {
  if (problem) return remark(`Its matches are not known. ${problem.reason ?? problem.message}`);
  // The pattern matches this string, so only a search that is held to one index can fail.
  if (matches.length === 0) return remark("no match at index 0");
  const isPlain = matches.every(
    ([whole, ...groups]) => whole?.[0] === 0 && whole[1] === text.length && !groups.some(Boolean),
  );
  return !isPlain && markedText(text, matches);
}

function foundRow(text: string, results: readonly TestResult[]): Content {
  const sides = results.flatMap(({ found }, side) => {
    const shown = found && showFound(text, found);
    return shown ? html("li", { class: side === 0 ? "left" : "right" }, html("b", {}, "AB"[side]), shown) : [];
  });
  return (
    sides.length > 0 &&
    html("tr", { class: "found" }, html("td", { colspan: 3 }, html("ul", { class: "sides" }, ...sides)))
  );
}

function matchCell({ isMatch }: TestResult): HTMLElement {
  const words = isMatch === undefined ? "unknown" : isMatch ? "match" : "no match";
  return html("td", {}, html("span", { class: isMatch ? "pill match" : "pill" }, words));
}
