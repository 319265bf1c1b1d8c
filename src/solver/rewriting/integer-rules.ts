import { absolute, divide, greatestCommonDivisor } from "../../smt/script/integers.js";
import type { Rule } from "./rule.js";

/** The rules for arithmetic. Sums need none, since they are made in normal form. */
export const INTEGER_RULES: readonly Rule[] = [
  {
    name: "comparison-bounds",
    law: "t ≤ 0 is true if the most that t can be is ≤ 0, and false if the least is > 0",
    operators: ["<="],
    apply(make, [{ min, max }]) {
      if (max !== undefined && max <= 0n) return make.true;
      return min !== undefined && min > 0n ? make.false : undefined;
    },
  },
  {
    name: "comparison-sign",
    law: "t ≤ 0 = ¬(1 - t ≤ 0). The first coefficient is made positive.",
    operators: ["<="],
    apply: (make, [term]) =>
      term.coefficients[0] < 0n ? make.not(make.apply("<=", [make.minus(1n, term)])) : undefined,
  },
  {
    name: "comparison-divide",
    law: "k · t + d ≤ 0 = t + ⌈d / k⌉ ≤ 0, for k > 0",
    operators: ["<="],
    apply(make, [{ summands, coefficients, offset }]) {
      const divisor = coefficients.reduce(greatestCommonDivisor, 0n);
      if (divisor <= 1n) return undefined;
      const reduced = coefficients.map((coefficient) => coefficient / divisor);
      return make.apply("<=", [make.sum(summands, reduced, -divide(-offset, divisor))]);
    },
  },
  {
    name: "product-linear",
    law: "k · t is a sum, for a number k",
    operators: ["*"],
    apply(make, [left, right]) {
      if (left.isLiteral) return make.sum([right], [left.offset]);
      return right.isLiteral ? make.sum([left], [right.offset]) : undefined;
    },
  },
  {
    name: "product-order",
    law: "a · b = b · a",
    operators: ["*"],
    apply: (make, [left, right]) => (left.id > right.id ? make.apply("*", [right, left]) : undefined),
  },
  {
    name: "division-exact",
    law: "(k · t + d) div k = t + d div k, and (k · t + d) mod k = d mod k, for a number k ≠ 0",
    operators: ["div", "mod"],
    apply(make, [{ summands, coefficients, offset }, divisor], operator) {
      const k = divisor.offset;
      if (!divisor.isLiteral || k === 0n || coefficients.some((each) => each % absolute(k) !== 0n)) return undefined;
      const rest = make.apply(operator, [make.literal(offset), divisor]);
      return operator === "mod"
        ? rest
        : make.sum(
            summands,
            coefficients.map((each) => each / k),
            rest.offset,
          );
    },
  },
];
