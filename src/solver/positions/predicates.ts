import type { CharSet } from "../../engine/terms/char-set.js";
import { countsOf, repeatedSetOf, UNBOUNDED } from "../../engine/terms/term.js";
import type { Expr } from "../rewriting/expr.js";
import { alphabetOf, writtenIn } from "../rewriting/membership-rules.js";
import type { Integer, Rewriter } from "../rewriting/rewriter.js";
import { codeIn, isSpelledOut, positionsOf, within } from "./characters.js";

/** That `part` stands in `text` at a position. */
export function standsAt(make: Rewriter, text: Expr, part: Expr, position: Expr): Expr {
  const length = make.length(part);
  const isInside = make.and(make.atMost(0n, position), make.atMost(make.plus(position, length), make.length(text)));
  if (!isSpelledOut(part)) return make.and(isInside, make.equal(make.substring(text, position, length), part));
  return make.and(isInside, haveSameCodes(make, part, text, position));
}

/** That each character of a short string is that of `text`, from `start` on. */
function haveSameCodes(make: Rewriter, short: Expr, text: Expr, start: Integer): Expr {
  const isSame = (at: bigint): Expr => make.equal(make.code(short, at), make.code(text, make.plus(start, at)));
  return make.all(positionsOf(short).map((at) => make.or(make.atMost(make.length(short), at), isSame(at))));
}

/** What follows from a predicate on strings. */
export function atomAxiom(make: Rewriter, atom: Expr): Expr | undefined {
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

/** What follows from its negation. */
export function denialAxiom(make: Rewriter, atom: Expr): Expr | undefined {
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
  return make.any(positions.map((at) => make.and(within(make, at, make.length(text)), holds(at))));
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
    return isSpelledOut(text) ? make.all(positionsOf(text).map(isIn)) : undefined;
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
  return make.all([
    make.equal(text, make.concat(parts)),
    ...parts.map((part, i) => make.apply("str.in_re", [part, factors[i]])),
  ]);
}
