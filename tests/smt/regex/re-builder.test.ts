import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ArgumentError, LimitError, PatternError, UnsupportedError } from "../../../src/core/errors.js";
import { CharRange, ReBuilder } from "../../../src/smt/index.js";
import { expressionOfRegex } from "../../../src/smt/regex/expression.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { recipes, wordsOf } from "../../support/smt-terms.js";

const re = new ReBuilder();
const plain = new ReBuilder({ simplify: false });

describe("ReBuilder", () => {
  it("makes and prints all 15 operations as written", () => {
    const a = plain.literal("a");
    const terms = [a, plain.range(new CharRange("z", '"')), plain.none(), plain.any(), plain.all()];
    for (const name of ["concat", "union", "inter"] as const) terms.push(plain[name]([a, a]));
    for (const name of ["star", "plus", "opt", "comp"] as const) terms.push(plain[name](a));
    terms.push(plain.diff(a, a), plain.pow(a, 1), plain.loop(a, 3, 1));
    expect(terms.map((term) => `${term.op.kind}: ${term}`.replaceAll('(str.to_re "a")', "A"))).toEqual([
      "literal: A",
      'range: (re.range "z" "\\u{22}")',
      "none: re.none",
      "any: re.allchar",
      "all: re.all",
      "concat: (re.++ A A)",
      "union: (re.union A A)",
      "inter: (re.inter A A)",
      "star: (re.* A)",
      "plus: (re.+ A)",
      "opt: (re.opt A)",
      "comp: (re.comp A)",
      "diff: (re.diff A A)",
      "pow: ((_ re.^ 1) A)",
      "loop: ((_ re.loop 3 1) A)",
    ]);
  });

  it("never makes a list of fewer than two terms", () => {
    const a = plain.literal("a");
    for (const term of [plain.union([a]), plain.inter([a]), plain.concat([a]), plain.oneOf("a")]) {
      expect(term.operands.length).toBe(0);
    }
    expect([plain.union([]), plain.inter([]), plain.concat([])].join()).toBe('re.none,re.all,(str.to_re "")');
    expect(`${re.union([re.literal("ab"), re.none(), re.literal("ab")])}`).toBe('(str.to_re "ab")');
  });

  it("tells apart words whose packed forms are alike", () => {
    expect(re.literal([0x10000]) === re.literal([1, 0])).toBe(false);
  });

  it("simplifies", () => {
    const [a, b, word] = [re.literal("a"), re.literal("b"), re.literal("word")];
    const pairs = [
      [re.concat([a, re.epsilon(), b]), re.literal("ab")],
      [re.union([word, re.union([b, a])]), re.union([re.range("a", "b"), word])],
      [re.inter([re.range("a", "m"), re.range("k", "z"), re.all()]), re.range("k", "m")],
      [re.star(re.plus(word)), re.star(word)],
      [re.star(re.any()), re.all()],
      [re.comp(re.comp(word)), word],
      [re.inter([word, re.comp(word)]), re.none()],
      [re.loop(re.star(a), 3, 1), re.none()],
      [re.loop(re.none(), 0, 2), re.epsilon()],
    ];
    expect(pairs.map(([made]) => `${made}`)).toEqual(pairs.map(([, expected]) => `${expected}`));
  });

  it("keeps the language, shares equal terms, and reads back what it prints", () => {
    const property = fc.property(recipes, ({ build, meaning }) => {
      const expected = wordsOf(meaning);
      const builders = [new ReBuilder(), new ReBuilder({ simplify: false })];
      for (const builder of builders) {
        const term = build(builder);
        expect(wordsOf(expressionOfRegex(term))).toBe(expected);
        expect(build(builder).id).toBe(term.id);
        expect(`${builders[1].parse(`${term}`)}`).toBe(`${term}`);
        expect(`${builders[1].import(term)}`).toBe(`${term}`);
      }
      expect(builders[0].import(build(builders[1])).isEquivalentTo(build(builders[0]))).toBe(true);
    });
    fc.assert(property, fuzzSettings(250));
  });

  it("refuses a term of another builder, and other bad arguments", () => {
    const [own, foreign] = [re.any(), plain.any()];
    const message = `the any term with id ${foreign.id} is from another builder; import it first`;
    for (const use of [() => re.star(foreign), () => re.union([foreign]), () => own.isSubsetOf(foreign)]) {
      expect(use).toThrow(new ArgumentError(message));
    }
    expect(() => re.pow(own, -1)).toThrow("not -1");
    expect(() => re.loop(own, 1, 2.5)).toThrow("not 2.5");
    expect(() => re.concat(own as never)).toThrow(ArgumentError);
    expect(() => re.import("re.all" as never)).toThrow(ArgumentError);
  });

  it.each([
    ['(let ((x (str.to_re (str.++ "a" (str.from_int (+ 1 2)))))) (re.* x))', '(re.* (str.to_re "a3"))'],
    ['(ite (str.in_re "a" re.allchar) re.all re.none)', "re.all"],
    ['(re.range "ab" "c")', "re.none"],
    ["(re.diff re.all re.none re.allchar)", "(re.diff (re.diff re.all re.none) re.allchar)"],
    ["((_ re.loop 2) re.allchar)", "(re.++ ((_ re.^ 2) re.allchar) (re.* re.allchar))"],
  ])("reads %s", (text, printed) => {
    expect(`${plain.parse(text)}`).toBe(printed);
  });

  it("refuses text that is invalid or has no one value", () => {
    expect(() => re.parse("(re.* 1)")).toThrow(PatternError);
    expect(() => re.parse("(str.to_re (str.from_int (div 1 0)))")).toThrow(UnsupportedError);
    expect(() => re.parse("((_ re.^ 9007199254740992) re.allchar)")).toThrow(UnsupportedError);
  });

  it("builds a term that doubles at each step, and refuses to print it", () => {
    let term = re.range("a", "z");
    for (let level = 0; level < 200; level++) term = re.concat([term, term]);
    expect(term.subexpressions().length).toBeLessThan(202);
    expect(() => `${term}`).toThrow(LimitError);
  });
});
