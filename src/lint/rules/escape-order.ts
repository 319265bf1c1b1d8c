import { showString } from "../../core/abbreviation.js";
import { treeOf } from "../../dialects/registry.js";
import { placesOf } from "../../pattern/places.js";
import { Samples } from "../../pattern/samples.js";
import type { ChainSubject } from "../chain-subject.js";
import type { ChainFinding, ChainRule } from "../rule.js";

/** The character that starts every escape must be escaped first, and unescaped last. */
export const ESCAPE_ORDER: ChainRule = {
  description: "A chain escapes the escapes that it has written, or unescapes what an earlier step has unescaped.",
  advice: "Escape the escape character in the first step and unescape it in the last, or do all in one replacement.",
  find,
};

/** The characters that start escapes, each with the ways in which it is itself escaped. A glob's `*` becomes `.*`. */
const INTRODUCERS: Readonly<Record<string, readonly string[]>> = {
  "&": ["&amp;", "&#38;", "&#x26;"],
  "\\": ["\\\\"],
  "%": ["%25", "%%"],
  "~": ["~0"],
  ".": [],
};
/** The characters that escapers deal with. */
const SPECIAL = [..."<>\"'\n\r\t\0 /\\&%~#$*+?!=@^`|:;,.-_()[]{}\u00a0\u2028"];

function* find(subject: ChainSubject): Generator<ChainFinding> {
  if (subject.chain.steps.filter((step) => step.kind === "replace" && step.replacement !== "").length < 2) return;
  for (const [introducer, escapes] of Object.entries(INTRODUCERS)) {
    const finding =
      findDoubleEscape(subject, introducer) ??
      escapes.map((each) => findDoubleUnescape(subject, introducer, each)).find(Boolean);
    if (finding) yield finding;
  }
}

/** Only the first step that escapes the introducer counts. After one that came in time, another adds a second level. */
function findDoubleEscape(subject: ChainSubject, introducer: string): ChainFinding | undefined {
  const texts = subject.trace(introducer) ?? [];
  const step = texts.findIndex((text) => text !== introducer);
  const escaped = texts[step];
  if (step < 1 || escaped.length < 2 || !isEscapeOf(introducer, escaped)) return undefined;
  for (const example of SPECIAL.filter((each) => each !== introducer)) {
    const trace = subject.trace(example) ?? [];
    const [before = "", after, output = ""] = [trace[step - 1], trace[step], trace.at(-1)];
    if (before.length < 2 || !before.startsWith(introducer) || after === before || !output.startsWith(escaped))
      continue;
    return {
      rule: "escape-order",
      message: `This step escapes what an earlier one wrote: ${showString(example)} becomes ${showString(before)}, and then ${showString(after)}.`,
      example,
      advice: `Escape ${showString(introducer)} first.`,
      step,
      argument: "pattern",
    };
  }
  return undefined;
}

/** A step that turns `\` into `$\` translates the escapes into another syntax, and is meant to see them. */
function isEscapeOf(introducer: string, text: string): boolean {
  return introducer === "." ? text === "\\." || text === "[.]" : text.startsWith(introducer);
}

function findDoubleUnescape(subject: ChainSubject, introducer: string, own: string): ChainFinding | undefined {
  const { steps } = subject.chain;
  const step = subject.trace(own)?.indexOf(introducer) ?? -1;
  for (let later = step + 1; step >= 0 && later < steps.length; later++) {
    for (const meant of textsFoundBy(subject, later)) {
      if (meant.length < 2 || !meant.startsWith(introducer)) continue;
      const example = own + meant.slice(1);
      const trace = subject.trace(example) ?? [];
      if (trace[step] !== meant || trace[later - 1] !== meant || [...trace[later]].length !== 1) continue;
      return {
        rule: "escape-order",
        message: `A later step unescapes what this one gives: ${showString(example)} becomes ${showString(meant)}, and then ${showString(trace[later])}.`,
        example,
        advice: `Unescape ${showString(own)} last, or do all in one replacement.`,
        step,
        argument: "pattern",
      };
    }
  }
  return undefined;
}

/** Some texts that a step may well replace. */
function textsFoundBy(subject: ChainSubject, index: number): Iterable<string> {
  const step = subject.chain.steps[index];
  if (step.kind !== "replace") return [];
  const { pattern } = step;
  if (typeof pattern === "string") return [pattern];
  const root = subject.attempt((limits) => treeOf(pattern, limits))?.written;
  return root ? new Set(new Samples(root).through(placesOf(root)[0])) : [];
}
