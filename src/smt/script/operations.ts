import { accepts } from "../../engine/derivatives/step.js";
import { isEmpty } from "../../engine/search/search.js";
import type { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import { replaceRegex, replaceRegexAll } from "../values/replace-regex.js";
import { SmtString } from "../values/smt-string.js";
import { absolute, checkDigitCount, divide, estimateDigits, modulo } from "./integers.js";
import type { Operator, ScriptTerm, Sort } from "./script-term.js";

/** The value of a term of sort `Bool`, `Int`, `String` or `RegLan`. */
export type Value = boolean | bigint | SmtString | Term;

/** In place of a value: the term that keeps it from being known, and why. */
export class Unspecified {
  readonly term: ScriptTerm;
  readonly reason: string;

  constructor(term: ScriptTerm, reason: string) {
    this.term = term;
    this.reason = reason;
  }
}

/** Characters or digits that take the memory of one state of a `Budget`. */
const CHARACTERS_PER_STATE = 200;

/** Why a function has no one value on some operands. */
export class Undefined {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

/** The theory lets each model choose the result. */
const DIVISION_BY_ZERO = /* @__PURE__ */ new Undefined("division by zero is unspecified");

/** Applies a function to values. It is not `and`, `or`, `=>` or `ite`, which can do without some operands. */
export function applyOperator(
  store: TermStore,
  operator: Operator,
  sort: Sort,
  values: readonly Value[],
): Value | Undefined {
  store.budget.tick(values.length);
  if (sort === "RegLan") return applyRegexFunction(store, operator, values);
  for (const value of values) if (value instanceof SmtString) store.budget.tick(value.length >> 3);
  if (sort === "Bool") return applyPredicate(store, operator, values);
  if (sort === "Int") return applyIntegerFunction(store, operator, values);
  return chargeString(store, applyStringFunction(store, operator, values));
}

/** Applies the function of `term`, or another with the same sort of result, to values. */
export function applyFunction(
  store: TermStore,
  term: ScriptTerm,
  values: readonly Value[],
  operator: Operator = term.operator,
): Value | Unspecified {
  const result = applyOperator(store, operator, term.sort, values);
  return result instanceof Undefined ? new Unspecified(term, result.reason) : result;
}

/** Counts the memory of a string, and returns it. */
export function chargeString(store: TermStore, text: SmtString): SmtString {
  store.budget.addStates(Math.floor((text.length * text.width) / CHARACTERS_PER_STATE));
  return text;
}

/** The string, then the language. */
export function prependString(store: TermStore, text: SmtString, rest: Term): Term {
  store.budget.tick(text.length);
  return store.literal(text.toCodePoints(), rest);
}

/** Counts the memory of an integer, and returns it. Throws a `LimitError` if it is too long. */
function chargeInteger(store: TermStore, value: bigint): bigint {
  const digits = estimateDigits(value);
  checkDigitCount(digits);
  store.budget.addStates(Math.floor(digits / CHARACTERS_PER_STATE));
  store.budget.tick(digits);
  return value;
}

function applyRegexFunction(store: TermStore, operator: Operator, values: readonly Value[]): Term | Undefined {
  const regexes = values as readonly Term[];
  switch (operator) {
    case "re.none":
      return store.none;
    case "re.all":
      return store.all;
    case "re.allchar":
      return store.any;
    case "str.to_re":
    case "re.++":
      return concatenate(store, values as readonly (Term | SmtString)[]);
    case "re.range": {
      const [low, high] = [(values[0] as SmtString).toCode(), (values[1] as SmtString).toCode()];
      return low < 0 || low > high ? store.none : store.range(low, high);
    }
    case "re.union":
      return store.union(regexes);
    case "re.inter":
      return store.intersection(regexes);
    case "re.diff":
      return store.intersection(regexes.map((regex, i) => (i === 0 ? regex : store.complement(regex))));
    case "re.comp":
      return store.complement(regexes[0]);
    case "re.*":
      return store.loop(regexes[0], 0, Infinity);
    case "re.+":
      return store.loop(regexes[0], 1, Infinity);
    case "re.opt":
      return store.loop(regexes[0], 0, 1);
    default: {
      const min = values[1] as bigint;
      const max = operator === "re.^" ? min : (values[2] as bigint | undefined);
      if (min < 0n || (max ?? 0n) < 0n) return new Undefined("a negative repeat count has no meaning");
      if (max !== undefined && min > max) return store.none;
      if ((max ?? min) > Number.MAX_SAFE_INTEGER) return new Undefined("a repeat count is 2^53 or more");
      return store.loop(regexes[0], Number(min), Number(max ?? Infinity));
    }
  }
}

/** Builds from the right, as terms nest. A string stands for its own language. */
function concatenate(store: TermStore, items: readonly (Term | SmtString)[]): Term {
  let rest = store.epsilon;
  for (let i = items.length - 1; i >= 0; i--) {
    const item = items[i];
    rest = item instanceof SmtString ? prependString(store, item, rest) : store.concat(item, rest);
  }
  return rest;
}

function applyStringFunction(store: TermStore, operator: Operator, values: readonly Value[]): SmtString {
  const [text, second, third] = values as readonly SmtString[];
  const integers = values as readonly bigint[];
  switch (operator) {
    case "str.++":
      return SmtString.join(values as readonly SmtString[]);
    case "str.at":
      return text.at(integers[1]);
    case "str.substr":
      return text.substr(integers[1], integers[2]);
    case "str.replace":
      return text.replace(second, third);
    case "str.replace_all":
      return text.replaceAll(second, third);
    case "str.replace_re":
      return replaceRegex(store, text, values[1] as Term, third);
    case "str.replace_re_all":
      return replaceRegexAll(store, text, values[1] as Term, third);
    case "str.to_lower":
      return shiftLetters(text, 0x41, 0x20);
    case "str.to_upper":
      return shiftLetters(text, 0x61, -0x20);
    case "str.rev":
      return text.reverse();
    case "str.from_code":
      return SmtString.fromCode(integers[0]);
    default:
      return SmtString.fromInt(chargeInteger(store, integers[0]));
  }
}

/** Changes the case of the 26 letters from `first` on. As in cvc5, no letter outside ASCII has a case. */
function shiftLetters(text: SmtString, first: number, shift: number): SmtString {
  return SmtString.ofCodes(
    text.toCodePoints().map((code) => (code >= first && code < first + 26 ? code + shift : code)),
  );
}

function applyIntegerFunction(store: TermStore, operator: Operator, values: readonly Value[]): bigint | Undefined {
  const integers = values as readonly bigint[];
  const text = values[0] as SmtString;
  const reduce = (step: (left: bigint, right: bigint) => bigint): bigint =>
    integers.reduce((left, right) => chargeInteger(store, step(left, chargeInteger(store, right))));
  switch (operator) {
    case "+":
      return reduce((left, right) => left + right);
    case "-":
      return integers.length === 1 ? chargeInteger(store, -integers[0]) : reduce((left, right) => left - right);
    case "*":
      return reduce((left, right) => left * right);
    case "div":
    case "mod":
      if (integers.includes(0n, 1)) return DIVISION_BY_ZERO;
      return reduce(operator === "div" ? divide : modulo);
    case "abs":
      return chargeInteger(store, absolute(integers[0]));
    case "str.len":
      return BigInt(text.length);
    case "str.indexof":
      return BigInt(text.indexOf(values[1] as SmtString, integers[2]));
    case "str.to_code":
      return BigInt(text.toCode());
    default:
      checkDigitCount(text.length);
      return chargeInteger(store, text.toInt());
  }
}

/** In place of the value of a term that divides by zero. */
export function divisionByZero(term: ScriptTerm): Unspecified {
  return new Unspecified(term, DIVISION_BY_ZERO.reason);
}

function applyPredicate(store: TermStore, operator: Operator, values: readonly Value[]): boolean | Undefined {
  const [text, other] = values as readonly SmtString[];
  const chain = <T extends Value>(holds: (left: T, right: T) => boolean): boolean =>
    values.every((value, i) => i === 0 || holds(values[i - 1] as T, value as T));
  switch (operator) {
    case "not":
      return !values[0];
    case "xor":
      return values.reduce((left, right) => left !== right) as boolean;
    case "=":
      return chain((left, right) => areEqual(store, left, right));
    case "distinct":
      return areDistinct(store, values);
    case "<":
      return chain<bigint>((left, right) => left < right);
    case "<=":
      return chain<bigint>((left, right) => left <= right);
    case ">":
      return chain<bigint>((left, right) => left > right);
    case ">=":
      return chain<bigint>((left, right) => left >= right);
    case "divisible":
      return values[1] === 0n ? DIVISION_BY_ZERO : (values[0] as bigint) % (values[1] as bigint) === 0n;
    case "str.<":
      return chain<SmtString>((left, right) => left.lessThan(right));
    case "str.<=":
      return chain<SmtString>((left, right) => left.lessThanOrEqual(right));
    case "str.prefixof":
      return other.startsWith(text);
    case "str.suffixof":
      return other.endsWith(text);
    case "str.contains":
      return text.contains(other);
    case "str.is_digit":
      return text.isDigit();
    default:
      return accepts(store, values[1] as Term, text.toCodePoints());
  }
}

function areEqual(store: TermStore, left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left !== "object") return false;
  if (left instanceof SmtString) return left.equals(right as SmtString);
  const includes = (whole: Term, part: Term): boolean =>
    isEmpty(store, store.intersection([part, store.complement(whole)]));
  return includes(left, right as Term) && includes(right as Term, left);
}

/** A primitive that equal Booleans, integers and strings share. A regex is its own key. */
export function keyOf<Other>(value: SmtString | Other): string | Other {
  return value instanceof SmtString ? value.key : value;
}

function areDistinct(store: TermStore, values: readonly Value[]): boolean {
  if (new Set(values.map(keyOf)).size < values.length) return false;
  if (typeof values[0] !== "object" || values[0] instanceof SmtString) return true;
  return values.every((value, i) => {
    store.budget.tick(i);
    return !values.slice(0, i).some((earlier) => areEqual(store, earlier, value));
  });
}
