import { describe, expect, it } from "vitest";
import { COLOURING } from "../../../src/solver/procedures/colouring.js";
import { DECOMPOSITION } from "../../../src/solver/procedures/decomposition/decomposition.js";
import { NIELSEN } from "../../../src/solver/procedures/nielsen/nielsen.js";
import { ONE_LETTER } from "../../../src/solver/procedures/one-letter.js";
import { SYNCHRONIZATION } from "../../../src/solver/procedures/synchronization.js";
import { answerOf } from "../../support/scripts.js";
import { decideWith } from "./decide.js";

const replaced = (text, pairs) => pairs.reduce((inner, [a, b]) => `(str.replace_all ${inner} "${a}" "${b}")`, text);
const inStar = (name, word) => `(str.in_re ${name} (re.* (str.to_re "${word}")))`;
const LETTER = '(re.range "a" "z")';
const ESCAPES = Object.entries({ "&": "&amp;", "<": "&lt;", ">": "&gt;" });
const UNESCAPES = ESCAPES.map(([a, b]) => [b, a]);
const REMOVALS = ["<script>", "onload", "javascript:", "<iframe", "eval(", "alert", "../"].map((word) => [word, ""]);
const post = (tops, bottoms) => {
  const sides = [tops, bottoms].map((words) =>
    replaced(
      "x",
      Object.entries(words.split(" ")).map(([i, word]) => ["pqr"[i], word]),
    ),
  );
  return `(str.in_re x (re.+ (re.range "p" "r"))) (= ${sides.join(" ")})`;
};
/** Thirty strings with their quotes doubled. The procedure takes each substring for an unknown of its own. */
const quoted = Array.from({ length: 30 }, (_, i) => replaced(`(str.substr x ${i} (str.len y))`, [["'", "''"]]));

