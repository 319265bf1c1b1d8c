import type { Fix } from "reglang";
import { codeBox } from "../../controls/code-box.js";
import { defaultMode, SAME_IN_MODE } from "../../controls/modes.js";
import { counted, noAnswer, remark } from "../../controls/notice.js";
import type { PatternCard } from "../../controls/pattern-card.js";
import { showCode } from "../../controls/visible-text.js";
import { type Content, html } from "../../page/dom.js";
import type { Finding, LintUpdate } from "../../worker/jobs/lint.js";

const MAX_LISTED_FINDINGS = 20;

const WORDING = {
  time: { clean: "Its time is linear in the length of the text.", undecided: "Its worst-case time is not known." },
  parts: { clean: "Every alternative and assertion has a use.", undecided: "Its parts could not all be checked." },
};

/** What is wrong with the pattern, and then what each check that found nothing has shown. */
export function findingList(checks: readonly LintUpdate[], pattern: PatternCard): Content[] {
  if (checks.length === 0) return [noAnswer()];
  const findings = checks.flatMap((check) => check.findings);
  const items = findings.slice(0, MAX_LISTED_FINDINGS).map((finding) => itemOf(finding, pattern));
  const summary = checks.flatMap(({ check, findings, problem }) => {
    if (problem) return `${WORDING[check].undecided} ${problem.message}`;
    return findings.length === 0 ? WORDING[check].clean : [];
  });
  if (findings.length > items.length)
    summary.push(`Not listed: ${counted(findings.length - items.length, "more finding")}.`);
  return [
    items.length > 0 && html("ul", { class: "entries" }, ...items),
    summary.length > 0 && remark(summary.join(" ")),
  ];
}

function itemOf({ title, message, ranges, slowInput, fix }: Finding, pattern: PatternCard): HTMLElement {
  const item = html(
    "li",
    {},
    html("strong", { class: "finding" }, title),
    remark(message),
    slowInput !== undefined && html("div", { class: "code-row" }, ...codeBox("the slow input", slowInput)),
    ...(fix ? fixRows(fix, pattern) : []),
  );
  item.addEventListener("pointerenter", () => pattern.source.light(ranges[0]));
  item.addEventListener("pointerleave", () => pattern.source.light(undefined));
  return item;
}

function fixRows(fix: Fix, pattern: PatternCard): Content[] {
  const apply = html("button", { type: "button", class: "apply" }, "Apply fix");
  // While the findings are out of date, a fix would undo what has been typed since.
  apply.addEventListener("click", () => apply.closest("[aria-busy]") || pattern.replace(fix));
  return [
    remark(`This pattern is free of that, and finds ${SAME_IN_MODE[defaultMode(pattern.value)]}:`),
    html("div", { class: "code-row" }, html("div", { class: "form", tabindex: 0 }, showCode(fix.source)), apply),
  ];
}
