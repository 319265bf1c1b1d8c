import { isReversible, reverse } from "../../engine/terms/reverse.js";
import type { Term } from "../../engine/terms/term.js";
import { leftOperands, rightOperands } from "../translation/string-atoms.js";
import { type Expr, type ExprOperator, partsOfText } from "./expr.js";
import { caseMapOf, preimageOfLanguage } from "./letter-case.js";
import type { Rewriter } from "./rewriter.js";
import type { Rule } from "./rule.js";

const CASE_MAPS = ["str.to_lower", "str.to_upper"] as const;
const MAPS = [...CASE_MAPS, "str.rev"] as const;

/** A string that a map turns into `text`, and that has fewer uses of it, if the form of `text` shows one. */
function sourceOf(make: Rewriter, map: ExprOperator, text: Expr): Expr | undefined {
  const { operator, operands } = text;
  if (operator === map) return operands[0];
  if (operator === "str.substr" && map !== "str.rev") {
    const whole = sourceOf(make, map, operands[0]);
    return whole && make.substring(whole, operands[1], operands[2]);
  }
  if (operator !== "str.++") return undefined;
  const parts: Expr[] = [];
  for (const part of operands) {
    const image = part.isLiteral ? make.apply(map, [part]) : undefined;
    const source = image ? (map === "str.rev" || image === part) && image : sourceOf(make, map, part);
    if (!source) return undefined;
    parts.push(source);
  }
  return make.concat(map === "str.rev" ? parts.reverse() : parts);
}

/** That `text` is in a language, said of the string of which it is a map. */
function memberOfPreimage(make: Rewriter, text: Expr, languageOf: () => Term): Expr | undefined {
  for (const map of MAPS) {
    const source = sourceOf(make, map, text);
    if (source === undefined) continue;
    const [language, caseMap] = [languageOf(), caseMapOf(map)];
    if (caseMap !== undefined) return make.member(source, preimageOfLanguage(make.store, caseMap, language));
    if (isReversible(make.store, language)) return make.member(source, reverse(make.store, language));
  }
  return undefined;
}

/** The rules for `str.to_lower`, `str.to_upper` and `str.rev`. The laws call any of the three f, and the first two c. */
export const CHARACTER_MAP_RULES: readonly Rule[] = [
  {
    name: "length-map",
    law: "|f(s)| = |s|",
    operators: ["str.len"],
    apply: (make, [{ operator, operands }]) =>
      MAPS.some((map) => map === operator) ? make.length(operands[0]) : undefined,
  },
  {
    name: "map-concat",
    law: "c(s · t) = c(s) · c(t), and rev(s · t) = rev(t) · rev(s)",
    operators: MAPS,
    apply(make, [text], operator) {
      if (text.operator !== "str.++") return undefined;
      const parts = partsOfText(text).map((part) => make.apply(operator, [part]));
      return make.concat(operator === "str.rev" ? parts.reverse() : parts);
    },
  },
  {
    name: "case-inside",
    law: "c(c'(s)) = c(s), c(rev(s)) = rev(c(s)), and c(substr(s, i, n)) = substr(c(s), i, n)",
    operators: CASE_MAPS,
    apply(make, [{ operator, operands }], map) {
      if (caseMapOf(operator) !== undefined) return make.apply(map, operands);
      if (operator !== "str.rev" && operator !== "str.substr") return undefined;
      return make.apply(operator, operands.with(0, make.apply(map, [operands[0]])));
    },
  },
  {
    name: "reverse-nothing",
    law: "rev(rev(s)) = s, and rev(s) = s where |s| ≤ 1",
    operators: ["str.rev"],
    apply: (_, [text]) => (text.operator === "str.rev" ? text.operands[0] : text.max === 1n ? text : undefined),
  },
  {
    name: "membership-map",
    law: "f(s) ∈ R = s ∈ the pre-image of R",
    operators: ["str.in_re"],
    apply: (make, [text, { language }]) => language && memberOfPreimage(make, text, () => language),
  },
  {
    name: "predicate-map",
    law: "A predicate between f(s) and a literal says that s is in the pre-image of the strings for which it holds",
    operators: ["=", "str.contains", "str.prefixof", "str.suffixof", "str.<"],
    apply(make, [left, right], name) {
      const [operator, before, after] = [name as "=", left.text, right.text];
      if (after) return memberOfPreimage(make, left, () => leftOperands(make.store, operator, after));
      return before && memberOfPreimage(make, right, () => rightOperands(make.store, operator, before));
    },
  },
];
