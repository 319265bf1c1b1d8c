// Seeded random formulas that are true of planted values: long strings and large numbers. So no `unsat` can be right.
import { seededDraw } from "../../support/random-scripts.mjs";

const ALPHABETS = ["ab", "aAbB", "ab01", "0123456789"];
const CLASSES = [
  ["[a-z]", '(re.range "a" "z")'],
  ["[0-9]", '(re.range "0" "9")'],
  ["[^b]", '(re.diff re.allchar (str.to_re "b"))'],
  [".", "re.allchar"],
];

const text = (value) => ({ text: `"${value}"`, value });
const number = (value) => ({ text: value < 0n ? `(- ${-value})` : `${value}`, value });
const call = (name, operands, compute) => ({
  text: `(${name} ${operands.map((each) => each.text).join(" ")})`,
  value: compute(...operands.map(({ value }) => value)),
});
const floorMod = (a, b) => ((a % b) + b) % b;
const lengthOf = (term) => call("str.len", [term], (s) => BigInt(s.length));
const equal = (left, right) => call("=", [left, right], (a, b) => a === b);
const asTrue = (formula) => (formula.value ? formula : call("not", [formula], (value) => !value));

/** Each term is drawn with its value. */
class PlantedTerms {
  constructor(seed) {
    this.draw = seededDraw(seed);
    const letters = this.pick(ALPHABETS);
    const unit = Array.from({ length: 1 + this.draw(9) }, () => this.pick(letters)).join("");
    // The strings are pieces of one text that nearly repeats, so that they overlap in many ways.
    this.whole = Array.from({ length: this.pick([3, 12, 60]) }, () => (this.draw(8) ? unit : this.pick(letters))).join(
      "",
    );
    this.strings = [..."xyz"].map((name) => ({ text: name, value: this.pieceOf(this.whole, Infinity) }));
    const magnitude = () =>
      BigInt(this.draw(1000) - 200) * 10n ** BigInt(this.pick([0, 0, 9, 30])) + BigInt(this.draw(10));
    this.integers = [..."mn"].map((name) => ({ text: name, value: magnitude() }));
  }

  pick(items) {
    return items[this.draw(items.length)];
  }

  pieceOf(value, most) {
    const start = this.draw(value.length + 1);
    return value.slice(start, start + this.draw(Math.min(most, value.length - start) + 1));
  }

  /** A concatenation of variables and literals that has this value. */
  spell(value) {
    const parts = [];
    for (let at = 0; at < value.length; at += parts.at(-1).value.length) {
      const fitting = this.strings.filter((each) => each.value !== "" && value.startsWith(each.value, at));
      const isVariable = fitting.length > 0 && parts.length < 8 && this.draw(4) > 0;
      parts.push(
        isVariable ? this.pick(fitting) : text(value.slice(at, parts.length < 8 ? at + 1 + this.draw(4) : undefined)),
      );
    }
    return call("str.++", [text(""), ...parts, text("")], () => value);
  }

  word() {
    return call("str.++", [this.pick(this.strings), this.string(0), this.string(0)], (a, b, c) => a + b + c);
  }

  replacement(inner) {
    const operands = [inner, text(this.pieceOf(this.whole, 2) || "a"), text(this.pieceOf(this.whole, 3))];
    return this.draw(3)
      ? call("str.replace_all", operands, (s, a, b) => s.replaceAll(a, b))
      : call("str.replace", operands, (s, a, b) => s.replace(a, b));
  }

  string(depth) {
    if (depth === 0) return this.draw(4) ? this.pick(this.strings) : text(this.pieceOf(this.whole, 4));
    const inner = this.string(depth - 1);
    const place = () => (this.draw(2) ? number(BigInt(this.draw(inner.value.length + 2))) : this.integer(depth - 1));
    return this.pick([
      () => inner,
      () => this.word(),
      () => this.replacement(inner),
      () =>
        call("str.substr", [inner, place(), place()], (s, i, n) =>
          i < 0 || n < 0 ? "" : s.slice(Number(i), Number(i + n)),
        ),
      () => call("str.to_lower", [inner], (s) => s.toLowerCase()),
      () => call("str.to_upper", [inner], (s) => s.toUpperCase()),
      () => call("str.rev", [inner], (s) => [...s].reverse().join("")),
      () => call("str.from_int", [this.integer(depth - 1)], (n) => (n < 0n ? "" : `${n}`)),
      () => call("f", [inner], (s) => s.slice(1, 4)),
      () => this.choice(depth, inner, () => this.string(depth - 1)),
    ])();
  }

  choice(depth, first, other) {
    const choose = (...branches) => call("ite", [this.atom(depth - 1), ...branches], (c, a, b) => (c ? a : b));
    return this.draw(2) ? choose(first, other()) : choose(other(), choose(other(), first));
  }

