import { SMT_CHARACTERS } from "../../core/characters.js";
import type { IntervalSet } from "../../core/interval-set.js";
import { allPartsOf, foldParts, type Part, partsIn } from "../../engine/parts/part.js";
import { printCall, printClass, printLoop, printSequence, printUnion } from "../../smt/regex/notation.js";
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
      return printClass(extendBeyond(alphabet, part.set).intersect(SMT_CHARACTERS));
    case "concat":
      return printSequence(
        part.items.map((item, i) => (item.kind === "chars" && item.set.size === 1 ? item.set.bounds[0] : operands[i])),
      );
    case "union":
      return printUnion(operands);
    case "intersection":
      return printCall("re.inter", operands);
    case "complement":
      return printCall("re.comp", operands);
    case "repeat":
      return printLoop(operands[0], part.min, part.max);
    default:
      throw new TypeError(`a term cannot hold a part of the kind "${part.kind}"`);
  }
}
