import type { SmtString } from "../../smt/values/smt-string.js";
import { type Expr, partsOfText } from "./expr.js";
import { isAtMost } from "./function-rules.js";
import { writtenIn } from "./membership-rules.js";
import type { Rewriter } from "./rewriter.js";
import type { Rule } from "./rule.js";

type Sides = readonly [readonly Expr[], readonly Expr[]];

/** Two lists of parts without all that they share at one end, or `undefined` if they differ in a character there. */
function cancel(make: Rewriter, sides: Sides, atEnd: boolean): Sides | undefined {
  const [left, right] = sides.map((parts) => (atEnd ? [...parts] : parts.toReversed()));
  const outer = (text: SmtString, count: number): SmtString =>
    atEnd ? text.drop(text.length - count) : text.take(count);
  const inner = (text: SmtString, count: number): SmtString =>
    atEnd ? text.take(text.length - count) : text.drop(count);
  while (left.length > 0 && right.length > 0) {
    const [a, b] = [left[left.length - 1], right[right.length - 1]];
    if (a !== b && !(a.text && b.text)) break;
    left.pop();
    right.pop();
    if (a === b || !a.text || !b.text) continue;
    const shared = Math.min(a.text.length, b.text.length);
    if (!outer(a.text, shared).equals(outer(b.text, shared))) return undefined;
    const [longer, parts] = a.text.length > shared ? [a.text, left] : [b.text, right];
    parts.push(make.literal(inner(longer, shared)));
  }
  return atEnd ? [left, right] : [left.reverse(), right.reverse()];
}

/** Whether two words can stand in one text so that they share a character, or one is empty and stands anywhere. */
function canOverlap(make: Rewriter, one: SmtString, other: SmtString): boolean {
  for (let shift = 1 - other.length; shift < one.length; shift++) {
    const [start, end] = [Math.max(shift, 0), Math.min(shift + other.length, one.length)];
    let at = start;
    while (at < end && one.codeAt(at) === other.codeAt(at - shift)) at++;
    make.store.budget.tick(1 + at - start);
    if (at === end) return true;
  }
  return one.length === 0 || other.length === 0;
}

/** The rules for predicates on two strings. */
export const PREDICATE_RULES: readonly Rule[] = [
  {
    name: "predicate-same",
    law: "s equals, contains, starts with and ends with s, and is not before it",
    operators: ["=", "str.contains", "str.prefixof", "str.suffixof", "str.<"],
    apply: (make, [left, right], operator) => (left === right ? make.literal(operator !== "str.<") : undefined),
  },
  {
    name: "equation-empty",
    law: '(s = "") = |s| ≤ 0',
    operators: ["="],
    apply: (make, [left, right]) => (left === make.empty ? make.atMost(make.length(right), 0n) : undefined),
  },
  {
    name: "equation-cancel",
    law: "(u · s · v = u · t · v) = (s = t), and sides that differ in their first or last character are unequal",
    operators: ["="],
    apply(make, [left, right]) {
      if (left.operator !== "str.++" && right.operator !== "str.++") return undefined;
      const trimmed = cancel(make, [partsOfText(left), partsOfText(right)], false);
      const rest = trimmed && cancel(make, trimmed, true);
      if (rest === undefined) return make.false;
      const [newLeft, newRight] = rest.map((parts) => make.concat(parts));
      return newLeft === left ? undefined : make.equal(newLeft, newRight);
    },
  },
  {
    name: "equation-lengths",
    law: "s ≠ t, where their lengths cannot be equal",
    operators: ["="],
    apply: (make, [left, right]) =>
      left.sort === "String" && make.equal(make.length(left), make.length(right)) === make.false
        ? make.false
        : undefined,
  },
  {
    name: "part-empty",
    law: 'Every string contains, starts with and ends with ""',
    operators: ["str.contains", "str.prefixof", "str.suffixof"],
    apply: (make, operands, operator) =>
      operands[operator === "str.contains" ? 1 : 0] === make.empty ? make.true : undefined,
  },
  {
    name: "part-whole",
    law: "s contains, starts with or ends with t exactly if s = t, where |s| ≤ |t|",
    operators: ["str.contains", "str.prefixof", "str.suffixof"],
    apply(make, operands, operator) {
      const [text, part] = operator === "str.contains" ? operands : operands.toReversed();
      return isAtMost(make, make.length(text), make.length(part)) ? make.equal(text, part) : undefined;
    },
  },
  {
    name: "contains-replacement",
    law: "contains(replace(s, u, v), w) = contains(s, w), for words u and v that are not empty and cannot overlap the word w",
    operators: ["str.contains"],
    apply(make, [{ operator, operands }, part]) {
      if (operator !== "str.replace" && operator !== "str.replace_all") return undefined;
      const isApart = ({ text }: Expr): boolean => !!text && !!part.text && !canOverlap(make, text, part.text);
      return operands.slice(1).every(isApart) ? make.contains(operands[0], part) : undefined;
    },
  },
  {
    name: "contains-character",
    law: "contains(s, c) = s ∉ [^c]*, for a character c",
    operators: ["str.contains"],
    apply(make, [text, part]) {
      if (part.text?.length !== 1) return undefined;
      const { sets } = make.store;
      return make.not(writtenIn(make, text, sets.subtract(sets.full, sets.single(part.text.codeAt(0)))));
    },
  },
  {
    name: "contains-part",
    law: "u · s · v contains s and every substr(s, i, n)",
    operators: ["str.contains"],
    apply(make, [text, part]) {
      const parts = partsOfText(text);
      let source = part;
      while (source.operator === "str.substr" && !parts.includes(source)) [source] = source.operands;
      const wanted = partsOfText(source);
      const standsAt = (start: number): boolean => wanted.every((each, i) => each === parts[start + i]);
      make.store.budget.tick(parts.length * wanted.length);
      const isFound = parts.some((each, i) => standsAt(i) || (source.text && each.text?.contains(source.text)));
      return isFound ? make.true : undefined;
    },
  },
];
