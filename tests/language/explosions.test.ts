import Ajv from "ajv";
import { describe, expect, it } from "vitest";
import { checkBacktracking, compareMatches, fromGo, fromJs, fromPython, port } from "../../src/index.js";
import { thrownBy } from "../support/dialect-agreement.js";
import { hasPython, searchInPython } from "../support/python-re.js";

const { raw } = String;
const WORDS = "^([a-z]+ ?)+$";

describe("a count of code units", () => {
  it.each([
    ["toPython", /^[^<>]{2,40}$/, raw`^[^<>]{2,40}\Z`],
    ["toPython", /^[^<>]{1,4096}$/, raw`^[^<>]{1,4096}\Z`],
    ["toJsonSchema", /^(?=.*\d)[^<>]{8,64}$/, '"maxLength":64'],
    ["toJsonSchema", /^[^<>]{1,255}$/, "^[^<>]{1,255}$"],
  ])("is refused by %s in %s, with the natural form", (method, pattern, natural) => {
    const error = thrownBy(() => fromJs(pattern)[method]());
    expect([error.name, error.message]).toEqual(["LimitError", expect.stringContaining(natural)]);
  });

  it("is written in characters where that is the same", () => {
    const language = fromJs(/^(?=[^<>]{1,60}$)[a-z]+(?:\.[a-z]+)+$/);
    expect(language.toPython()).toBe(raw`^(?=[^<>]{1,60}\Z)[a-z]+(?:\.[a-z]+)+\Z`);
  });

  it("stays exact for an engine that does not backtrack", () => {
    expect(fromGo(fromJs(/^.{1,64}$/).toGo()).matches("😀".repeat(33))).toBe(false);
  });

  const SHORT = [4, 12, 20].map((max) => [new RegExp(`^.{1,${max}}$`), max] as const);
  const textsAround = (max: number) =>
    ["a", "😀"].flatMap((each) => [max / 2, max / 2 + 1, max, max + 1].map((n) => each.repeat(n)));

  it.each(SHORT)("is exact in Ajv for %s, just past its length too", (pattern, max) => {
    const validate = new Ajv().compile(fromJs(pattern).toJsonSchema());
    expect(textsAround(max).map((text) => validate(text))).toEqual(textsAround(max).map((text) => pattern.test(text)));
  });

  it.runIf(hasPython).each(SHORT)("is exact in Python for %s, just past its length too", (pattern, max) => {
    const [found] = searchInPython([{ source: fromJs(pattern).toPython(), texts: textsAround(max) }]);
    expect(found.map((each) => each?.all.length > 0)).toEqual(textsAround(max).map((text) => pattern.test(text)));
    expect(found).not.toContain(null);
  });
});

describe("a pattern that is linear only in its own engine", () => {
  it("is converted to a form that does not explode", () => {
    const language = fromGo(WORDS);
    const written = [
      { dialect: "js", ...language.toSource("js") },
      { dialect: "python", source: language.toPython() },
      { dialect: "js", source: language.toJsonSchema().pattern, flags: "u" },
    ];
    expect(written.map((each) => [checkBacktracking(each).growth, language.equals(each)])).toEqual(
      written.map(() => ["linear", true]),
    );
    expect(checkBacktracking(fromPython(raw`(?a)^(?:\w|\d)*\Z`).toRegExp()).growth).toBe("linear");
  });

  it("is fixed on the way of a port", () => {
    const source = { dialect: "go", source: WORDS } as const;
    const ported = { dialect: "js", ...port(source, "js") } as const;
    expect([checkBacktracking(ported).growth, compareMatches(source, ported).relation]).toEqual(["linear", "same"]);
  });

  it("is ported with its growth where no fix is found", () => {
    expect(port({ dialect: "go", source: "^(?:(a+)|(ab)|(b+a))*(ab|ba)b$" }, "python").growth).toBe("exponential");
  });

  it("is left as it is if it explodes in its own engine too", () => {
    expect(port(new RegExp(WORDS, "u"), "python").source).toBe(raw`^([a-z]+ ?)+\Z`);
  });
});
