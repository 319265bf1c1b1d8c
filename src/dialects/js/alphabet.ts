import type { AST } from "@eslint-community/regexpp";
import { CODE_POINTS, CODE_UNITS, LINE_TERMINATORS } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import type { Anchor } from "../../engine/expression.js";
import type { Notation } from "../../pattern/tree.js";
import type { CaseTable } from "../../unicode/case-table.js";
import { LEGACY_CASES, UNICODE_CASES } from "../../unicode/js-unicode.js";

/** The set of `\d`. */
export const DIGITS: IntervalSet = /* @__PURE__ */ new IntervalSet([0x30, 0x3a]);
/** The set of `\w`, unless both case is ignored and the pattern reads code points. */
export const WORD_CHARACTERS: IntervalSet = /* @__PURE__ */ new IntervalSet([
  0x30, 0x3a, 0x41, 0x5b, 0x5f, 0x60, 0x61, 0x7b,
]);
/** The set of `\s`. */
export const SPACES: IntervalSet = /* @__PURE__ */ new IntervalSet([
  0x9, 0xe, 0x20, 0x21, 0xa0, 0xa1, 0x1680, 0x1681, 0x2000, 0x200b, 0x2028, 0x202a, 0x202f, 0x2030, 0x205f, 0x2060,
  0x3000, 0x3001, 0xfeff, 0xff00,
]);

const UPPERCASE = /* @__PURE__ */ IntervalSet.range(0x41, 0x5a);
const LOWERCASE = /* @__PURE__ */ IntervalSet.range(0x61, 0x7a);
const CASE_DISTANCE = 0x20;
/** The micro sign: below it, only the ASCII letters have case. */
const FIRST_CASED_BEYOND_ASCII = 0xb5;
/** Simple case folding joins two other characters with ASCII letters: the Kelvin sign and the long s. */
const ASCII_CROSSINGS = [
  /* @__PURE__ */ IntervalSet.of(0x4b, 0x6b, 0x212a),
  /* @__PURE__ */ IntervalSet.of(0x53, 0x73, 0x17f),
];

function shift(set: IntervalSet, distance: number): IntervalSet {
  return new IntervalSet(set.bounds.map((bound) => bound + distance));
}

/**
 * What single characters mean in one of the four settings: code units or code points, with or without the `i` flag.
 * It makes each common set once, and all patterns share it.
 */
export class Alphabet {
  static readonly #instances: Alphabet[] = [];

  /** Every character. */
  readonly all: IntervalSet;
  /** Whether this is a setting with the `i` flag. */
  readonly ignoreCase: boolean;
  readonly #cases: CaseTable;
  readonly #crossings: readonly IntervalSet[];
  readonly #ascii: (IntervalSet | undefined)[] = new Array(0x80);
  readonly #literals: (Notation | undefined)[] = new Array(0x80);
  readonly #escapes = new Map<string, IntervalSet>();
  readonly #dots: readonly [IntervalSet, IntervalSet];
  readonly #boundaries: readonly [Anchor, Anchor];

  private constructor(codePoints: boolean, ignoreCase: boolean) {
    this.all = codePoints ? CODE_POINTS : CODE_UNITS;
    this.ignoreCase = ignoreCase;
    this.#cases = codePoints ? UNICODE_CASES : LEGACY_CASES;
    this.#crossings = codePoints ? ASCII_CROSSINGS : [];
    const word = this.close(WORD_CHARACTERS);
    for (const [letter, set] of [
      ["d", DIGITS],
      ["s", SPACES],
      ["w", word],
    ] as const) {
      this.#escapes.set(`\\${letter}`, set);
      this.#escapes.set(`\\${letter.toUpperCase()}`, this.all.subtract(set));
    }
    this.#dots = [this.all.subtract(LINE_TERMINATORS), this.all];
    this.#boundaries = [
      { type: "wordBoundary", word },
      { type: "notWordBoundary", word },
    ];
  }

  /** The alphabet of a setting. */
  static of(codePoints: boolean, ignoreCase: boolean): Alphabet {
    const index = 2 * Number(codePoints) + Number(ignoreCase);
    Alphabet.#instances[index] ??= new Alphabet(codePoints, ignoreCase);
    return Alphabet.#instances[index];
  }

  /** The characters that match some member of `set`: those that the standard's Canonicalize takes to the same one. */
  close(set: IntervalSet): IntervalSet {
    if (!this.ignoreCase) return set;
    const last = set.bounds.length - 1;
    const holdsNoOther = last < 0 || set.bounds[last] <= FIRST_CASED_BEYOND_ASCII;
    const holdsAllOthers = set.bounds[last - 1] <= FIRST_CASED_BEYOND_ASCII && set.max === this.all.max;
    return holdsNoOther || holdsAllOthers ? this.#closeAscii(set) : this.#cases.close(set);
  }

  /** What a literal character matches. */
  readonly character = (code: number): IntervalSet => {
    const set = (code < 0x80 && this.#ascii[code]) || this.close(IntervalSet.range(code, code));
    if (code < 0x80) this.#ascii[code] = set;
    return set;
  };

  /** The notation of a literal character. */
  literal(code: number): Notation {
    const notation = (code < 0x80 && this.#literals[code]) || { form: "literal", code, ignoreCase: this.ignoreCase };
    if (code < 0x80) this.#literals[code] = notation;
    return notation;
  }

  /** What `\d`, `\s`, `\w` or one of their negations matches. Each of these sets is its own closure. */
  escape(node: Pick<AST.EscapeCharacterSet, "raw">): IntervalSet {
    return this.#escapes.get(node.raw) as IntervalSet;
  }

  /** What `.` matches. */
  dot(dotAll: boolean): IntervalSet {
    return this.#dots[Number(dotAll)];
  }

  /** `\b`, or `\B` if negated. */
  boundary(negated: boolean): Anchor {
    return this.#boundaries[Number(negated)];
  }

  /** The closure of a set that can gain only ASCII letters and their partners. It needs no table. */
  #closeAscii(set: IntervalSet): IntervalSet {
    let closure = set;
    if (set.overlaps(UPPERCASE)) closure = closure.union(shift(set.intersect(UPPERCASE), CASE_DISTANCE));
    if (set.overlaps(LOWERCASE)) closure = closure.union(shift(set.intersect(LOWERCASE), -CASE_DISTANCE));
    for (const crossing of this.#crossings) if (set.overlaps(crossing)) closure = closure.union(crossing);
    return closure;
  }
}
