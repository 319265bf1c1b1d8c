// Seeded random conjunctions of the kinds that the procedures are for, each with the words that brute force is to try.
import {
  apply,
  concatenation,
  constant,
  INTEGER_PREDICATES,
  integer,
  replaceMatches,
  STRING_PREDICATES,
  scriptOf,
  seededDraw,
  substring,
  Terms,
  variable,
} from "../../support/random-scripts.mjs";

/** By the number of variables: how many words each takes. */
const WORD_COUNTS = [0, 127, 31, 7];

const not = (formula) => apply("not", [formula], (value) => !value);
const equal = (left, right) => apply("=", [left, right], (a, b) => a === b);
const join = (parts) => (parts.length === 1 ? parts[0] : apply("str.++", parts, (...values) => values.join("")));
const starOf = (body) => {
  const has = (s) => s === "" || [...s].some((_, i) => body(s.slice(0, i + 1)) && has(s.slice(i + 1)));
  return has;
};

/** The first so many words over some letters, shortest first. */
export function wordsOver(letters, count) {
  const words = [""];
  for (let i = 0; words.length < count; i++) words.push(...[...letters].map((letter) => words[i] + letter));
  return words.slice(0, count);
}

class ProcedureTerms extends Terms {
  constructor(draw, letters) {
    super(draw);
    this.letters = letters;
  }

  many(least, most, make) {
    return Array.from({ length: least + this.draw(most - least + 1) }, () => make.call(this));
  }

  literal(length = 1 + this.draw(2)) {
    const text = Array.from({ length }, () => this.pick(this.letters)).join("");
    return constant(`"${text}"`, text);
  }

  name() {
    return variable(this.pick(this.strings));
  }

  word(most = 3) {
    return join(this.many(1, most, () => (this.draw(3) === 0 ? this.literal() : this.name())));
  }

  regex(depth) {
    const inner = () => this.regex(depth - 1);
    const word = () => apply("str.to_re", [this.literal()], (text) => (s) => s === text);
    return this.oneOf(depth, 4, [
      word,
      word,
      () => apply("re.*", [word()], starOf),
      () => constant("re.allchar", (s) => s.length === 1),
      () => apply("re.*", [inner()], starOf),
      () => apply("re.++", [inner(), inner()], concatenation),
      () => apply("re.++", [inner(), inner()], concatenation),
      () => apply("re.union", [inner(), inner()], (a, b) => (s) => a(s) || b(s)),
    ]);
  }

  /** So many replacements, one inside another, around what `core` makes. */
  replaced(depth, core, hasUnknownReplacements) {
    if (depth === 0) return core();
    const text = this.replaced(depth - 1, core, hasUnknownReplacements);
    const by = hasUnknownReplacements && this.draw(4) === 0 ? this.name() : this.literal(this.draw(3));
    const result = this.pick([
      () => apply("str.replace", [text, this.literal(), by], (s, a, b) => s.replace(a, b)),
      () => apply("str.replace_all", [text, this.literal(), by], (s, a, b) => s.replaceAll(a, b)),
      () => apply("str.replace_re", [text, this.regex(1), by], (s, r, t) => replaceMatches(s, r, t, false)),
      () => apply("str.replace_re_all", [text, this.regex(1), by], (s, r, t) => replaceMatches(s, r, t, true)),
    ])();
    return this.draw(4) === 0 ? join([this.literal(this.draw(2)), result, this.literal(this.draw(2))]) : result;
  }

  membership(text = this.name()) {
    const atom = apply("str.in_re", [text, this.regex(2)], (s, language) => language(s));
    return this.draw(4) === 0 ? not(atom) : atom;
  }

  comparison(measure) {
    const [operator, holds] = this.pick(INTEGER_PREDICATES);
    const multiple = apply("*", [integer(1 + this.draw(2)), measure()], (a, b) => a * b);
    const offset = integer(this.draw(7) - 2);
    return apply(operator, [multiple, this.draw(2) ? offset : apply("+", [measure(), offset], (a, b) => a + b)], holds);
  }

  lengths(text = () => this.name()) {
    return this.comparison(() => apply("str.len", [text()], (s) => s.length));
  }

  /** An equation in which no variable occurs more than twice. */
  quadratic() {
    const parts = [...this.strings, ...this.strings].map(variable).concat(this.many(0, 4, this.literal));
    const shuffled = parts.map((part) => [this.draw(1000), part]).sort(([a], [b]) => a - b);
    const cut = Math.max(1, (parts.length >> 1) - this.draw(2));
    const [left, right] = [shuffled.slice(0, cut), shuffled.slice(cut)].map((side) => side.map(([, part]) => part));
    return equal(join(left), join(right));
  }
}

