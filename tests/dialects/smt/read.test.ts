import { describe, expect, it } from "vitest";
import { toCodePoints } from "../../../src/core/characters.js";
import { ArgumentError, PatternError } from "../../../src/core/errors.js";
import { readSmt } from "../../../src/dialects/smt/read.js";
import { ReBuilder } from "../../../src/smt/index.js";
import { naiveAccepts } from "../../support/naive-matcher.js";

describe("readSmt", () => {
  it("reads a text and a Regex alike", () => {
    const text = '(re.diff (re.+ (re.range "a" "c")) (str.to_re (str.substr "cab" 1 2)))';
    for (const expression of [readSmt(text), readSmt(new ReBuilder().parse(text))]) {
      const members = ["", "a", "ab", "abc", "d"].filter((word) => naiveAccepts(expression, toCodePoints(word)));
      expect(members).toEqual(["a", "abc"]);
    }
  });

  it("points at the fault in a text", () => {
    expect(() => readSmt("(re.* oops)")).toThrow(PatternError);
    expect(() => readSmt("(re.* oops)")).toThrow("    (re.* oops)\n          ^^^^");
  });

  it("refuses what is neither", () => {
    expect(() => readSmt(/a/ as never)).toThrow(ArgumentError);
  });
});
