import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ArgumentError } from "../../../src/core/errors.js";
import { ReBuilder, SmtString } from "../../../src/smt/index.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { naiveAccepts } from "../../support/naive-matcher.js";
import { LETTERS, recipes } from "../../support/smt-terms.js";

const MARK = 0x2a;

/** The definition of the theory, tried on every stretch of the text. */
function naiveReplace(meaning, text: number[], all: boolean): number[] {
  for (let start = 0; start <= text.length; start++) {
    for (let end = all ? start + 1 : start; end <= text.length; end++) {
      if (!naiveAccepts(meaning, text.slice(start, end))) continue;
      return [...text.slice(0, start), MARK, ...(all ? naiveReplace(meaning, text.slice(end), all) : text.slice(end))];
    }
  }
  return text;
}

describe("replacing by a regex", () => {
  const re = new ReBuilder();

  it("follows the definition of the theory", () => {
    const property = fc.property(recipes, fc.array(fc.constantFrom(...LETTERS)), ({ build, meaning }, codes) => {
      const [text, pattern] = [SmtString.from(codes), build(re)];
      expect(text.replaceRe(pattern, "*").toCodePoints()).toEqual(naiveReplace(meaning, codes, false));
      expect(text.replaceReAll(pattern, "*").toCodePoints()).toEqual(naiveReplace(meaning, codes, true));
    });
    fc.assert(property, fuzzSettings(200));
  });

  it("does not search again from each start", () => {
    const text = SmtString.from("a".repeat(100_000));
    expect(text.replaceReAll(re.concat([re.plus(re.literal("a")), re.literal("b")]), "")).toEqual(text);
  });

  it("refuses a pattern that is no Regex", () => {
    expect(() => SmtString.EMPTY.replaceRe(/a/ as never, "")).toThrow(ArgumentError);
  });
});
