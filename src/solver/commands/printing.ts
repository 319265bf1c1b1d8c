import { fold } from "../../core/fold.js";
import { checkStringLength } from "../../core/limits.js";
import type { TermStore } from "../../engine/terms/store.js";
import { partsOf, type Term } from "../../engine/terms/term.js";
import { printCall, printClass, printLoop, printSequence, printUnion, printWord } from "../../smt/regex/notation.js";
import type { Value } from "../../smt/script/operations.js";
import type { Scanner } from "../../smt/script/scanner.js";
import type { Sort } from "../../smt/script/script-term.js";
import { SmtString } from "../../smt/values/smt-string.js";
import { factorsOf } from "../factors.js";
import { plainTermOf } from "../patterns.js";
import { escapeText } from "./transcript.js";

const PLAIN_VALUES: ReadonlyMap<Sort, string> = /* @__PURE__ */ new Map([
  ["Bool", "false"],
  ["Int", "0"],
  ["String", '""'],
  ["RegLan", "re.none"],
  ["Real", "0.0"],
]);

/** Some value of a sort, for a symbol on which no assertion depends. */
export function printAnyValue(sort: Sort): string {
  if (sort.startsWith("(_ BitVec ")) return sort.replace("BitVec", "bv0");
  return PLAIN_VALUES.get(sort) ?? `(as @any ${sort})`;
}

/** The tokens from `start` to the current one, without the comments and line ends between them. */
export function rewrite(scanner: Scanner, start: number): string {
  const end = scanner.end;
  checkStringLength(end - start);
  let text = "";
  for (scanner.end = start; scanner.end < end; ) {
    const isJoined = scanner.end === start || scanner.token === "(";
    const token = scanner.next();
    if (token !== ")" && !isJoined) text += " ";
    text += token === "quoted" ? `|${scanner.name}|` : escapeText(scanner.lexeme);
  }
  return text;
}

/** A value as a term. */
export function printValue(value: Value, store: TermStore): string {
  if (value instanceof SmtString) return value.toLiteral();
  if (typeof value === "object") return printRegex(value, store);
  return typeof value === "bigint" ? printInteger(value) : String(value);
}

/** An integer as a term. */
export function printInteger(value: bigint): string {
  return value < 0n ? `(- ${-value})` : String(value);
}

function printRegex(root: Term, store: TermStore): string {
  const childrenOf = (term: Term): readonly Term[] =>
    term.kind === "utf16" ? [plainTermOf(store, term)] : term.kind === "concat" ? factorsOf(term) : partsOf(term);
  return fold<Term, string>(root, childrenOf, (term, operands) => {
    store.budget.tick(1 + operands.length);
    if (term === store.all) return "re.all";
    switch (term.kind) {
      case "epsilon":
        return printWord([]);
      case "chars":
        return printClass(term.set.intervals);
      case "concat":
        return printSequence(
          factorsOf(term).map((item, i) =>
            item.kind === "chars" && item.set.intervals.size === 1 ? item.set.representative : operands[i],
          ),
        );
      case "union":
      case "utf16":
        return printUnion(operands);
      case "intersection":
        return printCall("re.inter", operands);
      case "complement":
        return printCall("re.comp", operands);
      case "loop":
        return printLoop(operands[0], term.detail.min, term.detail.max);
      default:
        // No regex of a script has a lookaround.
        return "re.none";
    }
  });
}
