// Seeded random SMT-LIB scripts in the regular fragment. Each term comes with its value under an assignment, written
// straight from the theory's definitions. It shares no code with the product.

const STRINGS = ["x", "y", "z"];
export const FLAGS = ["p", "q"];

/** A function that draws a whole number below its argument. */
export function seededDraw(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

export const constant = (text, value) => ({ text, value: () => value });
export const variable = (name) => ({ text: name, value: (assignment) => assignment[name] });
export const integer = (value) => constant(value < 0 ? `(- ${-value})` : `${value}`, value);
export const apply = (name, operands, compute) => ({
  text: `(${name} ${operands.map(({ text }) => text).join(" ")})`,
  value: (assignment) => compute(...operands.map(({ value }) => value(assignment))),
});

const upTo = (last) => Array.from({ length: last + 1 }, (_, i) => i);
export const modulo = (a, b) => ((a % b) + Math.abs(b)) % Math.abs(b);
export const substring = (s, from, count) => (from < 0 || count <= 0 ? "" : s.slice(from, from + count));
const chained =
  (holds) =>
  (...values) =>
    values.slice(1).every((value, i) => holds(values[i], value));
const allEqual = chained((a, b) => a === b);
const allDifferent = (...values) => new Set(values).size === values.length;

// A language is a predicate on strings.
export const concatenation = (left, right) => (s) =>
  upTo(s.length).some((i) => left(s.slice(0, i)) && right(s.slice(i)));
function repetition(body, min, max) {
  const rounds = (s, done) =>
    (s === "" && (done >= min || body(""))) ||
    (done < max && upTo(s.length).some((i) => i > 0 && body(s.slice(0, i)) && rounds(s.slice(i), done + 1)));
  return (s) => min <= max && rounds(s, 0);
}

export function replaceMatches(s, language, replacement, isAll) {
  for (const start of upTo(s.length)) {
    const end = upTo(s.length).find((at) => at >= start + Number(isAll) && language(s.slice(start, at)));
    if (end === undefined) continue;
    return (
      s.slice(0, start) +
      replacement +
      (isAll ? replaceMatches(s.slice(end), language, replacement, true) : s.slice(end))
    );
  }
  return s;
}

export const STRING_PREDICATES = [
  ["=", allEqual],
  ["distinct", allDifferent],
  ["str.<", (a, b) => a < b],
  ["str.<=", (a, b) => a <= b],
  ["str.prefixof", (a, b) => b.startsWith(a)],
  ["str.suffixof", (a, b) => b.endsWith(a)],
  ["str.contains", (a, b) => a.includes(b)],
];
export const INTEGER_PREDICATES = [
  ["=", allEqual],
  ["distinct", allDifferent],
  ["<", chained((a, b) => a < b)],
  ["<=", chained((a, b) => a <= b)],
  [">", chained((a, b) => a > b)],
  [">=", chained((a, b) => a >= b)],
];
export const CONNECTIVES = [
  ["and", (...values) => values.every(Boolean)],
  ["or", (...values) => values.some(Boolean)],
  ["=>", (...values) => values.reduceRight((conclusion, premise) => !premise || conclusion)],
  ["xor", (...values) => values.reduce((a, b) => a !== b)],
  ["=", allEqual],
  ["distinct", allDifferent],
];

/** Draws terms. A `depth` bounds their nesting, and a term with no `name` has no variable outside a condition. */
export class Terms {
  constructor(draw) {
    this.draw = draw;
    this.strings = STRINGS.slice(0, 1 + draw(3));
  }

  pick(items) {
    return items[this.draw(items.length)];
  }

  /** Runs one of the first `leaves` makers at depth 0, and any of them above. */
  oneOf(depth, leaves, makers) {
    return makers[this.draw(depth <= 0 ? leaves : makers.length)]();
  }

  several(make) {
    return Array.from({ length: this.draw(4) === 0 ? 3 : 2 }, make);
  }

  ite(depth, make) {
    return apply("ite", [this.formula(depth - 1), make(), make()], (condition, a, b) => (condition ? a : b));
  }

  literal(length = this.draw(3)) {
    const text = Array.from({ length }, () => this.pick("aaabb1")).join("");
    return constant(`"${text}"`, text);
  }

  groundString(depth) {
    const [string, number] = [() => this.groundString(depth - 1), () => this.integer(depth - 1)];
    if (this.draw(2) === 0) return this.literal(this.draw(4));
    return this.oneOf(depth, 1, [
      () => this.literal(),
      () => apply("str.++", this.several(string), (...parts) => parts.join("")),
      () => apply("str.at", [string(), number()], (s, at) => substring(s, at, 1)),
      () => apply("str.substr", [string(), number(), number()], substring),
      () => apply("str.replace", [string(), string(), string()], (s, a, b) => s.replace(a, b)),
      () => apply("str.replace_all", [string(), string(), string()], (s, a, b) => (a ? s.replaceAll(a, b) : s)),
      () => apply("str.replace_re", [string(), this.regex(1), string()], (s, r, t) => replaceMatches(s, r, t, false)),
      () =>
        apply("str.replace_re_all", [string(), this.regex(1), string()], (s, r, t) => replaceMatches(s, r, t, true)),
      () => apply("str.from_int", [number()], (n) => (n < 0 ? "" : `${n}`)),
      () => apply("str.from_code", [integer(this.pick([-1, 97, 196608]))], (n) => (n === 97 ? "a" : "")),
      () => this.ite(depth, string),
    ]);
  }

  /** A string in which `name` occurs once. */
  string(depth, name) {
    const inner = () => this.string(depth - 1, name);
    const index = () => integer(this.draw(8) === 0 ? -1 : this.draw(4));
    const slice = (text) =>
      this.draw(3) === 0
        ? apply("str.at", [text, index()], (s, at) => substring(s, at, 1))
        : apply("str.substr", [text, index(), index()], substring);
    return this.oneOf(depth, 1, [
      () => variable(name),
      () => variable(name),
      () => variable(name),
      () => slice(inner()),
      () => apply("str.++", [this.literal(), inner(), this.literal()], (...parts) => parts.join("")),
      () => this.ite(depth, () => (this.draw(3) === 0 ? this.literal() : inner())),
    ]);
  }

  /** An integer that is linear in the length of `name`. */
  integer(depth, name) {
    const [inner, string] = [() => this.integer(depth - 1, name), () => this.groundString(depth - 1)];
    const factor = () => integer(this.pick([-3, -2, -1, 1, 2, 2, 3, 3, 4, 5]));
    const leaf = () =>
      name ? apply("str.len", [this.string(depth, name)], (s) => s.length) : integer(this.draw(7) - 1);
    const makers = [
      leaf,
      leaf,
      leaf,
      () => apply("+", [inner(), this.draw(2) ? inner() : factor()], (a, b) => a + b),
      () => apply("-", [this.draw(2) ? inner() : factor(), inner()], (a, b) => a - b),
      () => apply("-", [inner()], (a) => 0 - a),
      () => apply("*", [factor(), inner()], (a, b) => a * b + 0),
      () => apply("mod", [inner(), factor()], modulo),
      () => apply("mod", [inner(), factor()], modulo),
      () => apply("div", [inner(), factor()], (a, b) => (a - modulo(a, b)) / b + 0),
      () => apply("abs", [inner()], Math.abs),
      () => this.ite(depth, inner),
    ];
    const groundMakers = [
      () => apply("str.len", [string()], (s) => s.length),
      () =>
        apply("str.indexof", [string(), string(), inner()], (s, t, at) =>
          at < 0 || at > s.length ? -1 : s.indexOf(t, at),
        ),
      () => apply("str.to_int", [string()], (s) => (/^\d+$/.test(s) ? Number(s) : -1)),
      () => apply("str.to_code", [string()], (s) => (s.length === 1 ? s.charCodeAt(0) : -1)),
    ];
    return this.oneOf(depth, 1, name ? makers : [...makers, ...groundMakers]);
  }

  regex(depth) {
    const inner = () => this.regex(depth - 1);
    const loop = (name, min, max) => apply(name, [inner()], (body) => repetition(body, min, max));
    const word = () => apply("str.to_re", [this.groundString(depth - 2)], (text) => (s) => s === text);
    const [min, max] = [this.draw(3), this.draw(4)];
    const bounds = () => [this.literal(1), this.literal(this.draw(8) === 0 ? 2 : 1)];
    return this.oneOf(depth, 5, [
      word,
      word,
      () => apply("re.range", bounds(), (a, b) => (s) => s.length === 1 && b.length === 1 && a <= s && s <= b),
      () => constant("re.allchar", (s) => s.length === 1),
      () => (this.draw(4) === 0 ? constant("re.none", () => false) : constant("re.all", () => true)),
      () => apply("re.++", this.several(inner), (...parts) => parts.reduce(concatenation)),
      () => apply("re.++", this.several(inner), (...parts) => parts.reduce(concatenation)),
      () =>
        apply(
          "re.union",
          this.several(inner),
          (...parts) =>
            (s) =>
              parts.some((part) => part(s)),
        ),
      () =>
        apply(
          "re.inter",
          this.several(inner),
          (...parts) =>
            (s) =>
              parts.every((part) => part(s)),
        ),
      () =>
        apply(
          "re.diff",
          this.several(inner),
          (...parts) =>
            (s) =>
              parts.every((part, i) => part(s) === (i === 0)),
        ),
      () => apply("re.comp", [inner()], (body) => (s) => !body(s)),
      () => loop("re.*", 0, Infinity),
      () => loop("re.*", 0, Infinity),
      () => loop("re.+", 1, Infinity),
      () => loop("re.opt", 0, 1),
      () => loop(`(_ re.^ ${max})`, max, max),
      () => loop(`(_ re.loop ${min} ${max})`, min, max),
      () => this.ite(depth - 1, inner),
    ]);
  }

  formula(depth) {
    const name = this.pick(this.strings);
    const inner = () => this.formula(depth - 1);
    const relate = (predicates, operands) => {
      const [operator, holds] = this.pick(predicates);
      return apply(operator, this.draw(2) === 0 ? operands : operands.reverse(), holds);
    };
    const membership = (text) => apply("str.in_re", [text, this.regex(depth + 2)], (s, language) => language(s));
    return this.oneOf(depth, depth < 0 ? 3 : 8, [
      () => variable(this.pick(FLAGS)),
      () => relate(STRING_PREDICATES, [this.string(depth + 1, name), this.groundString(depth + 1)]),
      () => relate(INTEGER_PREDICATES, [this.integer(depth + 2, name), this.integer(depth)]),
      () => membership(this.string(depth + 1, name)),
      () => membership(variable(name)),
      () => membership(variable(name)),
      () => relate(INTEGER_PREDICATES, [this.integer(2, name), integer(this.draw(4))]),
      () =>
        this.draw(2)
          ? membership(this.groundString(2))
          : relate(STRING_PREDICATES, [this.groundString(2), this.literal()]),
      () => apply("not", [inner()], (value) => !value),
      () => relate(CONNECTIVES, this.several(inner)),
      () => relate(CONNECTIVES, this.several(inner)),
      () => relate(CONNECTIVES, this.several(inner)),
      () => relate(CONNECTIVES.slice(0, 2), this.several(inner)),
      () => this.ite(depth, inner),
    ]);
  }
}

/** A script with one `check-sat`, its variables, and `holds`, which says whether an assignment satisfies it. */
export function randomScript(seed) {
  const terms = new Terms(seededDraw(seed));
  const { strings } = terms;
  const assertions = Array.from({ length: 1 + terms.draw(4) }, () => terms.formula(terms.draw(3)));
  // Now and then an equality defines the last variable, perhaps in terms of the first.
  if (strings.length > 1 && terms.draw(4) === 0) {
    const body = apply("str.++", [terms.literal(), variable(strings[0])], (a, b) => a + b);
    assertions.push(apply("=", [variable(strings.at(-1)), body], allEqual));
  }
  return scriptOf(assertions, { strings, flags: FLAGS, integers: [] });
}

/** The script that declares the variables and checks the assertions, with the variables and `holds`. */
export function scriptOf(assertions, variables) {
  const lines = [
    "(set-logic ALL)",
    ...variables.strings.map((name) => `(declare-const ${name} String)`),
    ...variables.flags.map((name) => `(declare-const ${name} Bool)`),
    ...variables.integers.map((name) => `(declare-const ${name} Int)`),
    ...assertions.map(({ text }) => `(assert ${text})`),
    "(check-sat)\n",
  ];
  const holds = (assignment) => assertions.every(({ value }) => value(assignment));
  return { text: lines.join("\n"), ...variables, holds };
}
