import { MAX_SMT_CHARACTER } from "../../core/characters.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import { countsOf, repeatedSetOf, UNBOUNDED } from "../../engine/terms/term.js";
import { absolute } from "../../smt/script/integers.js";
import type { Axioms } from "../arithmetic/formula-search.js";
import { atomOf, type Expr } from "../rewriting/expr.js";
import { alphabetOf, writtenIn } from "../rewriting/membership-rules.js";
import type { Integer, Rewriter } from "../rewriting/rewriter.js";
import { codeIn, isSpelledOut, positionsOf, within } from "./characters.js";
import { numeralAxiom, valueAxiom } from "./numerals.js";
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
      return make.and(make.equal(name, size), make.ite(first, make.equal(name, ifTrue), make.equal(name, ifFalse)));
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

/** For a divisor other than 0, what is left over is from 0 to below the divisor's size. */
function quotientAxiom(make: Rewriter, quotient: Expr, dividend: Expr, divisor: Expr): Expr {
  const size = divisor.isLiteral
    ? absolute(divisor.offset)
    : make.ite(make.below(divisor, 0n), make.minus(0n, divisor), divisor);
  const remainder = make.minus(dividend, make.apply("*", [divisor, quotient]));
  return make.or(within(make, remainder, size), make.equal(divisor, 0n));
}

/** That `part` stands in `text` at a position. */
function standsAt(make: Rewriter, text: Expr, part: Expr, position: Expr): Expr {
  const length = make.length(part);
  const isInside = make.and(make.atMost(0n, position), make.atMost(make.plus(position, length), make.length(text)));
  if (!isSpelledOut(part)) return make.and(isInside, make.equal(make.substring(text, position, length), part));
  return make.and(isInside, haveSameCodes(make, part, text, position));
}

/** That each character of a short string is that of `text`, from `start` on. */
function haveSameCodes(make: Rewriter, short: Expr, text: Expr, start: Integer): Expr {
  const isSame = (at: bigint): Expr => make.equal(make.code(short, at), make.code(text, make.plus(start, at)));
  return make.apply(
    "and",
    positionsOf(short).map((at) => make.or(make.atMost(make.length(short), at), isSame(at))),
  );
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

function atomAxiom(make: Rewriter, atom: Expr): Expr | undefined {
  const [left, right] = atom.operands;
  if (left.sort !== "String") return undefined;
  switch (atom.operator) {
    case "=": {
      const [short, other] = isSpelledOut(left) ? [left, right] : [right, left];
      const sameLength = make.equal(make.length(left), make.length(right));
      return isSpelledOut(short) ? make.and(sameLength, haveSameCodes(make, short, other, 0n)) : sameLength;
    }
    case "str.contains":
      return standsAt(make, left, right, make.variable("Int"));
    case "str.prefixof":
    case "str.suffixof":
      return standsAt(make, right, left, startOfAffix(make, atom));
    case "str.<":
      return orderAxiom(make, left, right, true);
    default:
      return membershipAxiom(make, atom);
  }
}

function denialAxiom(make: Rewriter, atom: Expr): Expr | undefined {
  const [left, right] = atom.operands;
  if (left.sort !== "String") return undefined;
  switch (atom.operator) {
    case "=": {
      const [short, other] = isSpelledOut(left) ? [left, right] : [right, left];
      return make.or(make.not(make.equal(make.length(left), make.length(right))), differs(make, short, other, 0n));
    }
    case "str.contains":
      return make.below(0n, make.length(right));
    case "str.prefixof":
    case "str.suffixof":
      return make.or(
        make.below(make.length(right), make.length(left)),
        differs(make, left, right, startOfAffix(make, atom)),
      );
    case "str.<":
      return orderAxiom(make, right, left, false);
    default: {
      const set = right.language && repeatedSetOf(right.language);
      if (set === undefined) return right.language?.nullable ? make.below(0n, make.length(left)) : undefined;
      if (alphabetOf(atom) === undefined) return make.not(membershipAxiom(make, atom) as Expr);
      return atSomePosition(make, left, (at) => make.not(codeIn(make, make.code(left, at), set)));
    }
  }
}

function startOfAffix(make: Rewriter, { operator, operands: [affix, text] }: Expr): Expr {
  return operator === "str.prefixof" ? make.literal(0n) : make.minus(make.length(text), make.length(affix));
}

function atSomePosition(make: Rewriter, text: Expr, holds: (position: Integer) => Expr): Expr {
  const positions: readonly Integer[] = isSpelledOut(text) ? positionsOf(text) : [make.variable("Int")];
  return make.apply(
    "or",
    positions.map((at) => make.and(within(make, at, make.length(text)), holds(at))),
  );
}

/** That some character of `part` is not that of `text`, from `start` on. It says nothing if `text` is too short. */
function differs(make: Rewriter, part: Expr, text: Expr, start: Integer): Expr {
  return atSomePosition(make, part, (at) =>
    make.not(make.equal(make.code(part, at), make.code(text, make.plus(start, at)))),
  );
}

/** After a common prefix, `low` has ended or has the lower character. Unless it is strict, `high` may have ended too. */
function orderAxiom(make: Rewriter, low: Expr, high: Expr, isStrict: boolean): Expr {
  const shared = make.variable("Int");
  const goesOn = make.below(shared, make.length(high));
  return make.and(
    make.atMost(0n, shared),
    make.atMost(shared, make.length(low)),
    isStrict ? goesOn : make.atMost(shared, make.length(high)),
    make.equal(make.substring(low, 0n, shared), make.substring(high, 0n, shared)),
    make.or(
      make.atMost(make.length(low), shared),
      make.and(goesOn, make.below(make.code(low, shared), make.code(high, shared))),
    ),
  );
}

/** For a repeated set this is the whole meaning, and for another regex it bounds the length. */
function membershipAxiom(make: Rewriter, atom: Expr): Expr | undefined {
  const [text, regex] = atom.operands;
  const { language } = regex;
  const length = make.length(text);
  if (language === undefined) return regex.operator === "re.++" ? splitAxiom(make, text, regex.operands) : undefined;
  const set = repeatedSetOf(language);
  if (alphabetOf(atom) !== undefined) {
    const isIn = (at: bigint): Expr =>
      make.or(make.atMost(length, at), codeIn(make, make.code(text, at), set as CharSet));
    return isSpelledOut(text) ? make.apply("and", positionsOf(text).map(isIn)) : undefined;
  }
  const { minLength, maxLength } = language;
  const { min, max } = set ? countsOf(language) : { min: minLength, max: maxLength < UNBOUNDED ? maxLength : Infinity };
  return make.and(
    make.atMost(BigInt(min), length),
    max === Infinity ? make.true : make.atMost(length, BigInt(max)),
    set === undefined ? make.true : writtenIn(make, text, set),
  );
}

/** A member of a concatenation has a part in each factor. */
function splitAxiom(make: Rewriter, text: Expr, factors: readonly Expr[]): Expr {
  const parts = factors.map(() => make.variable("String"));
  return make.apply("and", [
    make.equal(text, make.concat(parts)),
    ...parts.map((part, i) => make.apply("str.in_re", [part, factors[i]])),
  ]);
}
