import type { Rule } from "eslint";
import { showString } from "../core/abbreviation.js";
import type { FoundPattern } from "../files/found.js";
import { type Edit, type Range, rewrite } from "../files/text/parts.js";
import { RECOMMENDED_RULES, RULE_SUMMARIES, type RuleName } from "../lint/names.js";
import { lintChain, needsChains } from "../service/chains.js";
import { Linter } from "../service/linter.js";
import type { PlacedFinding } from "../service/outcome.js";
import { chainsIn, PATTERN_NODES, type Settings, sitesIn } from "./sites.js";

/** An editor lints on every key press, so this is far below the library's default. */
const DEFAULT_MAX_STATES = 100_000;

/** A linter keeps its verdicts, and patterns come again in other files, in each pass of `--fix`, and after each edit. */
const linters = new Map<number, Linter>();

/** The ESLint rule of that name. */
export function createRule(name: RuleName): Rule.RuleModule {
  const hasFixes = name !== "never-matches" && !needsChains([name]);
  return {
    meta: {
      type: "problem",
      docs: { description: RULE_SUMMARIES[name], recommended: RECOMMENDED_RULES.includes(name) },
      fixable: hasFixes ? "code" : undefined,
      hasSuggestions: hasFixes,
      schema: [{ type: "object", properties: { reportUndecided: { type: "boolean" } }, additionalProperties: false }],
      messages: {
        finding: "{{message}}",
        undecided: "The pattern could not be checked: {{reason}}.",
        unsafeFix: "Apply the fix. It is unsafe: {{reason}}.",
        nearFix: "Apply a fix that changes some matches, as in {{text}}.",
      },
    },
    create(context) {
      const { sourceCode, settings, options } = context;
      const { maxStates = DEFAULT_MAX_STATES } = (settings.reglang as Settings | undefined) ?? {};
      const linter = linterFor(maxStates);
      // Nobody can fix an undecided pattern, so by default only the recommended rule that merely warns tells of one.
      const { reportUndecided = name === "polynomial-backtracking" } = options[0] ?? {};
      const locationOf = ({ start, end }: Range) => ({
        start: sourceCode.getLocFromIndex(start),
        end: sourceCode.getLocFromIndex(end),
      });

      function check(node: Rule.Node): void {
        for (const { pattern } of sitesIn(context).get(node) ?? []) {
          const { findings, open } = linter.lintPattern(sourceCode.text, pattern, { rules: [name], fixes: true });
          for (const placed of findings) {
            const { edits, unsafe } = placed;
            context.report({
              loc: locationOf(rangeOf(placed)),
              messageId: "finding",
              data: { message: messageOf(placed) },
              fix: edits && unsafe === undefined ? fixerOf(edits, pattern) : undefined,
              suggest: suggestionsOf(placed, sourceCode.text),
            });
          }
          // ESLint's own `no-invalid-regexp` tells of invalid patterns.
          for (const { error } of reportUndecided ? open.filter((each) => each.error.name !== "PatternError") : [])
            context.report({ node, messageId: "undecided", data: { reason: error.message.split("\n")[0] } });
        }
      }

      function checkChains(): void {
        if (!/replace|split/.test(sourceCode.text)) return;
        for (const chain of chainsIn(context)) {
          for (const placed of lintChain(chain, [name], { maxStates, timeoutMs: Infinity }))
            context.report({
              loc: locationOf(rangeOf(placed)),
              messageId: "finding",
              data: { message: messageOf(placed) },
            });
        }
      }

      return needsChains([name]) ? { Program: checkChains } : { [PATTERN_NODES]: check };
    },
  };
}

/** There is no limit on time, so that a result does not depend on the machine's load. */
function linterFor(maxStates: number): Linter {
  const linter = linters.get(maxStates) ?? new Linter({ maxStates, timeoutMs: Infinity });
  linters.set(maxStates, linter);
  return linter;
}

function messageOf({ finding: { message, example }, notes }: PlacedFinding): string {
  return [message, ...notes, ...(example === undefined ? [] : [`Example: ${showString(example)}`])].join(" ");
}

/** From the first place to the last. Where the text comes from a constant elsewhere, it is the whole expression. */
function rangeOf({ places, pattern }: PlacedFinding): Range {
  const start = places.reduce((least, place) => Math.min(least, place.start), Infinity);
  const end = places.reduce((most, place) => Math.max(most, place.end), 0);
  return start >= pattern.start && end <= pattern.end ? { start, end } : pattern;
}

function suggestionsOf(
  { finding, pattern, edits, unsafe }: PlacedFinding,
  text: string,
): Rule.SuggestionReportDescriptor[] {
  if (edits && unsafe !== undefined)
    return [{ messageId: "unsafeFix", data: { reason: unsafe }, fix: fixerOf(edits, pattern) }];
  const { nearFix } = finding;
  const nearEdits = nearFix?.flags === pattern.flags ? rewrite(text, pattern.parts, nearFix.source) : undefined;
  if (!nearFix || !Array.isArray(nearEdits)) return [];
  return [{ messageId: "nearFix", data: { text: showString(nearFix.text) }, fix: fixerOf(nearEdits, pattern) }];
}

/**
 * An empty edit at each end of the pattern makes a fix cover all of it. ESLint then applies one fix to a pattern in each
 * pass, as it must: two may each hold only without the other.
 */
function fixerOf(edits: readonly Edit[], { start, end }: FoundPattern): Rule.ReportFixer {
  const all = [{ start, end: start, text: "" }, ...edits, { start: end, end, text: "" }];
  return (fixer) => all.map((edit) => fixer.replaceTextRange([edit.start, edit.end], edit.text));
}
