// The words of `reglang replace`.
import { showPattern, showString } from "../../../core/abbreviation.js";
import type { Limits } from "../../../core/limits.js";
import { dialectNamed } from "../../../dialects/registry.js";
import type { TransformStep } from "../../../transforms/step.js";
import { table } from "../../output/layout.js";
import { witnessCells } from "../../output/strings.js";
import type { Terminal } from "../../output/terminal.js";
import type { ReadChain } from "./code.js";
import type { Claim, Witness } from "./questions.js";

/** The sentence that answers a claim. `pattern` is the text of `--never` or `--always`. */
export function verdictOn({ question }: Claim, witness: Witness | undefined, pattern = ""): string {
  const name = showPattern(pattern, 60);
  const [holds, fails] = {
    never: [`No output matches ${name}.`, `An output matches ${name}.`],
    always: [`Every output matches ${name}.`, `An output does not match ${name}.`],
    "same-as": ["The two chains give the same output for every input.", "The two chains differ."],
    idempotent: [
      "It is idempotent: a second pass changes nothing.",
      "It is not idempotent: a second pass changes an output.",
    ],
    reversible: [
      "It is reversible: no two inputs have one output.",
      "It is not reversible: two inputs have one output.",
    ],
  }[question];
  return witness ? fails : holds;
}

/** A text before the first step, and after each. A step that changes nothing is dimmed, so the others stand out. */
export function traceLines(
  chain: ReadChain,
  input: string,
  limits: Limits,
  terminal: Terminal,
  name = "input",
): string[] {
  const texts = [input, ...chain.transform.trace(input, limits)];
  const [literal, remarks] = witnessCells(input, terminal);
  const rows = chain.codes.map((code, at) => {
    const cells = [showString(texts[at + 1]), `after ${code}`];
    return texts[at + 1] === texts[at] ? cells.map((cell) => terminal.style("dim", cell)) : cells;
  });
  return table([[literal, `${terminal.style("bold", name)}  ${remarks}`.trimEnd()], ...rows], "  ");
}

/** What each step does, in words. */
export function stepLines({ steps, codes }: ReadChain): string[] {
  return table(
    steps.map((step, at) => [describeStep(step), codes[at]]),
    "  ",
  );
}

/** What a step does. */
export function describeStep(step: TransformStep): string {
  if (step.kind === "case") return `maps to ${step.to} case`;
  if (step.kind === "trim") {
    const what = step.characters === undefined ? "white space" : `the characters of ${showString(step.characters)}`;
    return `removes ${what} from ${step.side === "both" ? "both ends" : `the ${step.side}`}`;
  }
  const { count, replacement, pattern } = step;
  const noun = typeof pattern === "string" ? "occurrence" : "match";
  const plural = noun === "match" ? "matches" : "occurrences";
  const which =
    count === Infinity ? `every ${noun}` : count === 1 ? `only the first ${noun}` : `the first ${count} ${plural}`;
  return `${replacement === "" ? "removes" : "replaces"} ${which}`;
}

/** Says which language was taken, where the code is valid in another and would mean something else there. */
export function noteOnDialect({ dialect, steps }: ReadChain): string[] {
  const isAmbiguous = (step: TransformStep) =>
    step.kind === "replace" && typeof step.pattern === "string" && step.count === 1;
  if (dialect !== "js" || steps.length === 0 || !steps.every(isAmbiguous)) return [];
  const { title } = dialectNamed(dialect);
  return [
    `the code is read as ${title}, where replace changes only the first occurrence; for Python, give --dialect python`,
  ];
}