const EXAMPLES = [
  [
    COLOURING,
    {
      "words of one language": ["sat", `(distinct x y z) ${[..."xyz"].map((name) => inStar(name, "ab")).join(" ")}`],
      "long words are for the search": ["passed", "(distinct x y) (= (str.len x) (str.len y) 1000000)"],
      "words whose lengths are related": [
        "sat",
        `(distinct x y z) ${inStar("x", "ab")} (> (str.len x) 2) (= (str.len x) (str.len y) (str.len z))`,
      ],
    },
  ],
  [
    ONE_LETTER,
    {
      "each unknown is twice as long as the next": [
        "sat",
        '(= (str.++ t "a" t "b" u "b" v "b" w "b" x "b" y "b" z) (str.++ "a" t u u "b" v v "b" w w "b" x x "b" y y "b" z z "baa"))',
      ],
    },
  ],
  [
    DECOMPOSITION,
    {
      "escaping leaves no tag": ["unsat", `(str.contains ${replaced("x", ESCAPES)} "<b")`],
      "nor does cutting the result": [
        "unsat",
        `(str.contains (str.substr ${replaced("x", ESCAPES)} (str.len y) 80) "<b")`,
      ],
      "but that can cut an escape": ["sat", `(str.suffixof "&l" (str.substr ${replaced("x", ESCAPES)} 0 8))`],
      "removing a word can make it": ["sat", `(str.contains ${replaced("x", REMOVALS)} "<script>alert(1)")`],
      "removals bring no escaped letter back": [
        "unsat",
        `(str.contains ${replaced("x", [...ESCAPES, ...REMOVALS])} "<script>")`,
      ],
      "an unknown replacement": [
        "unsat",
        `(str.contains (str.replace_all ${replaced("x", ESCAPES)} "N" y) "<b") ${inStar("y", "b")}`,
      ],
      "an unknown replacement of no length": [
        "unsat",
        '(= (str.replace_all x "a" y) "") (str.contains x "a") (str.contains y "b")',
      ],
      "many independent parts": [
        "unsat",
        `(str.in_re (str.++ ${quoted.join(" ")} "'") (re.* (re.union (re.range "a" "z") (re.++ (str.to_re "'") (re.* (re.range "a" "z")) (str.to_re "'")))))`,
      ],
      "escaping makes a text at most five times as long": [
        "unsat",
        `(> (str.len ${replaced("x", ESCAPES)}) (* 5 (str.len x)))`,
      ],
      "and it can do that": ["sat", `(= (str.len ${replaced("x", ESCAPES)}) 500) (= (str.len x) 100)`],
      "a cycle is counted only if it is reached": [
        "unsat",
        '(str.in_re x (re.union (str.to_re "a") (re.++ (str.to_re "bbbbbb") (re.* (str.to_re "cc"))))) (= (mod (str.len x) 2) 1) (> (str.len x) 1)',
      ],
      "powers of a word commute": [
        "unsat",
        `(distinct (str.++ x y x) (str.++ y x x)) ${inStar("x", "ab")} ${inStar("y", "ab")}`,
      ],
      "and contain shorter ones": [
        "unsat",
        `(not (str.contains (str.++ x y z) (str.++ z x))) ${["x", "y", "z"].map((name) => inStar(name, "ab")).join(" ")}`,
      ],
      "three letters of one class differ": [
        "sat",
        `(distinct x y z) ${["x", "y", "z"].map((name) => `(str.in_re ${name} (re.range "k" "m"))`).join(" ")}`,
      ],
      "of a class of two they cannot": [
        "unsat",
        `(distinct x y z) ${["x", "y", "z"].map((name) => `(str.in_re ${name} (re.range "k" "l"))`).join(" ")}`,
      ],
      "an equation is split where languages need it": [
        "unsat",
        `(= (str.++ x y) (str.++ z "a")) ${inStar("x", "ab")} ${inStar("y", "ba")} (= (str.len y) 0)`,
      ],
      "pairs of letters are counted": ["unsat", post("1111 1010 01", "111 1011 1010")],
      "a value outgrows its length": ["unsat", `${inStar("x", "573")} (< 0 (str.to_int x) (* 100 (str.len x)))`],
      "a value is at least that of its end": ["unsat", '(<= 0 (str.to_int (str.++ "1" x)) (* 2 (str.to_int x)))'],
      "last digits hold for every length": [
        "unsat",
        `${inStar("x", "9")} (= (str.to_int x) (+ (* 5 (str.to_int y)) 1)) (>= (str.to_int y) 0)`,
      ],
      "a long numeral with a small value": [
        "sat",
        '(str.in_re x (re.++ (re.* (str.to_re "0")) (re.+ (str.to_re "47")))) (> (str.len x) 999) (< 50 (str.to_int x) 5000)',
      ],
    },
  ],
  [
    NIELSEN,
    {
      "letters are counted": ["unsat", '(= (str.++ x "a") (str.++ "b" x))'],
      "words that are no rotations of each other": ["unsat", '(= (str.++ x "aabb") (str.++ "abab" x))'],
      "a cycle gives only odd lengths": [
        "unsat",
        '(= (str.++ "ab" x) (str.++ x "ba")) (= (str.len x) (* 2 (str.len y)))',
      ],
      "and all of them": ["sat", '(= (str.++ "ab" x) (str.++ x "ba")) (> (str.len x) 20000)'],
      "a cycle that repeats an unknown": ["sat", '(= (str.++ x "abdc" y) (str.++ y "dcab" x)) (> (str.len x) 5000)'],
      "what commutes with a power of ab has no bb": [
        "unsat",
        `(= (str.++ x y) (str.++ y x)) ${inStar("x", "ab")} (str.prefixof "a" x) (str.contains y "bb")`,
      ],
      "equal lengths cut an equation": ["unsat", '(= (str.++ x "ab" y) (str.++ y "ba" x)) (= (str.len x) (str.len y))'],
    },
  ],
  [
    SYNCHRONIZATION,
    {
      "unescaping in reverse order undoes escaping": [
        "unsat",
        `(distinct x ${replaced("x", [...ESCAPES, ...UNESCAPES.toReversed()])})`,
      ],
      "in the same order it does not": ["sat", `(distinct x ${replaced("x", [...ESCAPES, ...UNESCAPES])})`],
      "a difference inside one class of letters": [
        "sat",
        `(str.in_re x (re.++ ${LETTER} ${LETTER})) (distinct (str.replace_re x ${LETTER} "") (str.replace_re (str.++ x "!") (re.++ ${LETTER} (str.to_re "!")) ""))`,
      ],
      "a correspondence": ["sat", post("100 0 1", "1 100 00")],
      "none, with a bounded lead": ["unsat", post("010 001 101", "100 100 111")],
    },
  ],
] as const;

for (const [procedure, examples] of EXAMPLES) {
  describe(procedure.name, () => {
    for (const [title, [answer, formulas]] of Object.entries(examples)) {
      it(`${title}: ${answer}`, () => expect(decideWith(procedure, formulas).answer).toBe(answer));
    }
  });
}

it("counting refutes no correspondence whose shortest solution is long", () => {
  // Its shortest solutions have 75 tiles.
  expect(decideWith(DECOMPOSITION, post("100 0 1", "1 100 0"), 500_000).answer).not.toBe("unsat");
});

it("is given each case of a disjunction by the search", () => {
  const escaped = replaced("x", ESCAPES);
  const cases = `(str.contains ${escaped} "<b") (= (str.++ y "aabb") (str.++ "abab" y))`;
  expect(answerOf(`(assert (or ${cases}))`)).toBe("unsat");
  expect(answerOf(`(assert (or ${cases} (str.contains ${escaped} "&lt;b")))`)).toBe("sat");
});

it("colours more variables than the search can tell apart", () => {
  const names = Array.from({ length: 60 }, (_, i) => `name${i}`);
  const each = names.map(
    (name) => `(declare-const ${name} String) (assert (str.in_re ${name} ((_ re.^ 3) ${LETTER})))`,
  );
  expect(answerOf(`${each.join("")} (assert (distinct ${names.join(" ")}))`, { maxStates: 100_000 })).toBe("sat");
});
