import { checkStringLength } from "../../core/limits.js";
import type { TermStore } from "../../engine/terms/store.js";
import { partsOf, type Term } from "../../engine/terms/term.js";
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
  return typeof value === "bigint" && value < 0n ? `(- ${-value})` : String(value);
}

function printRegex(root: Term, store: TermStore): string {
  const pieces: string[] = [];
  let length = 0;
  const pending: (Term | string)[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    store.budget.tick();
    if (typeof next === "string") {
      length += next.length;
      checkStringLength(length);
      pieces.push(next);
    } else {
      for (const piece of layOut(next, store).reverse()) pending.push(piece);
    }
  }
  return pieces.join("");
}

/** The operands of a concatenation, with each run of single characters as one literal. */
function joinLiterals(sequence: Term, store: TermStore): (Term | string)[] {
  const runs: (Term | number[])[] = [];
  for (const factor of factorsOf(sequence)) {
    store.budget.tick();
    const last = runs.at(-1);
    if (factor.kind !== "chars" || factor.set.intervals.size > 1) runs.push(factor);
    else if (Array.isArray(last)) last.push(factor.set.representative);
    else runs.push([factor.set.representative]);
  }
  return runs.map((run) => (Array.isArray(run) ? `(str.to_re ${SmtString.ofCodes(run).toLiteral()})` : run));
}

/** The text of a term, with its operands still to be printed. */
function layOut(term: Term, store: TermStore): (Term | string)[] {
  const apply = (operator: string, operands: readonly (Term | string)[] = partsOf(term)): (Term | string)[] => [
    `(${operator}`,
    ...operands.flatMap((operand) => [" ", operand]),
    ")",
  ];
  if (term === store.any) return ["re.allchar"];
  if (term === store.all) return ["re.all"];
  switch (term.kind) {
    case "epsilon":
      return ['(str.to_re "")'];
    case "chars": {
      const ranges = term.set.intervals.ranges().map(({ start, end }) => {
        const [low, high] = [SmtString.fromCode(start).toLiteral(), SmtString.fromCode(end).toLiteral()];
        return start === end ? `(str.to_re ${low})` : `(re.range ${low} ${high})`;
      });
      return ranges.length === 1 ? ranges : apply("re.union", ranges);
    }
    case "concat": {
      const factors = joinLiterals(term, store);
      return factors.length === 1 ? factors : apply("re.++", factors);
    }
    case "union":
      return apply("re.union");
    case "intersection":
      return apply("re.inter");
    case "complement":
      return apply("re.comp");
    case "loop": {
      const { min, max } = term.detail;
      if (max !== Infinity) return apply(`(_ re.loop ${min} ${max})`);
      if (min <= 1) return apply(min === 0 ? "re.*" : "re.+");
      return apply("re.++", [store.loop(term.body, min, min), store.loop(term.body, 0, Infinity)]);
    }
    case "utf16":
      return [plainTermOf(store, term)];
    default:
      // No regex of a script has a lookaround.
      return ["re.none"];
  }
}
