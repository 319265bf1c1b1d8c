import { MAX_SMT_CHARACTER } from "../../core/characters.js";
import { absolute } from "../../smt/script/integers.js";
import type { Axioms } from "../arithmetic/formula-search.js";
import { atomOf, type Expr } from "../rewriting/expr.js";
import type { Rewriter } from "../rewriting/rewriter.js";
import { within } from "./characters.js";
import { numeralAxiom, valueAxiom } from "./numerals.js";
import { atomAxiom, denialAxiom, standsAt } from "./predicates.js";
import { tangentLemma } from "./products.js";
import { replacedView, replacementAxiom } from "./replacement.js";

/**
 * The theory of strings, as lengths and single characters. Together with what `Refinement` checks, it is the whole
 * meaning. A new variable stands for something whose existence the term or literal claims.
 */
export const STRING_AXIOMS: Axioms = {
  axiomOf,
  viewOf: (make, expr) => (expr.operator === "str.replace" ? replacedView(make, expr) : undefined),
};

function axiomOf(make: Rewriter, expr: Expr): Expr | undefined {
  if (expr.sort === "Bool") return expr.operator === "not" ? denialAxiom(make, atomOf(expr)) : atomAxiom(make, expr);
  const [first, second, third] = expr.operands;
  const size = expr.sort === "String" ? make.length(expr) : expr;
  switch (expr.operator) {
    case "ite": {
      if (expr.sort === "RegLan") return undefined;
      const [ifTrue, ifFalse] = [second, third].map((branch) => (expr.sort === "Int" ? branch : make.length(branch)));
      // A comparison of the term itself with a number would be rewritten to comparisons of its branches.
      const name = expr.sort === "Int" && (second.isLiteral || third.isLiteral) ? make.variable("Int") : size;
      const choice = make.ite(first, make.equal(name, ifTrue), make.equal(name, ifFalse));
      return make.and(make.equal(name, size), choice, expr.sort === "Int" ? extremeAxiom(make, name, expr) : make.true);
    }
    case "div":
      return quotientAxiom(make, expr, first, second);
    case "mod": {
      const product = make.apply("*", [second, make.apply("div", [first, second])]);
      return make.or(make.equal(expr, make.minus(first, product)), make.equal(second, 0n));
    }
    case "*":
      return tangentLemma(make, expr, 0n, 0n);
    case "str.substr": {
      const room = make.minus(make.length(first), second);
      return make.and(
        make.atMost(size, make.length(first)),
        make.or(
          make.atMost(size, 0n),
          make.and(make.atMost(0n, second), make.atMost(size, third), make.atMost(size, room)),
        ),
        make.or(make.atMost(third, size), make.atMost(room, size), make.below(second, 0n)),
      );
    }
    case "str.indexof":
      return indexAxiom(make, expr, first, second, third);
    case "str.replace":
      return make.equal(size, make.length(replacedView(make, expr)));
    case "str.replace_all":
    case "str.replace_re":
    case "str.replace_re_all":
      return replacementAxiom(make, expr);
    case "str.to_code":
      return make.ite(
        make.equal(make.length(first), 1n),
        make.equal(expr, make.code(first, 0n)),
        make.equal(expr, -1n),
      );
    case "str.from_code": {
      const isCharacter = make.and(make.equal(size, 1n), make.equal(make.code(expr, 0n), first));
      return make.ite(within(make, first, BigInt(MAX_SMT_CHARACTER + 1)), isCharacter, make.equal(size, 0n));
    }
    case "str.to_int":
      return valueAxiom(make, expr);
    case "str.from_int":
      return numeralAxiom(make, expr);
    default:
      return undefined;
  }
}

/** The lesser of two numbers is at most both, whichever it is, and likewise the greater. That spares a chain its cases. */
function extremeAxiom(make: Rewriter, value: Expr, { operands: [condition, a, b] }: Expr): Expr {
  const says = (low: Expr, high: Expr): boolean =>
    condition === make.atMost(low, high) || condition === make.below(low, high);
  if (condition.operator !== "<=") return make.true;
  if (says(a, b)) return make.and(make.atMost(value, a), make.atMost(value, b));
  return says(b, a) ? make.and(make.atMost(a, value), make.atMost(b, value)) : make.true;
}

/** For a divisor other than 0, what is left over is from 0 to below the divisor's size. */
function quotientAxiom(make: Rewriter, quotient: Expr, dividend: Expr, divisor: Expr): Expr {
  const size = divisor.isLiteral
    ? absolute(divisor.offset)
    : make.ite(make.below(divisor, 0n), make.minus(0n, divisor), divisor);
  const remainder = make.minus(dividend, make.apply("*", [divisor, quotient]));
  return make.or(within(make, remainder, size), make.equal(divisor, 0n));
}

/** The part stands at the index, and at no place between the start and there. */
function indexAxiom(make: Rewriter, index: Expr, text: Expr, part: Expr, start: Expr): Expr {
  const isFound = make.and(
    make.atMost(0n, start),
    make.atMost(start, make.length(text)),
    make.contains(make.substring(text, start), part),
  );
  const before = make.substring(text, start, make.sum([index, start, make.length(part)], [1n, -1n, 1n], -1n));
  const isFirst = make.ite(
    make.equal(part, make.empty),
    make.atMost(index, start),
    make.not(make.contains(before, part)),
  );
  return make.ite(
    isFound,
    make.and(make.atMost(start, index), standsAt(make, text, part, index), isFirst),
    make.atMost(index, -1n),
  );
}
