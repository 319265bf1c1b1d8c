import { describeValue, requireBound, requireCount } from "../../core/arguments.js";
import { ArgumentError } from "../../core/errors.js";
import type { Source } from "../../dialects/registry.js";
import type { Operator, ScriptTerm, Sort } from "../../smt/script/script-term.js";
import { type LanguageLike, literalOf, node, patternNode } from "./nodes.js";
import { excerptOf, printTerm } from "./printing.js";

/** A string term, or a string that stands for itself. */
export type StringOperand = StringTerm | string;
/** An integer term, or a whole number that stands for itself. */
export type IntegerOperand = IntegerTerm | number | bigint;
/** A Boolean term, or `true` or `false`. */
export type BooleanOperand = BooleanTerm | boolean;

const SORT_NAMES: Readonly<Record<Sort, string>> = {
  String: "string",
  Int: "integer",
  Bool: "Boolean",
  RegLan: "regex",
};

/** An immutable term of some sort. `Operand` is what it can be compared with. */
export abstract class SortedTerm<Operand> {
  /** The sort, by its name in SMT-LIB. */
  abstract readonly sort: "String" | "Int" | "Bool" | "RegLan";
  /** @internal */
  readonly node: ScriptTerm;

  /** @internal */
  constructor(own: ScriptTerm) {
    this.node = own;
  }

  /** Whether both have the same value. */
  eq(other: Operand): BooleanTerm {
    return booleanOf("=", [this.node, nodeOf(other, this.sort)]);
  }

  /** Whether their values differ. */
  ne(other: Operand): BooleanTerm {
    return this.eq(other).not();
  }

  /** Whether it equals one of the options. */
  isOneOf(options: readonly Operand[]): BooleanTerm {
    return booleanOf("or", [nodeOf(false, "Bool"), ...options.map((option) => this.eq(option).node)]);
  }

  /** The term in SMT-LIB. */
  toString(): string {
    return printTerm(this.node);
  }
}

/** A condition. */
export class BooleanTerm extends SortedTerm<BooleanOperand> {
  readonly sort: "Bool" = "Bool";

  /** The opposite condition. */
  not(): BooleanTerm {
    return booleanOf("not", [this.node]);
  }

  /** Whether this and all the others hold. */
  and(...others: BooleanOperand[]): BooleanTerm {
    return booleanOf("and", [this.node, ...others.map((other) => nodeOf(other, "Bool"))]);
  }

  /** Whether this or any of the others holds. */
  or(...others: BooleanOperand[]): BooleanTerm {
    return booleanOf("or", [this.node, ...others.map((other) => nodeOf(other, "Bool"))]);
  }

  /** Whether exactly one of the two holds. */
  xor(other: BooleanOperand): BooleanTerm {
    return booleanOf("xor", [this.node, nodeOf(other, "Bool")]);
  }

  /** Whether `other` holds if this does. */
  implies(other: BooleanOperand): BooleanTerm {
    return booleanOf("=>", [this.node, nodeOf(other, "Bool")]);
  }

  /** The first term if this holds, and else the second. */
  ifElse(ifTrue: StringOperand, ifFalse: StringOperand): StringTerm;
  ifElse(ifTrue: IntegerOperand, ifFalse: IntegerOperand): IntegerTerm;
  ifElse(ifTrue: BooleanOperand, ifFalse: BooleanOperand): BooleanTerm;
  ifElse(ifTrue: RegexTerm, ifFalse: RegexTerm): RegexTerm;
  ifElse(ifTrue: unknown, ifFalse: unknown): SortedTerm<never> {
    const first = nodeOf(ifTrue);
    return termOf(node("ite", first.sort, [this.node, first, nodeOf(ifFalse, first.sort)]));
  }
}

/** An integer of any size. */
export class IntegerTerm extends SortedTerm<IntegerOperand> {
  readonly sort: "Int" = "Int";

  /** The sum. */
  plus(...others: IntegerOperand[]): IntegerTerm {
    return integerOf("+", [this.node, ...others.map((other) => nodeOf(other, "Int"))]);
  }

  /** The difference. */
  minus(other: IntegerOperand): IntegerTerm {
    return integerOf("-", [this.node, nodeOf(other, "Int")]);
  }

  /** The product. */
  times(other: IntegerOperand): IntegerTerm {
    return integerOf("*", [this.node, nodeOf(other, "Int")]);
  }

  /** The quotient that goes with `mod`: it is rounded down if the divisor is positive. */
  div(other: IntegerOperand): IntegerTerm {
    return integerOf("div", [this.node, nodeOf(other, "Int")]);
  }

  /** The remainder, which is never negative. */
  mod(other: IntegerOperand): IntegerTerm {
    return integerOf("mod", [this.node, nodeOf(other, "Int")]);
  }

  /** The number with the other sign. */
  negate(): IntegerTerm {
    return integerOf("-", [this.node]);
  }

