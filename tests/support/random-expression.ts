// Seeded random expressions over a few characters, and every short text to try them on.
import { IntervalSet } from "../../src/core/interval-set.js";
import type { Random } from "../../src/core/random.js";
import type { Expression } from "../../src/engine/expression.js";

const [A, B, SPACE, HIGH, LOW, FACE] = [0x61, 0x62, 0x20, 0xd83d, 0xde00, 0x1f600];
const ANY = IntervalSet.range(0, 0x10ffff);
const except = (...codes) => ANY.subtract(IntervalSet.of(...codes));

/** `letters` has one character for each way in which `sets` tell characters apart, or for most of them. */
export const THEMES = {
  letters: {
    letters: [A, B, SPACE],
    sets: [
      IntervalSet.of(A),
      IntervalSet.of(A),
      IntervalSet.of(B),
      IntervalSet.of(A, B),
      except(A),
      except(A, B),
      ANY,
      ANY,
    ],
  },
  surrogates: {
    letters: [A, HIGH, LOW, FACE],
    sets: [
      IntervalSet.of(A),
      IntervalSet.of(HIGH),
      IntervalSet.of(LOW),
      IntervalSet.of(FACE),
      except(A),
      except(LOW),
      ANY,
    ],
  },
};

const COUNTS = [
  [0, Infinity],
  [0, Infinity],
  [0, Infinity],
  [1, Infinity],
  [0, 1],
  [2, 2],
  [0, 2],
  [1, 3],
  [2, 3],
  [2, Infinity],
  [0, 0],
  [3, 1],
  [3, 4],
];
const WORD = IntervalSet.of(A, B);
const ANCHORS = [
  ...["textStart", "textEnd", "textStart", "textEnd"].map((type) => ({ type })),
  ...["lineStart", "lineEnd"].map((type) => ({ type, terminators: IntervalSet.of(SPACE) })),
  ...["wordBoundary", "notWordBoundary", "wordStart", "wordEnd", "wordStartHalf", "wordEndHalf"].map((type) => ({
    type,
    word: WORD,
  })),
];

/** Draws expressions. It often reuses an earlier part, because most rewrites need two equal parts to fire. */
export class ExpressionGenerator {
  #random: Random;
  #sets;
  #earlier = new Map();

  constructor(random: Random, theme = THEMES.letters) {
    this.#random = random;
    this.#sets = theme.sets;
  }

  /** Sequences, loops and Boolean operations without assertions, as in SMT-LIB. */
  extended(depth: number): Expression {
    return this.#reusing("extended", () => {
      const inner = () => this.extended(depth - 1);
      const roll = depth <= 0 ? 9 : this.#random.below(10);
      if (roll < 1) return { kind: "complement", body: inner() };
      if (roll < 3) return { kind: "intersection", items: this.#several(inner) };
      return this.#regular(depth, inner, false);
    });
  }

  /** A pattern with lookarounds and anchors. */
  pattern(depth: number): Expression {
    const [codeUnits, anchoredStart, anchoredEnd] = [2, 3, 3].map((odds) => this.#random.below(odds) > 0);
    return { kind: "pattern", body: this.#body(depth, codeUnits), codeUnits, anchoredStart, anchoredEnd };
  }

  /** Patterns under every operation on whole languages. */
  language(depth: number): Expression {
    return this.#reusing("language", () => {
      const inner = () => this.language(depth - 1);
      if (depth <= 0) return this.#random.below(5) ? this.pattern(3) : this.extended(2);
      const roll = this.#random.below(9);
      if (roll < 4) return { kind: this.#pick(["complement", "complement", "reverse", "fuse"]), body: inner() };
      if (roll < 5) return this.#repeat(inner());
      return { kind: this.#pick(["concat", "union", "intersection", "intersection"]), items: [inner(), inner()] };
    });
  }

  #body(depth, codeUnits) {
    return this.#reusing(`body ${codeUnits}`, () => {
      const inner = () => this.#body(depth - 1, codeUnits);
      const roll = this.#random.below(12);
      if (roll < 1) return { kind: "anchor", anchor: this.#pick(ANCHORS) };
      if (roll > 3 || depth <= 0) return this.#regular(depth, inner, codeUnits);
      return {
        kind: "look",
        direction: this.#pick(["ahead", "behind"]),
        negated: this.#pick([true, false]),
        body: inner(),
      };
    });
  }

  #regular(depth, inner, codeUnits) {
    const roll = depth <= 0 ? this.#random.below(3) : this.#random.below(12);
    const set = this.#pick(this.#sets).intersect(codeUnits ? IntervalSet.range(0, 0xffff) : ANY);
    if (roll < 2) return { kind: "chars", set };
    if (roll < 3) return this.#repeat({ kind: "chars", set });
    if (roll < 6) return this.#repeat(inner());
    return { kind: roll < 10 ? "concat" : "union", items: this.#several(inner) };
  }

  #repeat(body) {
    const [min, max] = this.#pick(COUNTS);
    return { kind: "repeat", body, min, max };
  }

  #several(draw) {
    return Array.from({ length: this.#pick([2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 0]) }, draw);
  }

  #reusing(pool, draw) {
    const earlier = this.#earlier.get(pool) ?? [];
    this.#earlier.set(pool, earlier);
    if (earlier.length > 0 && this.#random.below(6) === 0) return this.#pick(earlier);
    const expression = draw();
    earlier.push(expression);
    return expression;
  }

  #pick(items) {
    return items[this.#random.below(items.length)];
  }
}

/** Every sequence of the letters up to a length, shortest first. */
export function allTexts(letters: readonly number[], maxLength: number): number[][] {
  const texts = [[]];
  for (const text of texts) if (text.length < maxLength) texts.push(...letters.map((letter) => [...text, letter]));
  return texts;
}

/** An expression on one line, for the message of a failed test. */
export function showExpression(expression: Expression): string {
  const show = showExpression;
  switch (expression.kind) {
    case "chars":
      return `[${expression.set
        .ranges()
        .map(({ start, end }) => [...new Set([start, end])].map((code) => code.toString(16)).join("-"))
        .join(" ")}]`;
    case "repeat":
      return `${show(expression.body)}{${expression.min},${expression.max}}`;
    case "look":
      return `(${expression.negated ? "not-" : ""}${expression.direction} ${show(expression.body)})`;
    case "anchor":
      return expression.anchor.type;
    case "pattern": {
      const flags = ["codeUnits", "anchoredStart", "anchoredEnd"].filter((flag) => expression[flag]);
      return `(pattern ${[...flags, show(expression.body)].join(" ")})`;
    }
    default:
      return `(${expression.kind} ${("items" in expression ? expression.items : [expression.body]).map(show).join(" ")})`;
  }
}
