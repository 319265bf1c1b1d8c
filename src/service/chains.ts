// Runs the rules about chains of replacements, and places their findings.
import { ReglangError } from "../core/errors.js";
import type { Limits } from "../core/limits.js";
import { type FoundChain, type FoundStep, knownStretchesOf } from "../files/chains/chain.js";
import { transformStepOf } from "../files/chains/steps.js";
import type { FoundPattern } from "../files/found.js";
import { chainRuleNamed } from "../lint/chain-rules.js";
import { ChainSubject } from "../lint/chain-subject.js";
import type { RuleName } from "../lint/names.js";
import type { PlacedFinding } from "./outcome.js";

/** Whether one of some rules needs a file's chains. */
export function needsChains(rules: readonly RuleName[]): boolean {
  return rules.some(chainRuleNamed);
}

/** What some rules find in a chain. The stretches between the steps that are not understood are judged apart. */
export function lintChain(chain: FoundChain, rules: readonly RuleName[], limits: Limits): PlacedFinding[] {
  return knownStretchesOf(chain).flatMap(({ steps, dialect, label, isRepeated }) => {
    const read = readSteps(steps, dialect);
    const subject = new ChainSubject({ steps: read, label, isRepeated }, limits);
    return rules
      .flatMap((name) => [...(chainRuleNamed(name)?.find(subject) ?? [])])
      .map(({ step: index, argument, ...finding }) => {
        const step = steps[index];
        const { start, end } = step[`${argument}Argument`] ?? step;
        return {
          finding: { ...finding, spans: [] },
          pattern: patternOf(step, dialect),
          places: [{ start, end }],
          notes: [],
        };
      });
  });
}

/** The steps up to the first that cannot be read. An invalid pattern is told of where it is found as a pattern. */
function readSteps(steps: readonly FoundStep[], dialect: FoundChain["dialect"]) {
  const read = [];
  try {
    for (const step of steps) read.push(transformStepOf(step, dialect));
  } catch (error) {
    if (!(error instanceof ReglangError)) throw error;
  }
  return read;
}

/** What a step looks for, by which reports and the baseline know its finding. A plain text stands as it is. */
function patternOf({ action, start, end }: FoundStep, dialect: FoundChain["dialect"]): FoundPattern {
  const sought = action.kind === "replace" ? action.pattern : "";
  const text = typeof sought === "string" ? { dialect, source: sought, flags: "" } : sought;
  return { ...text, uses: ["all"], parts: [], start, end };
}