  /** The absolute value. */
  abs(): IntegerTerm {
    return integerOf("abs", [this.node]);
  }

  /** Whether it is less than `other`. */
  lt(other: IntegerOperand): BooleanTerm {
    return booleanOf("<", [this.node, nodeOf(other, "Int")]);
  }

  /** Whether it is at most `other`. */
  le(other: IntegerOperand): BooleanTerm {
    return booleanOf("<=", [this.node, nodeOf(other, "Int")]);
  }

  /** Whether it is greater than `other`. */
  gt(other: IntegerOperand): BooleanTerm {
    return booleanOf(">", [this.node, nodeOf(other, "Int")]);
  }

  /** Whether it is at least `other`. */
  ge(other: IntegerOperand): BooleanTerm {
    return booleanOf(">=", [this.node, nodeOf(other, "Int")]);
  }

  /** Whether it is from `min` to `max`, both included. */
  between(min: IntegerOperand, max: IntegerOperand): BooleanTerm {
    return booleanOf("<=", [nodeOf(min, "Int"), this.node, nodeOf(max, "Int")]);
  }

  /** Its decimal digits, or the empty string if it is negative. */
  toDigits(): StringTerm {
    return stringOf("str.from_int", [this.node]);
  }

  /** The character with this code point, or the empty string if there is none. */
  toCharacter(): StringTerm {
    return stringOf("str.from_code", [this.node]);
  }
}

/** A string. Lengths and positions count code points. */
export class StringTerm extends SortedTerm<StringOperand> {
  readonly sort: "String" = "String";

  /** The number of characters. */
  length(): IntegerTerm {
    return integerOf("str.len", [this.node]);
  }

  /** This string and then the others. */
  concat(...others: StringOperand[]): StringTerm {
    return stringOf("str.++", [this.node, ...others.map((other) => nodeOf(other, "String"))]);
  }

  /** The character at a position, or the empty string if there is none. */
  at(index: IntegerOperand): StringTerm {
    return stringOf("str.at", [this.node, nodeOf(index, "Int")]);
  }

  /** At most `length` characters from `start` on. It is empty if `start` is outside the string. */
  substr(start: IntegerOperand, length: IntegerOperand = this.length()): StringTerm {
    return stringOf("str.substr", [this.node, nodeOf(start, "Int"), nodeOf(length, "Int")]);
  }

  /** The first position of `part` from `start` on, or -1. */
  indexOf(part: StringOperand, start: IntegerOperand = 0): IntegerTerm {
    return integerOf("str.indexof", [this.node, nodeOf(part, "String"), nodeOf(start, "Int")]);
  }

  /** Whether `part` is at its start. */
  startsWith(part: StringOperand): BooleanTerm {
    return booleanOf("str.prefixof", [nodeOf(part, "String"), this.node]);
  }

  /** Whether `part` is at its end. */
  endsWith(part: StringOperand): BooleanTerm {
    return booleanOf("str.suffixof", [nodeOf(part, "String"), this.node]);
  }

  /** Whether `part` is somewhere in it. */
  contains(part: StringOperand): BooleanTerm {
    return booleanOf("str.contains", [this.node, nodeOf(part, "String")]);
  }

  /** Whether a pattern finds a match in it, as `RegExp.test` does, or whether it is in a language or a regex term. */
  matches(pattern: Source | LanguageLike | RegexTerm): BooleanTerm {
    const regex = pattern instanceof SortedTerm ? nodeOf(pattern, "RegLan") : patternNode(pattern, false);
    return booleanOf("str.in_re", [this.node, regex]);
  }

  /** The string with the first occurrence of `part` replaced. */
  replace(part: StringOperand, replacement: StringOperand): StringTerm {
    return stringOf("str.replace", [this.node, nodeOf(part, "String"), nodeOf(replacement, "String")]);
  }

  /** The string with every occurrence of `part` replaced. An empty part changes nothing. */
  replaceAll(part: StringOperand, replacement: StringOperand): StringTerm {
    return stringOf("str.replace_all", [this.node, nodeOf(part, "String"), nodeOf(replacement, "String")]);
  }

  /** The string with the shortest of the leftmost matches replaced. */
  replaceShortest(regex: RegexTerm, replacement: StringOperand): StringTerm {
    return stringOf("str.replace_re", [this.node, nodeOf(regex, "RegLan"), nodeOf(replacement, "String")]);
  }

  /** The string with each shortest match that is not empty replaced, from left to right. */
  replaceAllShortest(regex: RegexTerm, replacement: StringOperand): StringTerm {
    return stringOf("str.replace_re_all", [this.node, nodeOf(regex, "RegLan"), nodeOf(replacement, "String")]);
  }

  /** The string with `A` to `Z` in lower case. */
  toLowerCase(): StringTerm {
    return stringOf("str.to_lower", [this.node]);
  }

  /** The string with `a` to `z` in upper case. */
  toUpperCase(): StringTerm {
    return stringOf("str.to_upper", [this.node]);
  }

