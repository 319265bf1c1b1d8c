import { type Expr, partsOfText } from "./expr.js";
import type { Rule } from "./rule.js";

/** Whether a term looks a value up in a table: a literal if its condition holds, and else another choice. */
function isTable({ operator, operands }: Expr): boolean {
  return operator === "ite" && operands[1].isLiteral && operands[2].operator === "ite";
}

/** The rules for `ite`. Programs make long chains of them, which must not cost a case for each path. */
export const CHOICE_RULES: readonly Rule[] = [
  {
    name: "ite-decided",
    law: "ite(true, a, b) = ite(false, b, a) = ite(c, a, a) = a",
    operators: ["ite"],
    apply(_, [condition, ifTrue, ifFalse]) {
      if (condition.isLiteral) return condition.value ? ifTrue : ifFalse;
      return ifTrue === ifFalse ? ifTrue : undefined;
    },
  },
  {
    name: "ite-numbers",
    law: "ite(c, a, b) = b + (a - b) · ite(c, 1, 0), where a - b is a number",
    operators: ["ite"],
    apply(make, [condition, a, b]) {
      if (a.sort !== "Int" || a.summands.length !== b.summands.length || (a.value === 1n && b.value === 0n))
        return undefined;
      const { isLiteral, offset } = make.minus(a, b);
      return isLiteral
        ? make.sum([b, make.ite(condition, make.literal(1n), make.literal(0n))], [1n, offset])
        : undefined;
    },
  },
  {
    name: "ite-negation",
    law: "ite(¬c, a, b) = ite(c, b, a)",
    operators: ["ite"],
    apply: (make, [condition, ifTrue, ifFalse]) =>
      condition.operator === "not" ? make.ite(condition.operands[0], ifFalse, ifTrue) : undefined,
  },
  {
    name: "ite-affixes",
    law: "ite(c, u · s · v, u · t · v) = u · ite(c, s, t) · v",
    operators: ["ite"],
    apply(make, [condition, ...branches]) {
      if (branches[0].sort !== "String") return undefined;
      const [left, right] = branches.map(partsOfText);
      const most = Math.min(left.length, right.length);
      let [before, after] = [0, 0];
      while (before < most && left[before] === right[before]) before++;
      while (before + after < most && left.at(-1 - after) === right.at(-1 - after)) after++;
      if (before + after === 0) return undefined;
      const [ifTrue, ifFalse] = [left, right].map((parts) => make.concat(parts.slice(before, parts.length - after)));
      return make.concat([
        ...left.slice(0, before),
        make.ite(condition, ifTrue, ifFalse),
        ...left.slice(left.length - after),
      ]);
    },
  },
  {
    name: "length-ite",
    law: "|ite(c, s, t)| = ite(c, |s|, |t|), for literals s and t",
    operators: ["str.len"],
    apply(make, [{ operator, operands }]) {
      const [condition, ifTrue, ifFalse] = operands;
      if (operator !== "ite" || !ifTrue.isLiteral || !ifFalse.isLiteral) return undefined;
      return make.ite(condition, make.length(ifTrue), make.length(ifFalse));
    },
  },
  {
    name: "comparison-ite",
    law: "k · ite(c, a, b) + t ≤ 0 = ite(c, k · a + t ≤ 0, k · b + t ≤ 0), for a table, or where t and a or b are numbers",
    operators: ["<="],
    apply(make, [{ summands, coefficients, offset }]) {
      const choices = summands.filter(({ operator }) => operator === "ite");
      if (choices.length !== 1) return undefined;
      const [condition, ...branches] = choices[0].operands;
      if (summands.length === 1 ? !branches.some(({ isLiteral }) => isLiteral) : !isTable(choices[0])) return undefined;
      const at = summands.indexOf(choices[0]);
      const [ifTrue, ifFalse] = branches.map((branch) =>
        make.apply("<=", [make.sum(summands.with(at, branch), coefficients, offset)]),
      );
      return make.ite(condition, ifTrue, ifFalse);
    },
  },
  {
    name: "equation-ite",
    law: "(ite(c, s, t) = u) = ite(c, s = u, t = u), for a table or a literal u",
    operators: ["="],
    apply(make, operands) {
      const [choice, other] = operands[0].isLiteral || isTable(operands[1]) ? operands.toReversed() : operands;
      if (choice.operator !== "ite" || !(other.isLiteral || isTable(choice))) return undefined;
      const [condition, ifTrue, ifFalse] = choice.operands;
      return make.ite(condition, make.equal(ifTrue, other), make.equal(ifFalse, other));
    },
  },
];
