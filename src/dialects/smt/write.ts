import { SMT_CHARACTERS } from "../../core/characters.js";
import type { IntervalSet } from "../../core/interval-set.js";
import { allPartsOf, foldParts, type Part, type PartOf, partsIn } from "../../engine/parts/part.js";
import { escapeOf, needsNoEscape } from "../../smt/values/escapes.js";
import type { Job } from "../writing/job.js";
import { extendBeyond } from "../writing/printing/characters.js";
import { joinTexts } from "../writing/printing/print.js";
import { Rewriter } from "../writing/rewriter.js";

/** A longer term that is used more than once is bound by `let`. */
const MAX_COPIED_LENGTH = 200;

/** A closed `RegLan` term with the members of a language. */
export function writeSmt(job: Job): string {
  const rewriter = new Rewriter(job);
  const root = rewriter.whole(job.expression, true);
  const shared = sharedPartsOf(root);
  const bindings: string[] = [];
  const body = foldParts<string>(root, (part, operands) => {
    job.budget.tick(operands.length);
    const term = part === rewriter.build.all ? "re.all" : termOf(part, operands, job.alphabet);
    if (term.length <= MAX_COPIED_LENGTH || !shared.has(part)) return term;
    const name = `r${bindings.length + 1}`;
    bindings.push(`(let ((${name} ${term})) `);
    return name;
  });
  return joinTexts([...bindings, body, ")".repeat(bindings.length)], "");
}

function sharedPartsOf(root: Part): Set<Part> {
  const [used, shared] = [new Set<Part>(), new Set<Part>()];
  for (const part of allPartsOf(root)) {
    for (const child of partsIn(part)) (used.has(child) || needsBodyTwice(part) ? shared : used).add(child);
  }
  return shared;
}

/** The theory has no loop that is open at the top. */
function needsBodyTwice(part: Part): boolean {
  return part.kind === "repeat" && part.min > 1 && part.max === Infinity;
}

function termOf(part: Part, operands: readonly string[], alphabet: IntervalSet): string {
  switch (part.kind) {
    case "chars":
      return classOf(extendBeyond(alphabet, part.set).intersect(SMT_CHARACTERS));
    case "concat":
      return sequenceOf(part.items, operands);
    case "union":
      return operands.length === 0 ? "re.none" : apply("re.union", operands);
    case "intersection":
      return apply("re.inter", operands);
    case "complement":
      return apply("re.comp", operands);
    case "repeat":
      return loopOf(part, operands);
    default:
      throw new TypeError(`a term cannot hold a part of the kind "${part.kind}"`);
  }
}

function apply(operator: string, operands: readonly string[]): string {
  return `(${operator} ${joinTexts(operands, " ")})`;
}

function applyToSeveral(operator: string, operands: readonly string[]): string {
  return operands.length === 1 ? operands[0] : apply(operator, operands);
}

function literalOf(codes: readonly number[]): string {
  return `"${codes.map((code) => (needsNoEscape(code) ? String.fromCharCode(code) : escapeOf(code))).join("")}"`;
}

function wordOf(codes: readonly number[]): string {
  return `(str.to_re ${literalOf(codes)})`;
}

function classOf(set: IntervalSet): string {
  const listOf = (listed: IntervalSet): string =>
    applyToSeveral(
      "re.union",
      listed
        .ranges()
        .map(({ start, end }) =>
          start === end ? wordOf([start]) : `(re.range ${literalOf([start])} ${literalOf([end])})`,
        ),
    );
  const others = SMT_CHARACTERS.subtract(set);
  if (others.isEmpty) return "re.allchar";
  return others.bounds.length < set.bounds.length ? `(re.diff re.allchar ${listOf(others)})` : listOf(set);
}

/** Single characters in a row become one string. */
function sequenceOf(items: readonly Part[], operands: readonly string[]): string {
  const pieces: (string | number[])[] = [];
  items.forEach((item, index) => {
    const last = pieces.at(-1);
    if (item.kind !== "chars" || item.set.size > 1) pieces.push(operands[index]);
    else if (Array.isArray(last)) last.push(item.set.bounds[0]);
    else pieces.push([item.set.bounds[0]]);
  });
  const terms = pieces.map((piece) => (Array.isArray(piece) ? wordOf(piece) : piece));
  return terms.length === 0 ? wordOf([]) : applyToSeveral("re.++", terms);
}

function loopOf({ min, max }: PartOf<"repeat">, body: readonly string[]): string {
  if (max === 1) return apply("re.opt", body);
  if (max < Infinity) return apply(min === max ? `(_ re.^ ${min})` : `(_ re.loop ${min} ${max})`, body);
  if (min <= 1) return apply(min === 0 ? "re.*" : "re.+", body);
  return apply("re.++", [apply(`(_ re.^ ${min})`, body), apply("re.*", body)]);
}
