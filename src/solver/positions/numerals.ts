import { IntervalSet } from "../../core/interval-set.js";
import type { Expr } from "../rewriting/expr.js";
import { writtenIn } from "../rewriting/membership-rules.js";
import type { Rewriter } from "../rewriting/rewriter.js";

const ZERO = 0x30n;
/** The value of a numeral that can have no more digits than this is written out at once. */
const MAX_EAGER_DIGITS = 3;

function isNumeral(make: Rewriter, text: Expr): Expr {
  return make.and(
    make.below(0n, make.length(text)),
    writtenIn(make, text, make.store.sets.from(IntervalSet.range(0x30, 0x39))),
  );
}

/** `str.to_int` is -1 exactly where its operand is no numeral. */
export function valueAxiom(make: Rewriter, value: Expr): Expr {
  const [text] = value.operands;
  const eager = text.max !== undefined && text.max <= MAX_EAGER_DIGITS ? Number(text.max) : 0;
  return make.and(
    make.ite(isNumeral(make, text), make.atMost(0n, value), make.below(value, 0n)),
    ...Array.from({ length: eager }, (_, i) => digitsLemma(make, value, i + 1)),
  );
}

/** The value of `str.to_int` where its operand has this many characters. */
export function digitsLemma(make: Rewriter, value: Expr, count: number): Expr {
  const [text] = value.operands;
  make.store.budget.tick(count * count);
  const digits = Array.from({ length: count }, (_, at) => make.minus(make.code(text, BigInt(at)), ZERO));
  const total = make.sum(
    digits,
    digits.map((_, at) => 10n ** BigInt(count - 1 - at)),
  );
  return make.or(
    make.not(make.equal(make.length(text), BigInt(count))),
    make.below(value, 0n),
    make.equal(value, total),
  );
}

/** A numeral of at most `count` digits is below 10^count, and a longer one is not, unless it starts with 0. */
export function magnitudeLemma(make: Rewriter, value: Expr, count: number): Expr {
  const [text] = value.operands;
  const [isShort, isSmall] = [make.atMost(make.length(text), BigInt(count)), make.below(value, 10n ** BigInt(count))];
  return make.ite(
    isShort,
    isSmall,
    make.or(make.below(value, 0n), make.not(isSmall), make.atMost(make.code(text, 0n), ZERO)),
  );
}

/** `str.from_int` gives the numeral that has the value and no leading 0. */
export function numeralAxiom(make: Rewriter, text: Expr): Expr {
  const [value] = text.operands;
  const length = make.length(text);
  const isShortest = make.or(make.atMost(length, 1n), make.below(ZERO, make.code(text, 0n)));
  return make.ite(
    make.below(value, 0n),
    make.atMost(length, 0n),
    make.and(make.equal(make.apply("str.to_int", [text]), value), isShortest),
  );
}
