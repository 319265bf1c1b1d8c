import type { Rule, SourceCode } from "eslint";
import { showString } from "../core/abbreviation.js";
import { PatternError } from "../core/errors.js";
import type { FoundPattern } from "../files/found.js";
import { REGEXP_LITERAL } from "../files/text/javascript.js";
import { applyEdits, type Edit, locate, type Range, readPart, rewrite } from "../files/text/parts.js";
import { splitLiteral } from "../input/js-literal.js";
import type { LintFinding } from "../lint/finding.js";
import { RULE_SUMMARIES, type RuleName, severityOf } from "../lint/names.js";
import { PATTERN_NODES, PatternFinder } from "./patterns.js";
import { verdictOn } from "./verdicts.js";

const finders = new WeakMap<SourceCode, PatternFinder>();

/** The ESLint rule of that name. */
export function createRule(name: RuleName): Rule.RuleModule {
  return {
    meta: {
      type: "problem",
      docs: { description: RULE_SUMMARIES[name], recommended: true },
      fixable: name === "never-matches" ? undefined : "code",
      schema: [{ type: "object", properties: { reportUndecided: { type: "boolean" } }, additionalProperties: false }],
      messages: { finding: "{{message}}", undecided: "The pattern could not be checked: {{reason}}." },
    },
    create(context) {
      const { sourceCode, settings, options } = context;
      const { maxStates } = (settings.reglang ?? {}) as { maxStates?: number };
      // Nobody can mend an undecided pattern, so by default only the rule that merely warns tells of one.
      const { reportUndecided = severityOf(name) === "warning" } = options[0] ?? {};
      const finder = finders.get(sourceCode) ?? new PatternFinder(sourceCode);
      finders.set(sourceCode, finder);
      const locationOf = ({ start, end }: Range) => ({
        start: sourceCode.getLocFromIndex(start),
        end: sourceCode.getLocFromIndex(end),
      });

      function check(node: Rule.Node): void {
        const pattern = finder.patternAt(node);
        if (pattern === undefined) return;
        const { findings, error } = verdictOn(pattern, name, maxStates);
        for (const finding of findings) {
          const edits = editsOf(finding, pattern, sourceCode.text);
          context.report({
            loc: locationOf(rangeOf(finding, pattern, sourceCode.text)),
            messageId: "finding",
            data: { message: messageOf(finding) },
            fix: edits && ((fixer) => edits.map(({ range, text }) => fixer.replaceTextRange(range, text))),
          });
        }
        // ESLint's own `no-invalid-regexp` tells of invalid patterns.
        if (error && reportUndecided && !(error instanceof PatternError)) {
          context.report({ node, messageId: "undecided", data: { reason: error.message.split("\n")[0] } });
        }
      }

      return { [PATTERN_NODES]: check };
    },
  };
}

function messageOf({ message, example }: LintFinding): string {
  return example === undefined ? message : `${message} Example: ${showString(example)}`;
}

/** From the first span to the last. Where the text comes from a constant elsewhere, it is the whole expression. */
function rangeOf({ spans }: LintFinding, pattern: FoundPattern, text: string): Range {
  const offsets = spans.flatMap(({ start, end }) => [start.offset, end.offset]);
  const ranges = locate(text, pattern.parts, { start: Math.min(...offsets), end: Math.max(...offsets) });
  const isInside = ranges.length > 0 && ranges.every(({ start, end }) => start >= pattern.start && end <= pattern.end);
  return isInside ? { start: ranges[0].start, end: ranges[ranges.length - 1].end } : pattern;
}

/**
 * The edits of a fix, if the literals then read as meant. The first is an empty edit at the pattern's start and the last
 * one at its end, so ESLint applies one fix to a pattern in each pass: two may each hold only without the other.
 */
function editsOf(
  { fix }: LintFinding,
  pattern: FoundPattern,
  text: string,
): { range: [number, number]; text: string }[] | undefined {
  const edits = fix?.flags === pattern.flags ? rewrite(text, pattern.parts, fix.source) : undefined;
  if (!Array.isArray(edits)) return undefined;
  const values = pattern.parts.map((part) => {
    const own = edits.filter(({ start, end }) => start >= part.start && end <= part.end);
    const moved = own.map((edit): Edit => ({ ...edit, start: edit.start - part.start, end: edit.end - part.start }));
    const written = applyEdits(text.slice(part.start, part.end), moved);
    const isClosed =
      part.quoting === REGEXP_LITERAL ? splitLiteral(`/${written}/`) : !/(?<!\\)(?:\\\\)*\\$/.test(written);
    return isClosed ? readPart(written, 0, written.length, part.quoting).value : undefined;
  });
  if (values.includes(undefined) || values.join("") !== fix?.source) return undefined;
  const { start, end } = pattern;
  return [{ start, end: start, text: "" }, ...edits, { start: end, end, text: "" }].map((edit) => ({
    range: [edit.start, edit.end],
    text: edit.text,
  }));
}
