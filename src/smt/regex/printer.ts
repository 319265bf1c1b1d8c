import { fold } from "../../core/fold.js";
import { printCall } from "./notation.js";
import { operandsOf, type ReOp } from "./re-op.js";
import type { Regex } from "./regex.js";

const NAMES = {
  none: "re.none",
  any: "re.allchar",
  all: "re.all",
  concat: "re.++",
  union: "re.union",
  inter: "re.inter",
  star: "re.*",
  plus: "re.+",
  opt: "re.opt",
  comp: "re.comp",
  diff: "re.diff",
} as const;

/** The SMT-LIB text of `root`. A shared term is printed at each use. */
export function printRegex(root: Regex): string {
  return fold<Regex, string>(
    root,
    ({ op }) => operandsOf(op),
    ({ op }, operands) => printCall(headOf(op), operands),
  );
}

function headOf(op: ReOp): string {
  switch (op.kind) {
    case "literal":
      return `(str.to_re ${op.word.toLiteral()})`;
    case "range":
      return `(re.range "${op.range.start}" "${op.range.end}")`;
    case "pow":
      return `(_ re.^ ${op.count})`;
    case "loop":
      return `(_ re.loop ${op.min} ${op.max})`;
    default:
      return NAMES[op.kind];
  }
}
