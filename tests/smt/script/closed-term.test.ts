import { describe, expect, test } from "vitest";
import { MAX_SMT_CHARACTER } from "../../../src/core/characters.js";
import { PatternError, UnsupportedError } from "../../../src/core/errors.js";
import { Budget } from "../../../src/core/limits.js";
import { TermStore } from "../../../src/engine/terms/store.js";
import { readClosedTerm } from "../../../src/smt/script/closed-term.js";
import { Evaluator } from "../../../src/smt/script/evaluator.js";
import { Unspecified } from "../../../src/smt/script/operations.js";

function evaluate(text: string) {
  return new Evaluator(new TermStore(new Budget(), MAX_SMT_CHARACTER)).evaluate(readClosedTerm(text, "Bool"));
}

describe("true by the standard", () => {
  test.each([
    '(= (str.len "a""b") 3) ; a comment',
    String.raw`(= "\u{1F980}" (_ char #x1F980) (str.from_code 129408))`,
    String.raw`(= (str.len "\u{30000}") 9)`,
    "(let ((|a| 1) (b 2)) (let ((a b) (b a)) (= (- a b) 1)))",
    "(let ((a 1)) (= (+ (let ((a 5)) a) a) 6))",
    "(! (as true Bool) :flag :pattern ((a) b) :named n)",
    '(str.in.re "aa" (re.loop (str.to.re "a") 1 2))',
    '(not (str.in_re "aaa" (re.loop (str.to_re "a") 1 2)))',
    '(str.in_re "aaa" (re.loop (str.to_re "a") 2))',
    '(= re.nostr (re.range "b" "a") (re.range "" "a") (re.range "a" "bc") ((_ re.loop 3 1) re.all))',
    "(= ((_ re.^ 0) re.none) (re.opt re.none))",
    "(and (= (div (- 7) 2) (- 4)) (= (div 7 (- 2)) (- 3)) (= (mod (- 7) (- 2)) 1) (= (div 100 5 2) 10))",
    "(= (* 4294967296 4294967296 3) 55340232221128654848)",
    "(=> false false false)",
    "(not (distinct 1 2 1))",
    '(= (str.indexof "ab" "" 2) 2)',
    '(= (str.replace_re "abab" (re.* (str.to_re "b")) "-") "-abab")',
    '(= (str.replace_re_all "abba" (re.* (str.to_re "b")) "-") "a--a")',
    "(ite false (= (mod 1 0) 1) true)",
  ])("%s", (text) => {
    expect(evaluate(text)).toBe(true);
  });
});

test("division by zero has no value", () => {
  expect(evaluate("(= (div 1 0) 0)")).toBeInstanceOf(Unspecified);
});

test.each([
  ["(re.* 12)", "SortMismatch", "12"],
  ['"a"', "SortMismatch", '"a"'],
  ['(let ((s "a")) (re.+ s))', "SortMismatch", "s"],
  ["(re.* re.all re.all)", "ArgumentCountInvalid", "(re.* re.all re.all)"],
  ["(re.++ re.all x)", "SymbolUnknown", "x"],
  ["(let ((a re.all) (a re.none)) a)", "SymbolDuplicate", "a"],
  ["((_ re.loop 1 2 3) re.all)", "TokenUnexpected", "3"],
  ["(str.to_re (_ char #x30000))", "TokenUnexpected", "#x30000"],
  ["re.all re.none", "TokenUnexpected", "re.none"],
  ['(str.to_re "a)', "EndUnexpected", '"a)'],
  ["(re.* re.all", "EndUnexpected", ""],
  ["(re.* 🦀)", "TokenInvalid", "🦀"],
  ['(str.to_re "\u{30000}")', "TokenInvalid", '"\u{30000}"'],
])("%s is a %s at %s", (text, kind, place) => {
  let error: unknown;
  try {
    readClosedTerm(text, "RegLan");
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(PatternError);
  expect([error.kind, text.slice(error.span.start.offset, error.span.end.offset)]).toEqual([kind, place]);
});

test("a quantifier is unsupported", () => {
  expect(() => readClosedTerm("(ite (exists ((b Bool)) b) re.all re.none)", "RegLan")).toThrow(UnsupportedError);
});