  /** The string backwards. */
  reverse(): StringTerm {
    return stringOf("str.rev", [this.node]);
  }

  /** Whether it comes before `other`, in the order of code points. */
  lt(other: StringOperand): BooleanTerm {
    return booleanOf("str.<", [this.node, nodeOf(other, "String")]);
  }

  /** Whether it comes before `other` or equals it. */
  le(other: StringOperand): BooleanTerm {
    return booleanOf("str.<=", [this.node, nodeOf(other, "String")]);
  }

  /** Whether it comes after `other`. */
  gt(other: StringOperand): BooleanTerm {
    return this.le(other).not();
  }

  /** Whether it comes after `other` or equals it. */
  ge(other: StringOperand): BooleanTerm {
    return this.lt(other).not();
  }

  /** Whether it is one of the characters `0` to `9`. */
  isDigit(): BooleanTerm {
    return booleanOf("str.is_digit", [this.node]);
  }

  /** The number that its decimal digits spell, or -1 if it is empty or has another character. */
  toInteger(): IntegerTerm {
    return integerOf("str.to_int", [this.node]);
  }

  /** The code point of its only character, or -1. */
  toCodePoint(): IntegerTerm {
    return integerOf("str.to_code", [this.node]);
  }

  /** The regex of this string alone. */
  toRegex(): RegexTerm {
    return regexOf("str.to_re", [this.node]);
  }

  /** The regex of the characters from this one to `last`. */
  rangeTo(last: StringOperand): RegexTerm {
    return regexOf("re.range", [this.node, nodeOf(last, "String")]);
  }
}

/** A set of strings, which may depend on variables. */
export class RegexTerm extends SortedTerm<RegexTerm> {
  readonly sort: "RegLan" = "RegLan";

  /** A string of this set, and then one of each other. */
  concat(...others: RegexTerm[]): RegexTerm {
    return regexOf("re.++", [this.node, ...others.map((other) => nodeOf(other, "RegLan"))]);
  }

  /** The strings in any of the sets. */
  or(...others: RegexTerm[]): RegexTerm {
    return regexOf("re.union", [this.node, ...others.map((other) => nodeOf(other, "RegLan"))]);
  }

  /** The strings in all of the sets. */
  and(...others: RegexTerm[]): RegexTerm {
    return regexOf("re.inter", [this.node, ...others.map((other) => nodeOf(other, "RegLan"))]);
  }

  /** The strings that are not in the set. */
  not(): RegexTerm {
    return regexOf("re.comp", [this.node]);
  }

  /** The strings in this set and not in `other`. */
  minus(other: RegexTerm): RegexTerm {
    return regexOf("re.diff", [this.node, nodeOf(other, "RegLan")]);
  }

  /** From `min` to `max` strings of the set in a row. `max` may be `Infinity`. */
  repeat(min: number, max: number = min): RegexTerm {
    const loop = (high: number): RegexTerm => regexOf("re.loop", [this.node, nodeOf(min), nodeOf(high)]);
    requireCount("min", min);
    if (requireBound("max", max) < Infinity) return loop(max);
    if (min <= 1) return regexOf(min === 0 ? "re.*" : "re.+", [this.node]);
    return loop(min).concat(this.repeat(0, Infinity));
  }
}

const booleanOf = (operator: Operator, operands: ScriptTerm[]) => new BooleanTerm(node(operator, "Bool", operands));
const integerOf = (operator: Operator, operands: ScriptTerm[]) => new IntegerTerm(node(operator, "Int", operands));
const stringOf = (operator: Operator, operands: ScriptTerm[]) => new StringTerm(node(operator, "String", operands));
const regexOf = (operator: Operator, operands: ScriptTerm[]) => new RegexTerm(node(operator, "RegLan", operands));

/** @internal A node as a term of its sort. */
export function termOf(own: ScriptTerm): SortedTerm<never> {
  return new (
    own.sort === "Bool"
      ? BooleanTerm
      : own.sort === "Int"
        ? IntegerTerm
        : own.sort === "String"
          ? StringTerm
          : RegexTerm
  )(own);
}

/** @internal The node of a term or a plain value. Throws an `ArgumentError` if it is not of `sort`. */
export function nodeOf(operand: unknown, sort?: Sort): ScriptTerm {
  const found = operand instanceof SortedTerm ? operand.node : literalOf(operand);
  if (found !== undefined && (sort === undefined || found.sort === sort)) return found;
  const wanted =
    sort === undefined
      ? "a term, a string, an integer or a Boolean"
      : `${sort === "Int" ? "an" : "a"} ${SORT_NAMES[sort]}`;
  const given =
    operand instanceof SortedTerm
      ? `the ${SORT_NAMES[operand.sort]} term ${excerptOf(operand.node)}`
      : describeValue(operand);
  throw new ArgumentError(`expected ${wanted}, not ${given}`);
}