  integer(depth) {
    if (depth === 0) return this.draw(2) ? this.pick(this.integers) : lengthOf(this.pick(this.strings));
    const [inner, small] = [this.integer(depth - 1), number(BigInt(2 + this.draw(97)))];
    return this.pick([
      () => lengthOf(this.string(depth)),
      () => call("+", [inner, this.integer(depth - 1)], (a, b) => a + b),
      () => call("*", [inner, this.draw(4) ? small : this.integer(0)], (a, b) => a * b),
      () => call("mod", [inner, small], floorMod),
      () => call("div", [inner, small], (a, b) => (a - floorMod(a, b)) / b),
      () => call("str.indexof", [this.string(depth - 1), this.string(0), number(0n)], (s, t) => BigInt(s.indexOf(t))),
      () => call("str.to_int", [this.string(depth - 1)], (s) => (/^\d+$/.test(s) ? BigInt(s) : -1n)),
      () => call("g", [inner, this.string(0)], (n, s) => floorMod(n, 3n) + BigInt(s.length)),
      () => this.choice(depth, inner, () => (this.draw(2) ? small : this.integer(depth - 1))),
    ])();
  }

  /** A regex that is cut to fit the term's value, or just fails to. */
  membership(term) {
    const [ends, [source, set]] = [this.draw(Math.min(4, (term.value.length >> 1) + 1)), this.pick(CLASSES)];
    const [head, tail] = [term.value.slice(0, ends), term.value.slice(term.value.length - ends)];
    const [middle, period] = [term.value.length - 2 * ends + this.pick([0, 0, 0, 1]), 1 + this.draw(3)];
    const [pattern, regex] = this.pick([
      [`${source}{${middle}}`, `((_ re.^ ${middle}) ${set})`],
      [`(?:${source}{${period}})*`, `(re.* ((_ re.^ ${period}) ${set}))`],
    ]);
    const language = { text: `(re.++ (str.to_re "${head}") ${regex} (str.to_re "${tail}"))` };
    return call("str.in_re", [term, language], (s) => new RegExp(`^${head}${pattern}${tail}$`).test(s));
  }

  /** The number is at the edge of what the planted values allow. */
  comparison(term) {
    const bound = number(term.value + BigInt(this.draw(3) - 1));
    return this.draw(2) ? equal(term, bound) : call("<=", [term, bound], (a, b) => a <= b);
  }

  atom(depth) {
    const subject = this.string(depth);
    const other = () => (this.draw(2) ? this.string(depth) : this.spell(this.pieceOf(subject.value, 12)));
    return this.pick([
      () => equal(subject, this.spell(subject.value)),
      () => equal(subject, other()),
      () => call("str.contains", [subject, other()], (s, t) => s.includes(t)),
      () => call("str.prefixof", [other(), subject], (t, s) => s.startsWith(t)),
      () => call("str.suffixof", [other(), subject], (t, s) => s.endsWith(t)),
      () => call("str.<", [subject, other()], (s, t) => s < t),
      () => this.membership(subject),
      () => this.comparison(this.integer(depth)),
      () => this.comparison(this.integer(depth)),
    ])();
  }
}

/** Ways to draw a formula, each near to what some step of the solver is for. */
const KINDS = {
  theory: (t) => (t.draw(4) ? t.atom(1 + t.draw(2)) : call("or", [t.atom(1), t.atom(1)], (a, b) => a || b)),
  regular: (t) => (t.draw(3) ? t.membership(t.pick(t.strings)) : t.comparison(lengthOf(t.pick(t.strings)))),
  equations(t) {
    const word = t.word();
    return t.pick([
      equal(word, t.spell(word.value)),
      equal(word, t.spell(word.value)),
      KINDS.regular(t),
      t.membership(word),
    ]);
  },
  replacements(t) {
    const [once, twice] = [t.replacement(t.strings[0]), t.replacement(t.replacement(t.strings[0]))];
    return t.pick([equal(once, twice), t.membership(twice), t.comparison(lengthOf(once)), t.membership(t.strings[0])]);
  },
  differences: (t) => (t.draw(2) ? equal(t.strings[t.draw(2)], t.strings[2]) : KINDS.regular(t)),
};

/** The declarations that the formulas need. */
export const PLANTED_DECLARATIONS = `(declare-const x String) (declare-const y String) (declare-const z String)
(declare-const m Int) (declare-const n Int) (declare-fun f (String) String) (declare-fun g (Int String) Int)`;

/** Formulas, as text, that hold together. The seed chooses their kind. */
export function plantedFormulas(seed) {
  const [terms, kinds] = [new PlantedTerms(seed), Object.values(KINDS)];
  const drawFormula = seed % 2 ? KINDS.theory : kinds[(seed >> 1) % kinds.length];
  return Array.from({ length: 2 + terms.draw(4) }, () => asTrue(drawFormula(terms)).text);
}