/** For each kind of script: its letters, and how its assertions are drawn. */
export const KINDS = {
  concatenations: ["ab", (t) => [...t.many(1, 3, () => t.membership(t.word())), ...t.many(0, 2, t.lengths)]],
  replacements: ["ab", (t) => t.many(1, 3, () => t.membership(t.replaced(t.draw(3), () => t.word(2), true)))],
  "replaced lengths": [
    "ab",
    (t) => {
      const result = t.replaced(1 + t.draw(2), () => t.name(), true);
      return [t.membership(), t.lengths(() => result), t.lengths(() => t.pick([result, t.name()]))];
    },
  ],
  substrings: [
    "ab",
    (t) => {
      const index = () => (t.draw(3) === 0 ? apply("str.len", [t.name()], (s) => s.length) : integer(t.draw(5) - 1));
      const text = t.replaced(1, () => t.word(2), false);
      const part = () => apply("str.substr", [text, index(), index()], substring);
      return [t.membership(), ...t.many(1, 2, () => (t.draw(4) === 0 ? t.lengths(part) : t.membership(part())))];
    },
  ],
  images: [
    "ab",
    (t) => [equal(...t.many(2, 2, () => t.replaced(t.draw(2), () => t.word(2), true))), ...t.many(1, 2, t.membership)],
  ],
  "one source": [
    "ab",
    (t) => {
      t.strings = ["x"];
      const equation = equal(...t.many(2, 2, () => t.replaced(1 + t.draw(2), () => t.name(), false)));
      return [t.draw(3) === 0 ? not(equation) : equation, t.membership()];
    },
  ],
  correspondences: [
    "xyz",
    (t) => {
      [t.strings, t.letters] = [["x"], "ab"];
      const tile = (text, letter) =>
        apply("str.replace_all", [text, constant(`"${letter}"`, letter), t.literal(1 + t.draw(3))], (s, a, b) =>
          s.replaceAll(a, b),
        );
      const isTiling = constant('(str.in_re x (re.+ (re.range "x" "z")))');
      return [
        { ...isTiling, value: ({ x }) => /^[x-z]+$/.test(x) },
        equal(...t.many(2, 2, () => [..."xyz"].reduce(tile, t.name()))),
      ];
    },
  ],
  quadratic: ["ab", (t) => [t.quadratic()]],
  "quadratic with languages": ["ab", (t) => [t.quadratic(), ...t.many(1, 3, t.membership)]],
  equations: [
    "ab",
    (t) => [
      t.draw(2) ? t.quadratic() : equal(t.word(4), t.word(4)),
      ...t.many(1, 2, () => t.pick([() => t.lengths(), () => t.membership(), () => equal(t.word(), t.word())])()),
    ],
  ],
  differences: [
    "abc",
    (t) => [
      ...t.many(1, 3, () => {
        const [operator, holds] = t.pick(STRING_PREDICATES.filter(([name]) => !name.includes("<")));
        const atom = apply(operator, [t.word(), t.word()], holds);
        return (operator === "distinct") === t.draw(5) > 0 ? atom : not(atom);
      }),
      ...t.strings.map((name) => t.membership(variable(name))),
      ...t.many(0, 1, t.lengths),
    ],
  ],
  numerals: [
    "012",
    (t) => {
      const value = () => apply("str.to_int", [t.word(2)], (s) => (/^\d+$/.test(s) ? Number(s) : -1));
      const large = () => apply(">", [value(), integer(t.draw(130))], (a, b) => a > b);
      const small = () => apply("<", [value(), integer(t.draw(230))], (a, b) => a < b);
      const constraint = () => t.pick([large, small, () => t.comparison(value), () => t.lengths()])();
      return [...t.many(1, 2, t.membership), ...t.many(2, 3, constraint)];
    },
  ],
};

/** A script as `scriptOf` makes it, with its `assertions` as text. Without a kind, the seed chooses one. */
export function randomProcedureScript(seed, kind = Object.keys(KINDS)[seed % Object.keys(KINDS).length]) {
  const [letters, drawAssertions] = KINDS[kind];
  const terms = new ProcedureTerms(seededDraw(seed), letters);
  const assertions = drawAssertions(terms);
  const { strings } = terms;
  return {
    ...scriptOf(assertions, { strings, flags: [], integers: [] }),
    assertions: assertions.map(({ text }) => text).join(" "),
    words: wordsOver(letters, WORD_COUNTS[strings.length]),
  };
}
