// Seeded random SMT-LIB scripts from the whole theory of strings and integers, small enough that many are unsat.
import {
  apply,
  CONNECTIVES,
  concatenation,
  constant,
  INTEGER_PREDICATES,
  integer,
  modulo,
  replaceMatches,
  STRING_PREDICATES,
  scriptOf,
  seededDraw,
  substring,
  Terms,
  variable,
} from "./random-scripts.mjs";

/** Thrown for a value that the naive semantics cannot give: an astral character, a huge number, a division by zero. */
export class NoValue extends Error {}

function noValue() {
  throw new NoValue();
}

const exact = (number) => (Number.isSafeInteger(number) ? number + 0 : noValue());
const characterOf = (code) => (code < 0 || code > 0x2ffff ? "" : code > 0xffff ? noValue() : String.fromCharCode(code));
const join = (...parts) => parts.join("");
const not = (formula) => apply("not", [formula], (value) => !value);
const equal = (left, right) => apply("=", [left, right], (a, b) => a === b);
const lengthOf = (text) => apply("str.len", [text], (s) => s.length);

/** Draws terms in which any variable may stand anywhere. */
export class TheoryTerms extends Terms {
  constructor(draw) {
    super(draw);
    this.integers = ["m", "n"].slice(0, draw(3));
    this.flags = ["p"].slice(0, draw(2));
    /** Terms come again, as they do in real scripts, so that assertions bear on each other. */
    this.earlier = { string: [], integer: [] };
  }

  reuse(sort, depth, make) {
    const earlier = this.earlier[sort];
    if (earlier.length > 0 && this.draw(5) === 0) return this.pick(earlier);
    const term = make();
    if (depth > 0) earlier.push(term);
    return term;
  }

  groundString() {
    return this.literal();
  }

  /** A concatenation of variables and literals. */
  word(parts = 1 + this.draw(4)) {
    const operands = Array.from({ length: parts }, () => this.string(0));
    return parts === 1 ? operands[0] : apply("str.++", operands, join);
  }

  string(depth) {
    const [inner, number] = [() => this.string(depth - 1), () => this.integer(depth - 1)];
    const small = () => (this.draw(2) ? this.literal() : inner());
    const name = () => variable(this.pick(this.strings));
    const replaceRegex = (operator, isAll) =>
      apply(operator, [inner(), this.regex(1), small()], (s, r, t) => replaceMatches(s, r, t, isAll));
    return this.reuse("string", depth, () =>
      this.oneOf(depth, 3, [
        name,
        name,
        () => this.literal(this.draw(4)),
        name,
        () => this.word(),
        () => apply("str.++", this.several(inner), join),
        () => apply("str.at", [inner(), number()], (s, at) => substring(s, at, 1)),
        () => apply("str.substr", [inner(), number(), number()], substring),
        () => apply("str.substr", [inner(), number(), number()], substring),
        () => apply("str.replace", [inner(), small(), small()], (s, a, b) => s.replace(a, () => b)),
        () => apply("str.replace_all", [inner(), small(), small()], (s, a, b) => (a ? s.split(a).join(b) : s)),
        () => (this.draw(2) ? replaceRegex("str.replace_re", false) : replaceRegex("str.replace_re_all", true)),
        () =>
          this.draw(2)
            ? apply("str.from_int", [number()], (n) => (n < 0 ? "" : `${n}`))
            : apply("str.from_code", [number()], characterOf),
        () => this.ite(depth, inner),
      ]),
    );
  }

  integer(depth) {
    const [inner, string] = [() => this.integer(depth - 1), () => this.string(depth - 1)];
    const factor = () => (this.draw(12) === 0 ? inner() : integer(this.pick([-2, -1, 2, 2, 3, 5])));
    const divide = (a, b) => (b === 0 ? noValue() : (a - modulo(a, b)) / b + 0);
    return this.reuse("integer", depth, () =>
      this.oneOf(depth, 4, [
        () => integer(this.draw(3)),
        () => integer(this.pick([-1, 0, 1, 1, 2, 3, 4, 11, 97])),
        () => (this.integers.length > 0 ? variable(this.pick(this.integers)) : integer(0)),
        () => lengthOf(string()),
        () => lengthOf(string()),
        () => apply("+", [inner(), inner()], (a, b) => exact(a + b)),
        () => apply("-", [inner(), inner()], (a, b) => exact(a - b)),
        () => apply("*", [factor(), inner()], (a, b) => exact(a * b)),
        () =>
          this.draw(2)
            ? apply("div", [inner(), factor()], divide)
            : apply("mod", [inner(), factor()], (a, b) => a - b * divide(a, b)),
        () => (this.draw(2) ? apply("abs", [inner()], Math.abs) : this.ite(depth, inner)),
        () =>
          apply("str.indexof", [string(), string(), inner()], (s, t, at) =>
            at < 0 || at > s.length ? -1 : s.indexOf(t, at),
          ),
        () => apply("str.to_int", [string()], (s) => (/^\d+$/.test(s) ? exact(Number(s)) : -1)),
        () => apply("str.to_code", [string()], (s) => (s.length === 1 ? s.charCodeAt(0) : -1)),
      ]),
    );
  }

  /** Now and then a regex holds a variable. */
  language(depth) {
    if (this.draw(12) > 0) return this.regex(depth);
    const word = apply("str.to_re", [this.string(0)], (text) => (s) => s === text);
    return apply("re.++", [word, this.regex(1)], concatenation);
  }

  atom(depth) {
    const relate = (predicates, make) => {
      const [operator, holds] = this.pick(predicates);
      return apply(operator, [make(depth), make(this.draw(depth + 1))], holds);
    };
    const membership = (text) => apply("str.in_re", [text, this.language(2)], (s, language) => language(s));
    const strings = () => relate(STRING_PREDICATES, (level) => this.string(level));
    const integers = () => relate(INTEGER_PREDICATES, (level) => this.integer(level));
    return this.pick([
      strings,
      strings,
      strings,
      integers,
      integers,
      () => equal(this.string(depth), this.string(depth)),
      () => equal(this.word(), this.word()),
      () => membership(this.string(depth)),
      () => membership(this.word()),
      () => (this.draw(2) ? apply("str.is_digit", [this.string(depth)], (s) => /^\d$/.test(s)) : this.flag()),
    ])();
  }

  flag() {
    return this.flags.length > 0 ? variable(this.pick(this.flags)) : constant("true", true);
  }

  formula(depth) {
    if (this.draw(5) === 0 && depth > 0) {
      const [operator, holds] = this.pick(CONNECTIVES);
      return apply(operator, [this.formula(depth - 1), this.formula(depth - 1)], holds);
    }
    const atom = this.atom(Math.max(0, depth));
    return this.draw(3) === 0 ? not(atom) : atom;
  }
}

/** A script with one `check-sat`, its variables, and `holds`, which says whether an assignment satisfies it. */
export function randomTheoryScript(seed) {
  const terms = new TheoryTerms(seededDraw(seed));
  const { strings, flags, integers } = terms;
  const assertions = Array.from({ length: 1 + terms.draw(4) }, () => terms.formula(1 + terms.draw(2)));
  return scriptOf(assertions, { strings, flags, integers });
}
