import { type BacktrackingReport, checkTree } from "../backtracking/check.js";
import { fixTree } from "../backtracking/fixes/fix.js";
import { quote } from "../core/display.js";
import type { ErrorData } from "../core/error-data.js";
import { Budget, type Limits } from "../core/limits.js";
import { modeOf } from "../language/matches.js";
import { sequence } from "../pattern/build.js";
import type { PatternNode, PatternTree } from "../pattern/tree.js";
import { Inquiry } from "./inquiry.js";

type SlowReport = Exclude<BacktrackingReport, { growth: "linear" }>;

/** What `checkBacktracking` and `fixBacktracking` say of a pattern. */
export type BacktrackingFacts =
  | { readonly growth: "linear" }
  | { readonly growth: "undecided"; readonly error: ErrorData }
  | (SlowReport & {
      /** The growth in words, such as `quadratic`. */
      readonly label: string;
      /** A slow text, as an expression of the programming language that the dialect belongs to. */
      readonly expression: string;
      readonly fix?: { readonly source: string; readonly flags: string };
    });

const TEXT_END: PatternNode = { kind: "anchor", start: 0, end: 0, anchor: { type: "textEnd" } };

/** An expression's size is chosen so that it takes about 10 to this power steps, which is seconds. */
const STEP_DIGITS = 10;
const EXPONENTIAL_SIZE = 40;

/** The growth of a search or, with `whole`, of an attempt to span the text. A fix is proved only for a search. */
export function backtrackingOf(tree: PatternTree, whole: boolean, limits: Limits): BacktrackingFacts {
  const inquiry = new Inquiry();
  const report = inquiry.ask(() => checkTree(whole ? spanning(tree) : tree, new Budget(limits)));
  if (report === undefined) return { growth: "undecided", error: inquiry.error as ErrorData };
  if (report.growth === "linear") return report;
  const fix = whole ? undefined : inquiry.ask(() => fixTree(tree, modeOf([tree], {}), new Budget(limits), report));
  return { ...report, label: labelOf(report), expression: expressionOf(report, tree.dialect), ...(fix && { fix }) };
}

function spanning(tree: PatternTree): PatternTree {
  return { ...tree, sticky: true, compiled: sequence([tree.compiled, TEXT_END]) };
}

function labelOf(report: SlowReport): string {
  if (report.growth === "exponential") return report.capped ? "exponential, up to its counts" : "exponential";
  return ["quadratic", "cubic"][report.degree - 2] ?? `polynomial, of degree ${report.degree}`;
}

function expressionOf(report: SlowReport, dialect: string): string {
  const size = report.growth === "exponential" ? EXPONENTIAL_SIZE : 10 ** Math.ceil(STEP_DIGITS / report.degree);
  const terms = report.input.map(({ text, repeats }) => {
    if (dialect === "python") return `${pythonString(text)}${repeats ? ` * ${size}` : ""}`;
    return `${quote(text)}${repeats ? `.repeat(${size})` : ""}`;
  });
  return terms.join(" + ");
}

/** Of the escapes that `quote` writes, Python lacks only `\u{…}`. */
function pythonString(text: string): string {
  return quote(text).replace(/\\(?:u\{(\w+)\}|.)/g, (written, digits?: string) =>
    digits === undefined ? written : `\\U${digits.padStart(8, "0")}`,
  );
}
