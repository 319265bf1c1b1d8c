import { type Editor, lineButton } from "../../controls/editor.js";
import { counted, remark } from "../../controls/notice.js";
import { showCode, showString, spellOut } from "../../controls/visible-text.js";
import { DIALECTS } from "../../dialects.js";
import { type Content, html } from "../../page/dom.js";
import type { RuleOutcome } from "../../worker/jobs/rules.js";

const MAX_LISTED_FINDINGS = 200;
const MAX_EXCERPT_LENGTH = 120;
const OTHER_STATUSES = ["overlapping", "undecided", "invalid", "unsupported"] as const;

/** The verdict on a whole list, and how its lines were read. */
export function summary(verdicts: readonly RuleOutcome[]): Content[] {
  if (verdicts.length === 0)
    return [html("p", { class: "headline" }, "No rules yet"), remark("Paste one pattern a line.")];
  const countOf = (...statuses: RuleOutcome["status"][]) =>
    verdicts.filter(({ status }) => statuses.includes(status)).length;
  const dead = countOf("shadowed", "empty");
  const total = counted(verdicts.length, "rule");
  const allWin = countOf("reachable", "overlapping") === verdicts.length;
  const headline =
    dead > 0 ? `${dead} of ${total} can never win` : allWin ? "Every rule can win" : "Some rules were not checked";

  const others = OTHER_STATUSES.filter((status) => countOf(status) > 0).map(
    (status) => `${countOf(status)} ${status}. `,
  );
  const readings = Object.entries(DIALECTS).flatMap(([id, name]) => {
    const count = verdicts.filter(({ dialect }) => dialect === id).length;
    return count > 0 ? `${counted(count, "line")} read as ${name}` : [];
  });
  return [html("p", { class: "headline" }, headline), remark(...others, `${readings.join(", ")}.`)];
}

/** The rules that need attention, each with its proof. Those that can win come last. */
export function findingList(verdicts: readonly RuleOutcome[], editor: Editor, isLexer: boolean): Content[] {
  const findings = [
    ...verdicts.filter(isFault),
    ...verdicts.filter((verdict) => !isFault(verdict) && hasRemarks(verdict)),
  ];
  const items = findings.slice(0, MAX_LISTED_FINDINGS).map((verdict) => {
    const { line, status, text } = verdict;
    const head = [lineButton(editor, line, `Line ${line}`), showCode(text, MAX_EXCERPT_LENGTH)];
    const badge = html("span", { class: "pill", "data-badge": status }, status);
    return html(
      "li",
      {},
      html("div", { class: "entry-head" }, ...head, badge),
      ...explain(verdict, editor, isLexer),
      ...verdict.warnings.map((warning) => remark(warning)),
    );
  });
  const unlisted = findings.length - items.length;
  return [
    items.length > 0 && html("ul", { class: "entries" }, ...items),
    unlisted > 0 && remark(`Marked on their lines, but not listed: ${counted(unlisted, "more finding")}.`),
  ];
}

function isFault({ status }: RuleOutcome): boolean {
  return status !== "reachable" && status !== "overlapping";
}

function hasRemarks({ overlaps, asciiShadowedBy, warnings }: RuleOutcome): boolean {
  return overlaps !== undefined || asciiShadowedBy !== undefined || warnings.length > 0;
}

function explain(verdict: RuleOutcome, editor: Editor, isLexer: boolean): Content[] {
  const { status, problem, shadowedBy, asciiShadowedBy, example, overlaps = [], hasMoreOverlaps } = verdict;
  if (problem) return [remark(problem.message)];
  if (status === "empty")
    return [
      remark(
        isLexer ? "It has no match but an empty one, if any, so it gives no token." : "It matches no string at all.",
      ),
    ];
  if (status === "undecided") return [remark("A limit was reached before the answer was known.")];
  if (shadowedBy) return [takenBy("All that it matches", shadowedBy, editor)];
  return [
    ...overlaps.map(({ line, example: shared, index }) =>
      shared === undefined
        ? remark("Comparing it with ", lineButton(editor, line), " reached a limit.")
        : remark(
            "It shares ",
            showString(shared),
            fromIndex(index),
            " with ",
            lineButton(editor, line),
            ", which comes first.",
          ),
    ),
    hasMoreOverlaps && remark("Further earlier rules are not listed."),
    asciiShadowedBy && takenBy("All the ASCII text that it matches", asciiShadowedBy, editor),
    example !== undefined &&
      (asciiShadowedBy || overlaps.length > 0) &&
      remark("It still wins on ", spellOut(example), fromIndex(verdict.index), "."),
  ];
}

/** In a lexer, an example may have text before its token. */
function fromIndex(index: number | undefined): Content {
  return index ? ` from index ${index}` : undefined;
}

function takenBy(strings: string, earlier: readonly number[], editor: Editor): HTMLElement {
  const lines = earlier.flatMap((line, index) => [
    index > 0 && (index === earlier.length - 1 ? " and " : ", "),
    lineButton(editor, line),
  ]);
  return remark(`${strings} is taken by `, ...lines, earlier.length > 1 ? " together." : ".");
}
