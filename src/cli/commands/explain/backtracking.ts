import { escapeInvisible, quote } from "../../../core/display.js";
import { renderExcerpt } from "../../../core/excerpt.js";
import { type Dialect, formatSource } from "../../../dialects/registry.js";
import type { BacktrackingFacts } from "../../../explain/backtracking.js";
import type { Reading } from "../../../input/pattern.js";
import { forTerminal } from "../../failure.js";
import { table } from "../../output/layout.js";
import type { Terminal } from "../../output/terminal.js";

/** How slow a pattern can be: the growth, the repeats to blame, a slow input and a fix. */
export function describeBacktracking(facts: BacktrackingFacts, reading: Reading, terminal: Terminal): string[] {
  if (facts.growth === "linear") return ["Its time is linear in the length of the text."];
  if (facts.growth === "undecided")
    return [`Its time is undecided: ${forTerminal(facts.error).message.split("\n")[0]}.`];
  const { label, spans, expression, note, fix, nearFix } = facts;
  // A fix is to be copied, so it is never cut short.
  const show = ({ source, flags }: { source: string; flags: string }) =>
    escapeInvisible(
      reading.source !== reading.text || flags !== ""
        ? formatSource({ dialect: reading.dialect as Dialect, source, flags })
        : source,
    );
  return [
    `Its time can be ${terminal.style("bold", terminal.style("red", label))}${spans.length > 0 ? ", because of:" : "."}`,
    ...(spans.length > 0 ? [renderExcerpt(reading.source, spans)] : []),
    ...table([
      ["A slow input", expression],
      ...(note ? [["In the engine", note]] : []),
      ...(fix ? [["A fix", `${show(fix)}  is linear, with the same matches and groups`]] : []),
      ...(nearFix ? [["A near fix", `${show(nearFix)}  is linear, but differs on ${quote(nearFix.text)}`]] : []),
    ]),
  ];
}
